// Asks Python for what the state lacks: a reading of the input, its answers, its ancestor and its
// picture. One job (a reading or a search) runs at a time, and one drawing beside it.
import { boot } from "../boot.js";
import { Engine, Refusal } from "../engine/engine.js";
import { keepResolution, resolution } from "./resolution.js";
import { FAMILIES_OF_A_GENOME, roomFor } from "./rooms.js";
import {
  PLACE,
  ancestor,
  answer,
  awaitsFiles,
  isBare,
  obstacle,
  place,
  profile,
  shownK,
  state,
  update,
  view,
  watch,
} from "./store.js";

/** The page's one pool of Python workers. */
export const engine = new Engine((status) => update({ engine: status }));

/**
 * Stops the job that is running.
 * @type {AbortController | null}
 */
let controller = null;

/** Stop the job that is running, and return the signal that will stop the next. */
function replaceJob() {
  stopJob();
  controller = new AbortController();
  return controller.signal;
}

/** Stop the job that is running, and drop what it has found. */
export function stopJob() {
  controller?.abort();
  controller = null;
  update({ job: null });
}

/**
 * Any error, in the form that the page shows.
 * @param {unknown} error
 * @returns {Problem}
 */
export const problemOf = (error) =>
  error instanceof Refusal ? error.problem : { message: /** @type {Error} */ (error).message };

/**
 * Show an error, and start no job until the user acts.
 * @param {unknown} error
 */
export function fail(error) {
  const problem = problemOf(error);
  if (problem.isOutdated) return update({ ancestors: {} }); // so it is searched for again
  update({ problem, paused: true, again: null });
  if (problem.hasTables && state.input.files.length) update({ room: "real" });
  if (problem.texts) showInFields(problem.texts);
}

/**
 * Put what was read from files into the fields, unless the user has typed since.
 * @param {string[]} texts
 */
function showInFields(texts) {
  const { input, draft } = state;
  if (input.files.length && draft.files === input.files) update({ draft: { ...draft, texts } });
}

/**
 * Store an answer. Of two for one k, keep the better witness and the better bound.
 * @param {Answer} found
 */
export function accept(found) {
  const old = state.answers[found.k] ?? found;
  const best = old.distance < found.distance ? old : found;
  const lowerBound = Math.max(old.lowerBound, found.lowerBound);
  const merged = { ...best, lowerBound, optimal: lowerBound === best.distance };
  const again = state.again === found.k ? null : state.again;
  update({ answers: { ...state.answers, [found.k]: merged }, again });
}

/**
 * Store an ancestor. Of two for one k and on the same terms, keep the better genome and the better
 * bound. A bound for linear ancestors need not hold where circles are allowed, so one on other
 * terms takes the old one's place whole.
 * @param {Ancestor} found
 */
export function acceptAncestor(found) {
  const kept = state.ancestors[found.k];
  const hasSameTerms = kept && Boolean(kept.allow_circles) === Boolean(found.allow_circles);
  const old = hasSameTerms ? kept : found;
  const best = old.total < found.total ? old : found;
  const merged = { ...best, lower_bound: Math.max(old.lower_bound, found.lower_bound) };
  update({ ancestors: { ...state.ancestors, [found.k]: merged } });
}

/** What the view needs besides an answer. One that cannot show the input needs nothing. */
const needs = () => (obstacle() ? [] : view().needs);

const lacksAncestor = () => needs().includes("ancestor") && !ancestor();

/**
 * Search for the ancestor at the k that is shown. Where there is one already, the search starts
 * from it and keeps its terms. It goes on behind other views.
 */
export async function seekAncestor() {
  const signal = replaceJob();
  const k = shownK();
  const { input, timeLimit } = state;
  update({ job: { k, first: null, best: null, ancestor: null }, paused: false });
  /** @param {any} news */
  const onProgress = (news) => state.job && update({ job: { ...state.job, ancestor: news } });
  try {
    const request = { op: "halve", k, timeLimit, start: state.ancestors[k] };
    acceptAncestor(await engine.ask(input, request, { signal, onProgress }));
  } catch (error) {
    if (signal.aborted) return;
    fail(error);
  }
  update({ job: null });
}

/** The next k that the view needs an answer for, or undefined if it has them all. */
function nextK() {
  const ks = needs().includes("profile") ? [shownK(), ...boot.profile] : [shownK()];
  return ks.find((k) => !state.answers[k] || k === state.again);
}

/** Start the job that the state needs next, unless the one that is running should go on. */
function work() {
  if (state.paused || awaitsFiles()) return;
  const k = state.reading ? nextK() : null;
  if (k === undefined) {
    if (lacksAncestor() && state.job?.k !== shownK()) seekAncestor();
    return;
  }
  // A search goes on while the user looks at other answers, but gives way to a missing one.
  if (state.job && (state.job.k === k || answer())) return;
  runJob(k);
}

