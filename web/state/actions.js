// What a user can do.
import { boot } from "../boot.js";
import { readAsBase64 } from "../bytes.js";
import { Refusal } from "../engine/engine.js";
import {
  START,
  ancestor,
  answer,
  exerciseView,
  isEdited,
  mode,
  shownK,
  state,
  update,
  view,
} from "./store.js";
import { contentOf } from "./files.js";
import { accept, acceptAncestor, engine, fail, problemOf, stopJob } from "./work.js";

/** @param {string[]} texts @param {1 | 2} copies @returns {Input} */
export const typed = (texts, copies) => ({ ...boot.input, texts, copies });

/** Whether the draft is the user's own typing, which nothing may overwrite for good. */
let handwritten = false;

/** @param {string[]} texts */
export function type(texts) {
  // A whole pair in one field takes the place of the example in the other.
  const whole = texts.findIndex((text) =>
    /^\s*>[^]*^\s*>|=\s*[[({][^]*=\s*[[({]/m.test(text.slice(0, 1e5)),
  );
  const edited = whole >= 0 && texts[whole] !== state.draft.texts[whole];
  const kept = edited && !handwritten ? texts.map((text, i) => (i === whole ? text : "")) : texts;
  handwritten = true;
  // An edit of a pair that has lost genes is still one.
  const losses = state.reading?.losses ?? state.draft.losses;
  update({
    draft: {
      ...typed(kept, mode()),
      format: state.draft.format,
      losses,
      halve: state.draft.halve && !kept[0].trim(),
    },
  });
}

/** @param {Partial<Input>} options */
export function configure(options) {
  update({ draft: { ...state.draft, ...options } });
}

/** Solve the draft. What is proven of the same input stays. */
export function solve() {
  if (isEdited() || !state.reading) {
    submit(state.draft, { view: state.view, k: state.k, hidden: false });
    return;
  }
  update({ again: answer()?.optimal ? null : shownK(), paused: false, problem: null });
}

/** @param {Partial<Input>} options */
export function solveWith(options) {
  configure(options);
  solve();
}

/** By DCJ, unless the user has chosen another k for it. */
export function findAncestor() {
  const place = { view: "ancestor", k: state.view === "ancestor" ? state.k : "dcj", hidden: false };
  if (isEdited() || !state.reading) submit({ ...state.draft, halve: true }, place);
  else update({ ...place, step: 0, page: null, kind: "", paused: false, problem: null });
}

/** Take the ancestor as S. */
export async function adoptAncestor() {
  const { input, timeLimit, k } = state;
  try {
    update({ opening: { stage: "Taking the ancestor as S", done: 0.5 } });
    const { texts, losses, saved } = await engine.ask(input, {
      op: "adopt",
      ancestor: ancestor(),
      timeLimit,
    });
    if (state.input === input && texts) open({ ...typed(texts, 2), losses }, { k });
    else if (state.input === input) {
      const files = [{ name: "ancestor.json", data: await readAsBase64(new Blob([saved])) }];
      open({ ...typed(["", ""], 2), files }, { k });
    }
  } catch (error) {
    fail(error);
  }
  update({ opening: null });
}

/** @param {Input} input @param {Partial<Place> & { ancestors?: State["ancestors"] }} place */
function submit(input, place) {
  opening?.abort();
  stopJob();
  const fresh = {
    reading: null,
    answers: {},
    ancestors: {},
    problem: null,
    picture: null,
    paused: false,
    again: null,
    unplaced: !place.view,
  };
  update({ ...START, ...fresh, ...place, input, draft: input, chapter: null });
}

/** Put another input into the form, and solve it. @param {Input} input @param {Partial<Place> & { ancestors?: State["ancestors"] }} place */
export function open(input, place) {
  setAside();
  submit(input, place);
}

/** Go back to an earlier input, with its answers. @param {Partial<State>} earlier */
export function revisit(earlier) {
  if (earlier.input === state.input) return update({ chapter: null });
  setAside();
  stopJob();
  update({ problem: null, picture: null, paused: false, again: null, chapter: null, ...earlier });
}

function setAside() {
  if (handwritten && state.draft.texts.some(Boolean)) update({ replaced: state.draft });
  handwritten = false;
}

export function showTool() {
  update({ chapter: null });
  scrollTo(0, 0);
}

export function hideAnswer() {
  update({
    hidden: true,
    k: shownK(),
    view: exerciseView(),
    moves: [],
    step: 0,
    page: null,
    kind: "",
  });
}

export function exchangeFields() {
  solveWith({ texts: [...state.draft.texts].reverse() });
}

export function bringBack() {
  if (state.replaced) update({ draft: state.replaced, replaced: null });
  handwritten = true;
}

/** @param {Example} example */
export async function openExample(
  { singular, duplicated, copies, losses, k, view, step, is_simulated },
  hidden = false,
) {
  const place = hidden ? { k, view: exerciseView(copies), hidden } : { k, view, step };
  if (is_simulated) {
    try {
      update({ opening: { stage: "Simulating", done: 0.3 } });
      const { files } = await engine.ask(state.input, { op: "simulated" });
      open({ ...typed(["", ""], copies), files, minBlock: "auto" }, { k, view });
    } catch (error) {
      fail(error);
    }
    update({ opening: null });
  } else open({ ...typed([singular, duplicated], copies), losses, halve: !singular }, place);
  update({ chosen: state.chosen + 1 });
}

export async function openExercise() {
  const seed = Math.floor(Math.random() * 1e9);
  try {
    const { texts } = await engine.ask(state.input, { op: "exercise", seed });
    open(typed(texts, 2), { view: "squares", hidden: true });
    update({ chosen: state.chosen + 1 });
  } catch (error) {
    fail(error);
  }
}

/** @type {AbortController | undefined} */
let opening;

/** Files that come one at a time add up, for as long as they make no pair. @param {File[]} chosen */
export async function openFiles(chosen) {
  const earlier = state.problem?.incomplete ? state.draft.files : [];
  opening?.abort();
  const { signal } = (opening = new AbortController());
  /** @type {Input["files"]} */
  const files = [];
  try {
    for (const file of chosen) files.push({ name: file.name, data: await contentOf(file, signal) });
  } catch (error) {
    if (!signal.aborted) update({ problem: problemOf(error) });
    return;
  }
  const others = earlier.filter((old) => !files.some((file) => file.data === old.data));
  useFiles(others.length && !(await holdPair(files)) ? [...others, ...files] : files);
}

/** @param {Input["files"]} files */
async function holdPair(files) {
  try {
    return Boolean(await engine.ask({ ...boot.input, files, minBlock: "auto" }, { op: "read" }));
  } catch (error) {
    return error instanceof Refusal && Boolean(error.problem.rows || error.problem.choices);
  }
}

/** @param {Input["files"]} files */
export function useFiles(files) {
  const { copies, format, columns, homologColumns } = state.draft;
  open(
    { ...typed(["", ""], copies), files, format, columns, homologColumns, minBlock: "auto" },
    { k: state.k },
  );
}

/** @param {K} k */
export function chooseK(k) {
  const fits = (view().k ?? k) === k;
  update({
    k,
    view: fits ? state.view : "chromosomes",
    step: 0,
    kind: "",
    page: null,
    paused: false,
  });
  if (state.reading) update({ problem: null });
  if (isEdited()) solve();
}

/** @param {View} view */
export function chooseView(view) {
  if (view === state.view) return;
  update({ view, step: 0, kind: "", page: null, paused: false, unplaced: false });
}

/** The search stops, and its best so far becomes the answer. */
export function cancel() {
  if (state.opening) return opening?.abort();
  const { best, ancestor } = state.job ?? {};
  stopJob();
  if (ancestor) acceptAncestor(ancestor);
  if (best) accept(best);
  update({ paused: true, again: null });
}

/** @param {Move} move */
export function play(move) {
  update({ moves: [...state.moves, move] });
}

/** @param {number} step */
export function goTo(step) {
  const last = (state.picture?.step?.total ?? 1) - 1;
  const past = state.picture?.step?.halves.includes(step) ? Math.sign(step - state.step) : 0;
  update({ step: Math.max(0, Math.min(step + past, last)), page: null });
}

/** An option that is switched off is left out. @param {Arrangement} change */
export function arrange(change) {
  const options = Object.entries({ ...state.arrangement, ...change });
  const set = options.filter(([, value]) => (Array.isArray(value) ? value.length : value));
  update({ arrangement: Object.fromEntries(set) });
}

/** @param {string} gene */
export function findGene(gene) {
  update({ gene, page: null, kind: "" });
}
