// The address, and the browser's history: each input is an entry, and so is the story.
import { boot } from "../boot.js";
import { enterRoom, open, revisit, typed, visit } from "./actions.js";
import { decode, encode, isLink } from "./link.js";
import { remember } from "./storage.js";
import { PLACE, isEdited, isFirstScreen, mode, place, state, update, watch } from "./store.js";
import { byK, fail } from "./work.js";

const STORY = /^#story(?:-(\d+))?$/;
/** @type {Record<string, Room | undefined>} */
const ROOMS = { "#typed": "typed", "#real": "real" };
const MOST_ENTRIES = 12;
/** What the latest entries showed, as a link cannot hold all. @type {Map<number, Visit>} */
const entries = new Map();
/** The input of the current entry; null while that is the story. @type {Input | null} */
let current = null;
/** Counts the writes of the address, so that one can tell when a later one has begun. */
let writing = 0;
/** Milliseconds before the address is written. The picture goes first, and quick moves add up. */
const WRITE_DELAY = 80;

/** The page's address without its fragment. */
const bare = () => location.href.split("#")[0];

/** The link to what the form holds: "" if there is none, null if it would be too long. */
export async function fragment() {
  const { draft, input, reading } = state;
  if (isEdited()) {
    const minBlock = draft.minBlock === "auto" ? null : draft.minBlock;
    return encode(
      { ...draft, minBlock, copies: mode() },
      { ...place(), step: 0, moves: [], page: null, kind: "" },
    );
  }
  return solvedFragment(input, reading);
}

/**
 * The link to an input that was submitted: "" until it is read, null if it would be too long.
 * @param {Input} input
 * @param {Reading | null} reading
 */
async function solvedFragment(input, reading) {
  if (!reading) return "";
  // The N that was used, so that the link does not depend on a default.
  const used = (reading.canChoose && reading.min_block) || null;
  const { texts, copies, losses, summary, warnings } = reading;
  const whole = await encode(
    { ...input, copies, minBlock: input.minBlock === "auto" ? used : input.minBlock },
    place(),
    Object.values(state.ancestors),
  );
  if (whole || !texts) return whole;
  // Gene tables are large, but the pair that was made of them may fit.
  const prepared = summary ? { summary, warnings } : undefined;
  const fields = typed(reading.guided ? texts : ["", texts[1]], copies);
  const pair = { ...fields, losses, prepared, halve: !reading.guided };
  return encode(pair, place(), Object.values(state.ancestors));
}

/** Put the link to what is shown into the address bar. */
async function writeAddress() {
  const turn = ++writing;
  await new Promise((resolve) => setTimeout(resolve, WRITE_DELAY));
  if (turn !== writing) return;
  const { input, reading } = state;
  const found = await solvedFragment(input, reading);
  if (turn !== writing || state.chapter !== null) return;
  if (state.problem && !reading && input === boot.input) return; // a damaged link stays as it is
  const withoutLink = state.room === "real" ? "#real" : "";
  const hash = isFirstScreen() && !isLink(location.hash) ? "" : found || withoutLink;
  if (hash !== location.hash) history.replaceState(history.state, "", hash || bare());
  remember("address", hash);
  if (found === null) update({ link: "too long" });
  else update({ link: found ? "ready" : "none" });
}

/**
 * Show what the address stands for.
 * @param {boolean} resumed whether the state has its input
 */
export async function followAddress(resumed) {
  const story = STORY.exec(location.hash);
  const room = ROOMS[location.hash];
  const earlier = entries.get(history.state?.entry);
  writing++;
  if (story) {
    current = null;
    remember("address", location.hash);
    return update({ chapter: Number(story[1] ?? 0) });
  }
  if (earlier) {
    revisit(earlier);
  } else if (room) {
    enterRoom(room);
  } else if (!resumed && isLink(location.hash)) {
    try {
      const link = await decode(location.hash);
      open(link.input, { ...link.place, ancestors: byK(link.ancestors) });
    } catch (error) {
      update({ reading: null, answers: {}, picture: null, chapter: null });
      fail(error);
    }
  } else if (!resumed && state.input !== boot.input) {
    open(boot.input, {});
  } else {
    update({ chapter: null });
  }
  current = state.input;
  if (!earlier) history.replaceState({ entry: Math.random() }, "");
}

/** Add an entry to the history for each new input, keep the address current, and follow Back. */
export function keepHistory() {
  addEventListener("popstate", () => followAddress(false));
  /** @type {(keyof State)[]} */
  const shown = ["input", "reading", "answers", "ancestors", "chapter"];
  watch([...shown, ...PLACE], () => {
    const { input, reading, chapter } = state;
    if (chapter !== null) return;
    if (input !== current) history.pushState({ entry: Math.random() }, "", bare());
    current = input;
    const draft = input.files.length ? { ...input, texts: reading?.texts ?? ["", ""] } : input;
    entries.set(history.state?.entry ?? NaN, { ...visit(), draft, problem: null, paused: false });
    for (const old of [...entries.keys()].slice(0, -MOST_ENTRIES)) entries.delete(old);
    writeAddress();
  });
}