/**
 * Solve for this k, or with null read the input.
 * @param {K | null} k
 */
async function runJob(k) {
  const signal = replaceJob();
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

/**
 * Answers or ancestors, by their k.
 * @template {{ k: K }} T
 * @param {T[]} list
 */
export const byK = (list) => Object.fromEntries(list.map((each) => [each.k, each]));

/**
 * The ancestors of a saved result, and in their place those that came with a link. An old link
 * does not say on what terms they were found, but the saved result in it does.
 * @param {Reading} reading
 */
function knownAncestors(reading) {
  const known = byK(reading.ancestors);
  for (const linked of Object.values(state.ancestors)) {
    const saved = known[linked.k];
    const isSaved = saved?.ancestor === linked.ancestor;
    known[linked.k] = isSaved ? { ...saved, ...linked } : linked;
  }
  return known;
}

/**
 * The view to open where none was asked for.
 * @param {Reading} reading
 */
function firstView({ ancestors, families }) {
  if (ancestors.length) return "ancestor";
  return families >= FAMILIES_OF_A_GENOME ? "dotplot" : "graph";
}

/**
 * The k to open at: one that was saved, or DCJ for gene tables that come without a place.
 * A result of real genomes opens at its last k, which the command line leads with too.
 * @param {Reading} reading
 */
function firstK({ ancestors, saved, hasTables, summary }) {
  const savedKs = (ancestors.length ? ancestors : saved).map(({ k }) => k);
  const isResultOfRealGenomes = summary && saved.length && !ancestors.length;
  if (isResultOfRealGenomes && state.unplaced) return savedKs[savedKs.length - 1];
  if (savedKs.length && !savedKs.includes(state.k)) return savedKs[0];
  return hasTables && state.unplaced ? "dcj" : state.k;
}

/**
 * Store a reading with the results that were saved in it, and choose its room, k and view.
 * @param {Reading} reading
 */
function acceptReading(reading) {
  update({
    reading,
    answers: byK(reading.saved),
    ancestors: knownAncestors(reading),
    room: state.hidden ? "typed" : roomFor(state.input, reading),
    k: firstK(reading),
    view: state.unplaced ? firstView(reading) : state.view,
    unplaced: false,
    problem: null,
  });
  showInFields(reading.texts ?? ["", ""]);
}

/**
 * The parts of an answer from which any worker can rebuild it.
 * @param {Answer} answer
 */
export const essentials = ({ k, switches, lowerBound }) => ({ k, switches, lowerBound });

/**
 * The request that draws the present view of an answer, for the page or for a download.
 * @param {Answer} shown
 * @param {boolean} forExport
 */
export function drawRequest(shown, forExport) {
  const points = view().needs.includes("profile")
    ? profile().map((a) => [a.k, a.distance, a.lowerBound])
    : [];
  return {
    op: "draw",
    ...place(),
    answer: essentials(shown),
    points,
    resolution: view().needs.includes("blocks")
      ? resolution().flatMap(({ point }) => point ?? [])
      : [],
    ancestor: ancestor(),
    width: state.width,
    height: state.height,
    fit: isBare(),
    export: forExport,
  };
}

/**
 * What was last sent to be drawn, so that it is not drawn twice.
 * @type {{ input: Input | null, request: string }}
 */
let drawn = { input: null, request: "" };

/**
 * Draw the present view. One picture is drawn at a time; by its end, the state may want another.
 */
async function draw() {
  const { input, view, hidden } = state;
  const shown = answer();
  if (state.drawing || !shown || !state.width || obstacle() || lacksAncestor()) return;
  const request = drawRequest(shown, false);
  if (drawn.input === input && drawn.request === JSON.stringify(request) && state.picture) return;
  drawn = { input, request: JSON.stringify(request) };
  update({ drawing: true });
  try {
    const picture = await engine.ask(input, request);
    const { k, switches } = shown;
    if (state.input === input) update({ picture: { ...picture, view, k, switches, hidden } });
  } catch (error) {
    if (state.input === input) fail(error);
  }
  update({ drawing: false });
}

/** @type {(keyof State)[]} */
const ROOM_TO_DRAW = ["width", "height", "presenting", "embedded"];

/** From now on, ask Python for whatever a change of the state calls for. */
export function startWork() {
  watch(
    ["input", "reading", "answers", "ancestors", "k", "view", "hidden", "job", "paused", "again"],
    work,
  );
  watch([...PLACE, "answers", "ancestors", "resolution", ...ROOM_TO_DRAW, "drawing"], () => {
    if (state.picture || !state.problem) draw();
  });
  keepResolution(engine);
}
