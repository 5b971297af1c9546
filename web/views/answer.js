// The distance, and how it comes about.
import { answer, sameInput, state, update, watch } from "../state/store.js";
import { byId, control, count, make, symbol } from "./dom.js";

const MOST_KINDS = 14;
const RIGHT = "Right!";

export function showAnswer() {
  watch(["answers", "k", "hidden", "job", "reading", "paused"], showDistance);
  watch(["answers", "k", "hidden"], showReasons);
  watch(["job"], showSearch);
  watch(["draft", "input", "answers"], () => {
    byId("stale").hidden = !answer() || sameInput(state.draft, state.input);
  });
  const clear = () => (byId("verdict").textContent = control("guess").value = "");
  watch(["input", "k"], clear);
  watch(["hidden"], () => byId("verdict").textContent === RIGHT || clear());
  byId("reveal").onclick = () => update({ hidden: false });
  byId("exercise-form").onsubmit = (event) => {
    event.preventDefault();
    const miss = Number(control("guess").value.replace(",", ".")) - (answer()?.distance ?? NaN);
    const wrong = miss > 0 ? "A better doubling exists." : "No doubling comes that close.";
    byId("verdict").textContent = Number.isNaN(miss)
      ? "Enter a number, such as 7.5."
      : miss
        ? wrong
        : RIGHT;
    if (miss === 0) update({ hidden: false });
  };
}

function showDistance() {
  const shown = state.hidden ? undefined : answer();
  const what = state.reading?.copies === 1 ? "distance" : "double distance";
  byId("answer-title").textContent = `${symbol(state.k)} ${what}`;
  byId("distance").textContent = shown ? String(shown.distance) : "";
  byId("exercise-form").hidden = !state.hidden;
  const { stage, done } = state.job?.stage ?? { stage: "Solving", done: state.reading ? 0.8 : 0 };
  byId("reading-bar").hidden = !state.job || Boolean(shown || state.job.best);
  byId("reading-bar").setAttribute("value", String(done));
  const waiting = state.job
    ? `${done ? stage : "Waiting for Python"}…`
    : state.paused && !state.problem
      ? "cancelled"
      : "";
  const proof = shown?.optimal ? "optimal" : `not proven: at least ${shown?.lowerBound}`;
  byId("proof").textContent = shown ? proof : state.hidden ? "" : waiting;
  byId("proof").className = shown?.optimal ? "proof proven" : "proof";
}

/** The two bounds, closing in on each other. */
function showSearch() {
  const { first, best } = state.job ?? {};
  byId("search").hidden = !best;
  if (!first || !best) return;
  const { k, lowerBound, distance } = best;
  byId("bounds").textContent = `Searching: ${symbol(k)} is between ${lowerBound} and ${distance}`;
  const span = first.distance - first.lowerBound || 1;
  byId("gap").style.marginLeft = `${(100 * Math.max(0, lowerBound - first.lowerBound)) / span}%`;
  byId("gap").style.marginRight = `${(100 * Math.max(0, first.distance - distance)) / span}%`;
}

function showReasons() {
  const shown = state.hidden ? undefined : answer();
  byId("reasons").hidden = !shown;
  if (!shown) return;
  const { genes, cycles, paths, distance, k, doubled } = shown;
  byId("formula").textContent = `${genes} − (${cycles} + ${paths}/2) = ${distance}`;
  const upTo = (/** @type {number} */ less) =>
    k === "dcj" ? "" : ` of length ≤ ${Number(k) - less}`;
  byId("formula-words").textContent =
    `${count(genes, "gene")}, less ${count(cycles, "cycle")}${upTo(0)} ` +
    `and half of ${count(paths, "even path")}${upTo(2)}`;
  byId("census").replaceChildren(...census(shown));
  byId("doubling").hidden = state.reading?.copies === 1;
  byId("doubled").replaceChildren(
    ...(doubled?.map(chromosome) ?? ["Too long to list. Download the labelled genomes."]),
  );
}

/** The counts of cycles and paths by length; those that score come first. @param {Tally} tally */
export function census({ census: kinds }) {
  const sorted = [...kinds].sort((a, b) => Number(b.scores) - Number(a.scores));
  const chips = sorted.slice(0, MOST_KINDS).map(({ name, count: n, scores }) => {
    const attributes = scores
      ? { class: "scores", title: "scores" }
      : { class: "", title: "does not score" };
    return make("li", attributes, `${name} × ${n.toLocaleString("en")}`);
  });
  const rest = sorted.slice(MOST_KINDS).reduce((sum, kind) => sum + kind.count, 0);
  return rest ? [...chips, make("li", {}, count(rest, "other"))] : chips;
}

/** @param {NonNullable<Answer["doubled"]>[number]} chromosome */
function chromosome({ genes, circular, name }) {
  const parts = genes.flatMap((gene, i) => {
    const family = gene.slice(0, -2).replace(/^-/, "");
    const label = (gene[0] === "-" ? "−" : "") + family;
    return [
      i ? " " : "",
      make("span", { "data-gene": family }, label, make("sub", {}, gene.slice(-1))),
    ];
  });
  const element = make("span", {}, (name && `${name}: `) + (circular ? "(" : "["));
  element.append(...parts, circular ? ") " : "] ");
  return element;
}
