// Keeps Python at what the state lacks: a reading of the input, its answers, and its picture.
import { boot } from "../boot.js";
import { Engine, Refusal } from "../engine/engine.js";
import {
  PLACE,
  ancestor,
  answer,
  offers,
  place,
  profile,
  shownK,
  state,
  update,
  view,
  watch,
} from "./store.js";

export const engine = new Engine((status) => update({ engine: status }));

/** From here on, where the genes lie tells more than their graph. */
const FAMILIES_OF_A_GENOME = 100;

/** @type {AbortController | null} */
let controller = null;

export function stopJob() {
  controller?.abort();
  controller = null;
  update({ job: null });
}

/** @param {unknown} error @returns {Problem} */
export const problemOf = (error) =>
  error instanceof Refusal ? error.problem : { message: /** @type {Error} */ (error).message };

/** @param {unknown} error */
export function fail(error) {
  const problem = problemOf(error);
  update({ problem, paused: true, again: null });
  if (problem.texts) showInFields(problem.texts);
}

/** What was read from files, unless the user has typed since. @param {string[]} texts */
function showInFields(texts) {
  const { input, draft } = state;
  if (input.files.length && draft.files === input.files) update({ draft: { ...draft, texts } });
}

/** Of two searches for one k, keep the better witness and the better bound. @param {Answer} found */
export function accept(found) {
  const old = state.answers[found.k] ?? found;
  const best = old.distance < found.distance ? old : found;
  const lowerBound = Math.max(old.lowerBound, found.lowerBound);
  const merged = { ...best, lowerBound, optimal: lowerBound === best.distance };
  const again = state.again === found.k ? null : state.again;
  update({ answers: { ...state.answers, [found.k]: merged }, again });
}

/** Likewise. @param {Ancestor} found */
export function acceptAncestor(found) {
  const old = state.ancestors[found.k] ?? found;
  const best = old.total < found.total ? old : found;
  const merged = { ...best, lower_bound: Math.max(old.lower_bound, found.lower_bound) };
  update({ ancestors: { ...state.ancestors, [found.k]: merged } });
}

const lacksAncestor = () => view().needs.includes("ancestor") && !ancestor();

/** It goes on while the user looks at other views. */
export async function seekAncestor() {
  stopJob();
  const { signal } = (controller = new AbortController());
  const [k, { input, timeLimit }] = [shownK(), state];
  update({ job: { k, first: null, best: null, ancestor: null }, paused: false });
  /** @param {any} news */
  const onProgress = (news) => state.job && update({ job: { ...state.job, ancestor: news } });
  try {
    acceptAncestor(await engine.ask(input, { op: "halve", k, timeLimit }, { signal, onProgress }));
  } catch (error) {
    if (signal.aborted) return;
    fail(error);
  }
  update({ job: null });
}

/** The next k to solve, null to read the input, or undefined when all is there. */
function wanted() {
  if (state.paused) return undefined;
  if (!state.reading) return null;
  const ks = view().needs.includes("profile") ? [shownK(), ...boot.profile] : [shownK()];
  return ks.find((k) => !state.answers[k] || k === state.again);
}

async function work() {
  const k = wanted();
  if (k === undefined && !state.paused && lacksAncestor()) {
    if (state.job?.k !== shownK()) await seekAncestor();
    return;
  }
  // A search goes on while the user looks at other answers, but gives way to a missing one.
  if (k === undefined || (state.job && (state.job.k === k || answer()))) return;
  stopJob();
  const { signal } = (controller = new AbortController());
  const { input, timeLimit } = state;
  update({ job: { k, first: null, best: null } });
  const began = performance.now();
  /** @param {Answer | Stage} news */
  function onProgress(news) {
    if (!state.job) return;
    if ("stage" in news) return update({ job: { ...state.job, stage: news } });
    const point = { time: performance.now() - began, lower: news.lowerBound, upper: news.distance };
    const bounds = [...(state.job.bounds ?? []), point];
    update({ job: { ...state.job, first: state.job.first ?? news, best: news, bounds } });
  }
  try {
    const request = k === null ? { op: "read" } : { op: "solve", k, timeLimit };
    const value = await engine.ask(input, request, { signal, onProgress });
    if (k === null) acceptReading(value);
    else accept(value);
  } catch (error) {
    if (signal.aborted) return;
    fail(error);
  }
  update({ job: null });
}

/** @param {Reading} reading */
function acceptReading(reading) {
  const answers = Object.fromEntries(reading.saved.map((saved) => [saved.k, saved]));
  const ks = (reading.ancestors.length ? reading.ancestors : reading.saved).map(({ k }) => k);
  const k = ks.length && !ks.includes(state.k) ? ks[0] : state.k;
  const first = reading.families >= FAMILIES_OF_A_GENOME ? "dotplot" : "graph";
  const name = !state.unplaced ? state.view : reading.ancestors.length ? "ancestor" : first;
  update({
    reading,
    answers,
    ancestors: {
      ...Object.fromEntries(reading.ancestors.map((a) => [a.k, a])),
      ...state.ancestors,
    },
    k,
    view: offers(name, reading) ? name : "graph",
    unplaced: false,
    problem: null,
  });
  showInFields(reading.texts ?? ["", ""]);
}

/** @param {Answer} answer */
export const essentials = ({ k, switches, lowerBound }) => ({ k, switches, lowerBound });

/** @param {Answer} shown @param {boolean} forExport */
export function drawRequest(shown, forExport) {
  const points = view().needs.includes("profile")
    ? profile().map((a) => [a.k, a.distance, a.lowerBound])
    : [];
  return {
    op: "draw",
    ...place(),
    answer: essentials(shown),
    points,
    ancestor: ancestor(),
    width: state.width,
    height: state.height,
    export: forExport,
  };
}

/** @type {{ input: Input | null, request: string }} */
let drawn = { input: null, request: "" };

/** One picture is drawn at a time; by its end, the state may want another. */
async function draw() {
  const { input, view: name } = state;
  const shown = answer();
  if (state.drawing || !shown || !state.width || lacksAncestor()) return;
  const request = drawRequest(shown, false);
  if (drawn.input === input && drawn.request === JSON.stringify(request) && state.picture) return;
  drawn = { input, request: JSON.stringify(request) };
  update({ drawing: true });
  try {
    const picture = await engine.ask(input, request);
    if (state.input === input) update({ picture: { ...picture, view: name } });
  } catch (error) {
    if (state.input === input) fail(error);
  }
  update({ drawing: false });
}

export function startWork() {
  watch(["input", "reading", "answers", "k", "view", "job", "paused", "again"], work);
  watch([...PLACE, "answers", "ancestors", "width", "height", "drawing"], () => {
    if (state.picture || !state.problem) draw();
  });
}
