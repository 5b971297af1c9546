// The page's one state. Actions change it, and views and effects follow it.
import { boot } from "../boot.js";

/**
 * The place that the page opens at.
 * @type {Place}
 */
export const START = {
  k: "6",
  view: "graph",
  step: 0,
  page: null,
  gene: "",
  kind: "",
  moves: [],
  hidden: false,
  arrangement: {},
  exercise: "",
};

/**
 * It is replaced at each change and never changed in place. types.d.ts explains its fields.
 * @type {State}
 */
export let state = {
  ...START,
  room: "typed",
  left: {},
  draft: boot.input,
  replaced: null,
  input: boot.input,
  reading: boot.reading,
  answers: { [boot.answer.k]: boot.answer },
  ancestors: {},
  problem: null,
  job: null,
  opening: null,
  resolution: { input: null, points: {} },
  paused: false,
  again: null,
  unplaced: false,
  picture: null,
  drawing: false,
  width: 0,
  height: 0,
  presenting: false,
  embedded: false,
  chapter: null,
  chosen: 0,
  timeLimit: 60,
  engine: { phase: "downloading", fraction: 0, message: "" },
  link: "none",
};

/** @type {{ keys: (keyof State)[], react: () => void, seen: State | null }[]} */
const watchers = [];
let scheduled = false;

/**
 * Replace parts of the state. The watchers run once, after the code that is running now.
 * @param {Partial<State>} change
 */
export function update(change) {
  state = { ...state, ...change };
  if (!scheduled) queueMicrotask(notify);
  scheduled = true;
}

/**
 * Run `react` soon, and again whenever one of these parts of the state is replaced.
 * @param {(keyof State)[]} keys
 * @param {() => void} react
 */
export function watch(keys, react) {
  watchers.push({ keys, react, seen: null });
  update({});
}

function notify() {
  scheduled = false;
  for (const watcher of watchers) {
    const { keys, seen } = watcher;
    watcher.seen = state;
    if (!seen || keys.some((key) => seen[key] !== state[key])) watcher.react();
  }
}

/**
 * The part of the state that says where the user is looking, as a link holds it.
 * @returns {Place}
 */
export function place() {
  const { k, view, step, page, gene, kind, moves, hidden, arrangement, exercise } = state;
  return { k, view, step, page, gene, kind, moves, hidden, arrangement, exercise };
}

/** The names of a place's fields, for `watch`. */
export const PLACE = /** @type {(keyof Place)[]} */ (Object.keys(START));

/** Whether the page shows just what the build solved and drew. */
export const isFirstScreen = () =>
  sameInput(state.input, boot.input) && JSON.stringify(place()) === JSON.stringify(START);

/**
 * Whether a text is a positive even number, or "dcj".
 * @param {string} text
 */
export const isK = (text) => /^(?!0)(\d{0,12}[02468]|dcj)$/.test(text);

/** What Python's registry says of the view that is open. */
export const view = () => boot.views[state.view];

/** The k that is shown: the view's own if it has one, and otherwise the user's choice. */
export const shownK = () => (obstacle() ? state.k : (view().k ?? state.k));

/**
 * The answer for the k that is shown, if it is there yet.
 * @returns {Answer | undefined}
 */
export const answer = () => state.answers[shownK()];

/** The answer as the page may show it: not a hidden one, and not while other input is on its way. */
export const shownAnswer = () => (state.hidden || state.opening ? undefined : answer());

/**
 * The ancestor that the view shows, if it shows any.
 * @returns {Ancestor | undefined}
 */
export const ancestor = () =>
  view().needs.includes("ancestor") ? state.ancestors[shownK()] : undefined;

/** @param {View} name */
export const needsTwoCopies = (name) =>
  boot.views[name].needs.some((need) => need === "squares" || need === "ancestor");

/**
 * What keeps a view from showing the input, if anything does.
 * @param {View} name
 * @returns {Obstacle | null}
 */
export function obstacle(name = state.view) {
  if (!state.reading) return null;
  const { needs, mostGenes, canHide } = boot.views[name];
  const { copies, genomes } = state.reading;
  const [, duplicated] = genomes;
  if (needsTwoCopies(name) && copies !== 2) return copies === 1 ? "no duplication" : "more copies";
  if (needs.includes("blocks") && !canChooseN()) return "no blocks";
  if (duplicated.genes > (mostGenes ?? Infinity)) return "too large";
  if (state.hidden && !canHide && name !== exerciseView(copies)) return "hidden";
  return null;
}

/** Whether the genes were chosen in blocks, and can be chosen again for another N. */
export const canChooseN = () => Boolean(state.reading?.min_block && state.reading.canChoose);

/** Whether the state's picture is of the view and the answer that are shown now. */
export function hasCurrentPicture() {
  const { picture } = state;
  const isOfAnswer = picture?.k === shownK() && picture.switches === answer()?.switches;
  return isOfAnswer && picture.view === state.view && picture.hidden === state.hidden;
}

/** The room that the user is in. Large files lead to the real genomes before they are read. */
export function room() {
  if (state.chapter !== null) return "learn";
  return state.opening?.isReal ? "real" : state.room;
}

/** Whether this is the room of real genomes, and no file has come yet. */
export const awaitsFiles = () =>
  state.room === "real" && !state.input.files.length && !state.input.prepared;

/** Whether files are on their way, so that it is not yet known which k and view they open at. */
export const isUndecided = () =>
  Boolean(state.opening) || (state.unplaced && state.input.files.length > 0);

/** Whether the page shows just the figure and its control. */
export const isBare = () => state.presenting || state.embedded;

/** The view in which an exercise opens. */
export const exerciseView = (copies = mode()) => (copies === 2 ? "squares" : "chromosomes");

/** Whether the form no longer holds what is shown. */
export const isEdited = () => !sameInput(state.draft, state.input);

/** Whether the form holds a pair that was cut to its copies: a saved result, or one from a link. */
export function hasFixedCopies() {
  const { draft, reading } = state;
  return Boolean(draft.prepared || (draft.files.length && reading?.formats.includes("result")));
}

/** The number of copies in the second genome. A saved result brings its own. */
export const mode = () => (hasFixedCopies() && state.reading ? state.reading : state.draft).copies;

/** The answers so far, by rising k. */
export function profile() {
  const value = (/** @type {Answer} */ { k }) => (k === "dcj" ? Number.MAX_VALUE : Number(k));
  return Object.values(state.answers).sort((a, b) => value(a) - value(b));
}

/**
 * Whether two inputs have the same genomes and options. Lists of files are compared by identity.
 * @param {Input} a
 * @param {Input} b
 */
export function sameInput(a, b) {
  const essence = (/** @type {Input} */ input) => [
    ...(input.files.length ? [input.files] : input.texts),
    ...input.names,
    ...[input.columns, input.homologColumns, input.halve, input.labels ?? ""],
    ...[input.format, input.drop, input.copies, input.losses, input.minBlock],
    JSON.stringify(input.exclude ?? []),
  ];
  const [first, second] = [essence(a), essence(b)];
  return first.length === second.length && first.every((part, i) => part === second[i]);
}
