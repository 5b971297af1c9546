// The distance for other N. Python is asked for one at a time, while it has nothing else to do.
import { boot } from "../boot.js";
import { answer, canChooseN, isEdited, sameInput, shownK, state, update, watch } from "./store.js";

/** Seconds for each. One that is not proven by then says so, and a click gives it the full search. */
const TIME_LIMIT = 3;

/** @param {number} size */
const keyOf = (size) => `${shownK()} ${size}`;

/** The points that belong to the present input, whatever its N. */
function known() {
  const { input, points } = state.resolution;
  return input && sameInput({ ...input, minBlock: state.input.minBlock }, state.input)
    ? points
    : {};
}

/** The N that is shown, or is on its way. */
export function chosenN() {
  const { minBlock } = state.input;
  return state.reading?.min_block ?? (typeof minBlock === "number" ? minBlock : null);
}

/**
 * The usual N and the chosen one, each with its point: undefined until it is known, and null if no
 * block is so long.
 */
export function resolution() {
  const sizes = [...new Set([...boot.minBlocks, chosenN() ?? boot.minBlocks[0]])];
  return sizes.sort((a, b) => a - b).map((size) => ({ size, point: known()[keyOf(size)] }));
}

/**
 * @param {Input} input
 * @param {string} key
 * @param {ResolutionPoint | null} point
 */
function store(input, key, point) {
  if (sameInput({ ...input, minBlock: state.input.minBlock }, state.input)) {
    update({ resolution: { input, points: { ...known(), [key]: point } } });
  }
}

/** The answer that is shown is a point too. */
function storeAnswer() {
  const { input, reading } = state;
  const shown = answer();
  if (!shown || !reading?.min_block || !canChooseN()) return;
  const { distance, lowerBound } = shown;
  const { min_block, genomes } = reading;
  const point = { min_block, genes: genomes[1].genes, distance, lower_bound: lowerBound };
  store(input, keyOf(min_block), point);
}

/** While other copies are offered, the other N wait until they are asked for: they would delay it. */
export const wantsOtherN = () =>
  canChooseN() && (!state.reading?.offer || state.view === "resolution");

/**
 * From now on, find the points that are missing.
 * @param {import("../engine/engine.js").Engine} engine
 */
export function keepResolution(engine) {
  let isAsking = false;
  async function askForNext() {
    const isIdle = !state.job && !state.drawing && !state.opening && !state.paused;
    if (isAsking || !isIdle || !wantsOtherN() || !answer() || isEdited()) return;
    const missing = resolution().find(({ point }) => point === undefined);
    if (!missing) return;
    const { input } = state;
    const key = keyOf(missing.size);
    const timeLimit = Math.min(TIME_LIMIT, state.timeLimit);
    const request = { op: "resolution", minBlock: missing.size, k: shownK(), timeLimit };
    isAsking = true;
    const point = await engine.ask(input, request, { isBrief: true }).catch(() => null);
    isAsking = false;
    store(input, key, point);
    // After the watchers, so that a picture that waits for this point goes first.
    queueMicrotask(askForNext);
  }
  watch(["answers", "k", "view"], storeAnswer);
  watch(["answers", "k", "view", "job", "drawing", "paused"], askForNext);
}
