// What stands in the place of a picture: why the view cannot show this input, or how far the work is.
import { boot } from "../boot.js";
import { chooseView } from "../state/looking.js";
import { exerciseView, obstacle, room, shownK, state, view, watch } from "../state/store.js";
import { button, byId, count, make, symbol } from "./dom.js";
import { PICTURE, shownPicture } from "./figure.js";

/** @type {Record<Obstacle, string>} */
export const SHORT_REASONS = {
  "no duplication": "needs a duplicated genome",
  "more copies": "needs two copies",
  "no blocks": "needs blocks",
  "too large": "too many genes",
  hidden: "gives the answer away",
};

/** Fill the stage while it has no picture. */
export function showInstead() {
  let told = "";
  watch([...PICTURE, "job", "drawing", "engine", "paused", "problem"], () => {
    const parts = standIn();
    byId("instead").hidden = !parts.length;
    // The same again would lose the focus, and be read out once more.
    const markup = parts.map((part) => part.outerHTML).join("");
    if (markup !== told) byId("instead").replaceChildren(...parts);
    told = markup;
  });
}

function standIn() {
  if (state.opening) return progress();
  const reason = obstacle();
  if (reason) return whyNot(reason);
  const isPlotted = state.job?.bounds && !state.answers[shownK()];
  if (shownPicture() || isPlotted) return [];
  if (state.job || state.drawing) return progress();
  if (state.problem) return [make("p", {}, "There is no picture until the input can be read.")];
  return state.paused ? [make("p", {}, "Cancelled. Press Solve to go on.")] : [];
}

/**
 * Why the open view cannot show this input, and a button for one that can.
 * @param {Obstacle} reason
 */
function whyNot(reason) {
  const { title, mostGenes } = view();
  const genes = count(state.reading?.genomes[1].genes ?? 0, "gene");
  const copies = state.reading?.copies;
  const why = view().needs.includes("ancestor")
    ? "Halving undoes one doubling."
    : "An adjacency of S is then no square, as its copies can be joined in more than two ways.";
  const sentences = {
    "more copies": `${title} needs two copies, and this D has ${copies}. ${why}`,
    "no duplication": `${title} needs a duplicated genome. These are two singular genomes: each gene has one partner, so there is no doubling to choose and none to undo.`,
    "no blocks": `${title} shows how the distance depends on N, the fewest genes of a block. It needs the files of real genomes, with their genes chosen in blocks.`,
    "too large": `${title} follows every gene end to its place, which is too much to watch past ${mostGenes} genes. This genome has ${genes}.`,
    hidden: `${title} would give the answer away, so it waits until that is revealed.`,
  };
  const other = state.hidden ? exerciseView() : "graph";
  const go = button(`Show ${boot.views[other].title}`, () => {
    chooseView(other);
    byId("viewport").focus();
  });
  return [make("p", {}, sentences[reason]), go];
}

/** The steps from files to a picture, with the one that is under way. Typed genomes need one line. */
function progress() {
  const steps = ["Reading the files", "Matching genes", solving(), "Drawing"];
  const at = stepNumber();
  const isWaiting = state.engine.phase !== "ready";
  const detail = isWaiting ? "Waiting for Python" : state.opening?.stage;
  if (room() !== "real") return [make("p", { class: "late" }, `${detail ?? "Working"}…`)];
  const items = steps.map((step, i) => {
    if (i < at) return make("li", { class: "done" }, step);
    return make("li", i === at ? { "aria-current": "step" } : {}, step);
  });
  const done = state.opening?.done;
  const bar = make("progress", { "aria-label": "Progress", ...(done && { value: String(done) }) });
  const note = make("p", { class: "small" }, detail ? `${detail}…` : "");
  return [make("div", { class: "late" }, make("ol", { id: "progress" }, ...items), bar, note)];
}

/** What is being solved, in words. */
function solving() {
  if (state.job?.ancestor !== undefined) return "Searching for the ancestor";
  return state.reading ? `Solving for ${symbol(state.job?.k ?? shownK())}` : "Solving";
}

/** Which of the steps is under way, from 0. */
function stepNumber() {
  if (state.opening) return 0;
  if (!state.reading) return state.job?.stage?.stage === "Matching genes" ? 1 : 0;
  return state.drawing || !state.job ? 3 : 2;
}
