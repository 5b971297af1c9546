// What a user can do.
import { boot } from "../boot.js";
import { readAsBase64 } from "../bytes.js";
import { START, sameInput, state, update } from "./store.js";
import { engine, fail, stopJob } from "./work.js";

const MOST_BYTES = 100e6;

/** @param {string[]} texts @param {1 | 2} copies @returns {Input} */
export const typed = (texts, copies) => ({ ...boot.input, texts, copies });

/** Whether the draft is the user's own typing, which nothing may overwrite for good. */
let handwritten = false;

/** @param {string[]} texts */
export function type(texts) {
  handwritten = true;
  update({ draft: { ...typed(texts, state.draft.copies), format: state.draft.format } });
}

/** @param {Partial<Input>} options */
export function configure(options) {
  update({ draft: { ...state.draft, ...options } });
}

/** Solve the draft. What is proven of the same input stays. */
export function solve() {
  if (!sameInput(state.draft, state.input) || !state.reading) {
    submit(state.draft, { view: state.view, k: state.k, hidden: false });
    return;
  }
  const { [state.k]: last, ...others } = state.answers;
  update({ answers: last?.optimal ? state.answers : others, paused: false, problem: null });
}

/** @param {Input} input @param {Partial<Place>} place */
function submit(input, place) {
  stopJob();
  const fresh = { reading: null, answers: {}, problem: null, picture: null, paused: false };
  update({ ...START, ...place, ...fresh, input, draft: input });
}

/** Put another input into the form, and solve it. @param {Input} input @param {Partial<Place>} place */
export function open(input, place) {
  if (handwritten && state.draft.texts.some(Boolean)) update({ replaced: state.draft });
  handwritten = false;
  submit(input, place);
}

export function bringBack() {
  if (state.replaced) update({ draft: state.replaced, replaced: null });
  handwritten = true;
}

/** @param {Example} example */
export function openExample({ singular, duplicated, copies, k, view, step }) {
  open(typed([singular, duplicated], copies), { k, view, step });
}

export async function openExercise() {
  const seed = Math.floor(Math.random() * 1e9);
  try {
    const { texts } = await engine.ask(state.input, { op: "exercise", seed });
    open(typed(texts, 2), { view: "squares", hidden: true });
  } catch (error) {
    fail(error);
  }
}

/** Files that come one at a time add up, for as long as they make no pair. @param {File[]} chosen */
export async function openFiles(chosen) {
  const files = state.problem?.incomplete ? [...state.draft.files] : [];
  for (const file of chosen) {
    if (file.size > MOST_BYTES) {
      const limit = `the page takes ${MOST_BYTES / 1e6} MB a file, and the command line more`;
      return update({ problem: { message: `${file.name} is too large: ${limit}.` } });
    }
    const data = await readAsBase64(file).catch(() => null);
    if (data === null)
      return update({ problem: { message: `${file.name} cannot be read. Is it a folder?` } });
    if (!files.some((old) => old.name === file.name && old.data === data)) {
      files.push({ name: file.name, data });
    }
  }
  useFiles(files);
}

/** @param {Input["files"]} files */
export function useFiles(files) {
  const { copies, format } = state.draft;
  open({ ...typed(["", ""], copies), files, format }, { k: state.k });
}

/** @param {K} k */
export function chooseK(k) {
  const view = state.view === "scenario" && k !== "dcj" ? "chromosomes" : state.view;
  update({ k, view, step: 0, kind: "", page: null, paused: false });
  if (state.reading) update({ problem: null });
  if (!sameInput(state.draft, state.input)) solve();
}

/** @param {View} view */
export function chooseView(view) {
  if (view === state.view) return;
  const k = view === "scenario" ? "dcj" : state.k;
  update({ view, k, step: 0, kind: "", page: null, paused: false });
}

/** The search stops, and its best so far becomes the answer. */
export function cancel() {
  const best = state.job?.best;
  stopJob();
  update({ paused: true, answers: best ? { ...state.answers, [best.k]: best } : state.answers });
}

/** @param {Move} move */
export function play(move) {
  update({ moves: [...state.moves, move] });
}

/** @param {number} step */
export function goTo(step) {
  const last = (state.picture?.steps ?? 1) - 1;
  update({ step: Math.max(0, Math.min(step, last)), page: null });
}

/** @param {string} gene */
export function findGene(gene) {
  update({ gene, page: null, kind: "" });
}
