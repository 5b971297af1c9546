// How a user comes to an input. Each action changes the state; work.js then asks Python for what
// is missing.
import { boot } from "../boot.js";
import { NO_FILES, likelyRoom } from "./rooms.js";
import {
  START,
  answer,
  exerciseView,
  isEdited,
  mode,
  needsTwoCopies,
  place,
  sameInput,
  shownK,
  state,
  update,
} from "./store.js";
import { accept, acceptAncestor, engine, problemOf, stopJob } from "./work.js";

/**
 * The input of two typed texts, with every option at its default.
 * @param {string[]} texts
 * @param {number} copies
 * @returns {Input}
 */
export const typed = (texts, copies) => ({ ...boot.input, texts, copies });

/** Whether the draft is the user's own typing, which nothing may overwrite for good. */
let handwritten = false;

/** Two headers that start with ">", or two genomes written as `name = [...]`. */
const TWO_GENOMES = /^\s*>[^]*^\s*>|=\s*[[({][^]*=\s*[[({]/m;
/** Only so many characters of a field are searched for them, as that is done at each keystroke. */
const MOST_SEARCHED = 1e5;

/**
 * Take the text of the two fields as the draft.
 * @param {string[]} texts
 */
export function type(texts) {
  // A whole pair in one field takes the place of the example in the other.
  const whole = texts.findIndex((text) => TWO_GENOMES.test(text.slice(0, MOST_SEARCHED)));
  const edited = whole >= 0 && texts[whole] !== state.draft.texts[whole];
  const kept = edited && !handwritten ? texts.map((text, i) => (i === whole ? text : "")) : texts;
  handwritten = true;
  // If the pair was solved with gene losses, so is its edit.
  const losses = state.reading?.losses ?? state.draft.losses;
  const halve = state.draft.halve && !kept[0].trim();
  update({ draft: { ...typed(kept, mode()), format: state.draft.format, losses, halve } });
}

/**
 * Change options of the draft, without solving it.
 * @param {Partial<Input>} options
 */
export function configure(options) {
  update({ draft: { ...state.draft, ...options } });
}

/**
 * Solve the draft. If it is the input that is shown, search again where the answer is not proven.
 */
export function solve() {
  if (isEdited() || !state.reading) {
    const { draft, input, k, view, unplaced } = state;
    const losesView = draft.copies > 2 && draft.copies !== input.copies && needsTwoCopies(view);
    submit(draft, unplaced || losesView ? { k } : { k, view, ...ofSameGenomes() });
    return;
  }
  update({ again: answer()?.optimal ? null : shownK(), paused: false, problem: null });
}

/** What stays if the draft has the genomes that are shown, as with another N: names and search. */
function ofSameGenomes() {
  const { draft, input, gene, arrangement } = state;
  const { texts, files, names } = draft;
  const { rename } = arrangement;
  if (!sameInput({ ...input, texts, files, names }, input)) return {};
  return { gene, arrangement: rename ? { rename } : {} };
}

/**
 * Change options of the draft, and solve it.
 * @param {Partial<Input>} options
 */
export function solveWith(options) {
  configure(options);
  solve();
}

/**
 * Open the ancestor view, which starts the search: by DCJ, unless that view is open at another k.
 */
export function findAncestor() {
  const place = { view: "ancestor", k: state.view === "ancestor" ? state.k : "dcj", hidden: false };
  if (isEdited() || !state.reading) submit({ ...state.draft, halve: true }, place);
  else update({ ...place, step: 0, page: null, kind: "", paused: false, problem: null });
}

/**
 * Stops the getting of the input that is on its way.
 * @type {AbortController | undefined}
 */
let arrival;

/**
 * Get something that the next input needs, and say so meanwhile. Null if that fails, if it is
 * cancelled, or if another input comes first.
 * @template T
 * @param {Omit<Opening, "done">} opening
 * @param {(signal: AbortSignal) => Promise<T>} get
 */
export async function prepare(opening, get) {
  arrival?.abort();
  arrival = new AbortController();
  const { signal } = arrival;
  update({ opening: { ...opening, done: 0 }, chapter: null });
  try {
    const value = await get(signal);
    return signal.aborted ? null : value;
  } catch (error) {
    if (!signal.aborted) update({ problem: problemOf(error), opening: null });
    return null;
  }
}

/** Give up the input that is on its way. */
function stopOpening() {
  arrival?.abort();
  update({ opening: null });
}

/** What a state has that knows nothing of its input yet. */
const UNREAD = { reading: null, answers: {}, ancestors: {}, problem: null, paused: false };

/**
 * Make this the input, and forget all that belonged to the one before.
 * @param {Input} input
 * @param {Partial<Place> & { ancestors?: State["ancestors"] }} place
 */
function submit(input, place) {
  const room = place.hidden ? "typed" : likelyRoom(input, state.room);
  show({ ...START, ...UNREAD, unplaced: !place.view, ...place, input, draft: input, room });
}

/**
 * Stop all work on the input that is shown, and show another.
 * @param {Visit} visit
 */
function show(visit) {
  stopOpening();
  stopJob();
  update({ ...visit, picture: null, again: null, chapter: null });
}

/**
 * Put another input into the form, and solve it.
 * @param {Input} input
 * @param {Partial<Place> & { ancestors?: State["ancestors"] }} place
 */
export function open(input, place) {
  setAside();
  submit(input, place);
}

/**
 * All that the tool shows, so that `revisit` can show it again.
 * @returns {Visit}
 */
export function visit() {
  const { room, input, draft, reading, answers, ancestors, problem, paused, unplaced } = state;
  return { room, input, draft, reading, answers, ancestors, problem, paused, unplaced, ...place() };
}

/**
 * Go back to an earlier input, with its answers.
 * @param {Visit} earlier
 */
export function revisit(earlier) {
  if (earlier.input === state.input) return update({ chapter: null });
  setAside();
  show(earlier);
}

/** Keep the room as it is left, and what the user has typed, so that both can be brought back. */
function setAside() {
  update({ left: { ...state.left, [state.room]: visit() } });
  if (handwritten && state.draft.texts.some(Boolean)) update({ replaced: state.draft });
  handwritten = false;
}

/**
 * Go to a room, and find it as it was left.
 * @param {Room} room
 */
export function enterRoom(room) {
  const left = state.left[room];
  if (room === state.room) {
    if (room === "typed") stopOpening();
    update({ chapter: null });
  } else if (left) {
    revisit(left);
    if (state.replaced && sameInput(state.replaced, left.draft)) bringBack();
  } else {
    open(room === "real" ? NO_FILES : boot.input, {});
  }
}

/** Leave the story for the typed genomes. */
export function showTool() {
  enterRoom("typed");
}

/** Exchange the texts of the two fields, and solve. */
export function exchangeFields() {
  solveWith({ texts: [...state.draft.texts].reverse() });
}

/** Restore the typing that an example or a file replaced. */
export function bringBack() {
  if (state.replaced) update({ draft: state.replaced, replaced: null });
  handwritten = true;
}

/**
 * Open an example at its own view and k, or as an exercise if `hidden`.
 * @param {Example} example
 */
export async function openExample(
  { singular, duplicated, copies, losses, k, view, step, is_simulated },
  hidden = false,
) {
  const place = hidden ? { k, view: exerciseView(copies), hidden } : { k, view, step };
  if (is_simulated) {
    const ask = () => engine.ask(state.input, { op: "simulated", copies });
    const made = await prepare({ stage: "Simulating", isReal: true }, ask);
    if (!made) return;
    open({ ...typed(["", ""], copies), files: made.files, minBlock: "auto" }, { k, view });
  } else {
    open({ ...typed([singular, duplicated], copies), losses, halve: !singular }, place);
  }
  update({ chosen: state.chosen + 1 });
}

/** Stop the reading of files, or the search. A search's best so far becomes the answer. */
export function cancel() {
  if (state.opening) return stopOpening();
  const { best, ancestor } = state.job ?? {};
  stopJob();
  if (ancestor) acceptAncestor(ancestor);
  if (best) accept(best);
  update({ paused: true, again: null });
}
