// So that a reload loses nothing: the address holds what a link can, and this tab's storage the rest.
import { boot } from "../boot.js";
import { configure, open, type, typed } from "./actions.js";
import { decode, encode, isLink } from "./link.js";
import { recall, remember } from "./storage.js";
import { isFirstScreen, place, sameInput, state, update, watch } from "./store.js";
import { fail } from "./work.js";

/** @param {string} fragment */
function setAddress(fragment) {
  if (fragment !== location.hash)
    history.replaceState(null, "", fragment || location.href.split("#")[0]);
  remember("address", fragment);
}

let writing = 0;

async function writeAddress() {
  const turn = ++writing;
  // Not in the way of the picture, and not for each of several quick moves.
  await new Promise((resolve) => setTimeout(resolve, 80));
  if (turn !== writing) return;
  const { input, reading } = state;
  const untouched = isFirstScreen();
  // The N that was used, so that the link does not depend on a default.
  const minBlock =
    input.minBlock === "auto" ? (reading?.canChoose && reading.min_block) || null : input.minBlock;
  let fragment = reading ? await encode({ ...input, minBlock }, place()) : "";
  // Gene tables are large, but the pair that was made of them may fit.
  if (fragment === null && reading?.texts) {
    const { texts, copies, losses, summary, warnings } = reading;
    const prepared = summary ? { summary, warnings } : undefined;
    fragment = await encode({ ...typed(texts, copies), losses, prepared }, place());
  }
  if (turn !== writing) return;
  if (state.problem && !reading && input === boot.input) return;
  setAddress(untouched && !location.hash ? "" : (fragment ?? ""));
  update({ link: fragment === null ? "too long" : fragment ? "ready" : "none" });
}

/** @param {string} fragment */
async function openLink(fragment) {
  if (!isLink(fragment)) return;
  writing++;
  try {
    const link = await decode(fragment);
    open(link.input, link.place);
  } catch (error) {
    update({ reading: null, answers: {}, picture: null });
    fail(error);
  }
}

async function resume() {
  const names = ["input", "results", "form", "place"];
  const [kept, found, form, where] = await Promise.all(names.map(recall));
  if (!kept || !found || !form) return false;
  // What an earlier release kept lacks the newer options, and is solved again.
  const input = { ...boot.input, ...kept };
  const results = "losses" in kept ? found : { reading: null, answers: {} };
  const texts = (input.files.length && results.reading?.texts) || input.texts;
  update({ input, ...results, ...where, draft: { ...input, texts } });
  if (form.texts) type(form.texts);
  configure({ copies: form.copies, format: form.format });
  update({ replaced: form.replaced, timeLimit: form.timeLimit });
  return true;
}

export async function restoreAndKeep() {
  // On a reload the storage counts, as the address can be a moment behind it.
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  const sameTab = visit?.type === "reload" || (await recall("address")) === location.hash;
  if (!(sameTab && (await resume()))) await openLink(location.hash);
  window.addEventListener("hashchange", ({ newURL }) => openLink(new URL(newURL).hash));

  watch(["input"], () => remember("input", state.input));
  watch(["reading", "answers"], () =>
    remember("results", { reading: state.reading, answers: state.answers }),
  );
  watch(["draft", "input", "replaced", "timeLimit"], () => {
    const { draft, input, replaced, timeLimit } = state;
    const texts = draft.files.length || sameInput(draft, input) ? null : draft.texts;
    remember("form", { texts, copies: draft.copies, format: draft.format, replaced, timeLimit });
  });
  watch(["reading", "k", "view", "step", "page", "gene", "kind", "moves", "hidden"], () => {
    remember("place", place());
    writeAddress();
  });
}
