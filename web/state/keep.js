// Makes a reload lose nothing. The address holds what a link can, and this tab's storage the rest.
import { boot } from "../boot.js";
import { configure, type } from "./actions.js";
import { followAddress, keepHistory } from "./history.js";
import { recall, remember } from "./storage.js";
import { PLACE, place, sameInput, state, update, watch } from "./store.js";

/** Take the state from this tab's storage. Returns whether there was any. */
async function resume() {
  const names = ["input", "results", "form", "place", "left"];
  const [kept, found, form, where, left] = await Promise.all(names.map(recall));
  if (!kept || !found || !form) return false;
  // What an earlier release kept lacks the newer options, or has other blocks, and is solved again.
  const input = { ...boot.input, ...kept };
  const hasOldBlocks = found.reading?.min_block && !found.reading.sequences;
  const results = "losses" in kept && !hasOldBlocks ? found : { reading: null, answers: {} };
  const texts = (input.files.length && results.reading?.texts) || input.texts;
  update({ input, ...results, ...where, draft: { ...input, texts } });
  if (form.texts) type(form.texts);
  configure({ copies: form.copies, format: form.format });
  update({ replaced: form.replaced, timeLimit: form.timeLimit, room: form.room ?? "typed" });
  if (left) {
    // Lists of files are compared by identity, which storage does not keep.
    const draft = left.draft.files ? left.draft : { ...left.draft, files: left.input.files };
    update({ left: { [left.room]: { ...left, draft } } });
  }
  return true;
}

/**
 * What was last stored of the room that the user is not in.
 * @type {Visit | undefined}
 */
let stored;

/** Store the other room. It may hold megabytes of files, which are written once. */
function keepOtherRoom() {
  const other = state.left[state.room === "real" ? "typed" : "real"];
  if (!other || other === stored) return;
  stored = other;
  const files = other.draft.files === other.input.files ? undefined : other.draft.files;
  remember("left", { ...other, draft: { ...other.draft, files } });
}

/** Restore the state from the storage or the address, and from then on store each change. */
export async function restoreAndKeep() {
  // On a reload the storage counts, as the address can be a moment behind it.
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  const sameTab = visit?.type === "reload" || (await recall("address")) === location.hash;
  await followAddress(sameTab && (await resume()));
  keepHistory();

  watch(["input"], () => remember("input", state.input));
  watch(["reading", "answers", "ancestors"], () => {
    const { reading, answers, ancestors } = state;
    remember("results", { reading, answers, ancestors });
  });
  watch(["draft", "input", "replaced", "timeLimit", "room"], () => {
    const { draft, input, replaced, timeLimit, room } = state;
    const texts = draft.files.length || sameInput(draft, input) ? null : draft.texts;
    const { copies, format } = draft;
    remember("form", { texts, copies, format, replaced, timeLimit, room });
  });
  watch(["left", "room"], keepOtherRoom);
  watch(PLACE, () => remember("place", place()));
}
