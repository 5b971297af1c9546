// The distance, and how it comes about.
import { boot } from "../boot.js";
import { hideAnswer } from "../state/looking.js";
import { answer, isEdited, room, shownAnswer, shownK, state, watch } from "../state/store.js";
import { foldName } from "./copies.js";
import { byId, count, make, symbol } from "./dom.js";
import { setText } from "./terms.js";

/** The census lists so many kinds of component, and counts the rest together. */
const MOST_KINDS = 14;

/** Keep the distance and its reasons current, and let it be hidden. */
export function showAnswer() {
  /** @type {(keyof State)[]} */
  const shown = ["answers", "k", "view", "hidden", "opening"];
  watch([...shown, "job", "reading", "paused", "engine", "room"], showDistance);
  watch(shown, showReasons);
  watch(["job", "opening", "hidden"], showSearch);
  watch(["draft", "input", "answers", "view"], () => {
    const stale = Boolean(answer()) && isEdited();
    byId("stale").hidden = byId("stale-figure").hidden = !stale;
    byId("tool").classList.toggle("stale", stale);
  });
  byId("hide").onclick = hideAnswer;
}

/**
 * What the number counts, in plain words.
 * @param {Answer} shown
 */
function meaning({ k, distance, optimal }) {
  const many = copies() === 2 ? "two" : copies();
  const [from, to] = copies() === 1 ? ["S₁", "S₂"] : [`${many} copies of S`, "D"];
  const free = state.reading?.losses ? " Lost genes are not counted." : "";
  if (!distance) return `Nothing was rearranged on the way from ${from} to ${to}.${free}`;
  if (k === "dcj") {
    const enough = optimal ? ", and no fewer will do" : ", or perhaps fewer";
    return `It takes ${count(distance, "rearrangement")} to turn ${from} into ${to}${enough}.${free}`;
  }
  if (k === "2") {
    return `The places where ${to} breaks the gene order of ${from}; a chromosome's end counts ½.${free}`;
  }
  return `A quick measure of the rearrangements that turn ${from} into ${to}. It may count more than the fewest, never fewer.${free}`;
}

const copies = () => (state.reading ?? state.input).copies;
const measured = () => (copies() === 2 ? "double distance" : "distance");
const withCopies = () => (copies() > 2 ? `, with ${copies()} copies` : "");

/**
 * The line to quote, up to its number. It is the first line of the command line's report.
 * @param {Answer} shown
 */
function lead({ k, optimal, lowerBound }) {
  const names = state.reading?.genomes.map(({ name }) => name).join(" and ");
  const subject = withCopies() ? `${names}${withCopies()},` : names;
  return `The ${symbol(k)} ${measured()} of ${subject} is ${optimal ? "" : `${lowerBound} to `}`;
}

/**
 * The genes that the number rests on: as the end of the line to quote, or as a sentence.
 * @param {boolean} isQuoted
 */
function basis(isQuoted) {
  const { summary, families = 0 } = state.reading ?? {};
  if (isQuoted) return `, on ${summary || count(families, "family", "families")}.`;
  return summary ? `On ${summary}.` : "";
}

function showDistance() {
  const shown = shownAnswer();
  setText("answer-title", `${symbol(shownK())} ${measured()}${withCopies()}`);
  const isQuoted = shown && room() === "real";
  byId("answer").classList.toggle("quoted", Boolean(isQuoted));
  byId("lead").textContent = isQuoted ? lead(shown) : "";
  byId("basis").textContent = shown ? basis(Boolean(isQuoted)) : "";
  byId("one-multiplication").textContent = state.reading?.oneMultiplication ?? "";
  byId("one-multiplication").hidden = !shown || !state.reading?.oneMultiplication;
  byId("copy-quote").hidden = !shown;
  byId("meaning").textContent = shown ? meaning(shown) : "";
  byId("hide").hidden = !shown;
  byId("distance").textContent = shown ? String(shown.distance) : "";
  setText("proof", state.hidden ? "" : proofInWords(shown));
  byId("proof").className = shown?.optimal && !state.reading?.isMisfit ? "proof proven" : "proof";
}

/** A proof is about the gene orders, and says nothing of whether they fit the question. */
export const optimalInWords = (terms = "") =>
  `optimal${terms}${state.reading?.isMisfit ? ", but see the warning" : ""}`;

/**
 * Whether the answer is proven, or else why there is none yet.
 * @param {Answer | undefined} shown
 */
function proofInWords(shown) {
  if (shown) return shown.optimal ? optimalInWords() : `not proven: at least ${shown.lowerBound}`;
  if (state.opening) return `${state.opening.stage}…`;
  if (!state.job) return state.paused && !state.problem ? "cancelled" : "";
  // Python reports the stages of reading only. Solving comes after them.
  const stage = state.reading ? "Solving" : state.job.stage?.stage;
  if (stage) return `${stage}…`;
  return state.engine.phase === "failed" ? "Python could not start" : "Waiting for Python…";
}

/** Show a search's two bounds, and as a bar how much is left of the first gap between them. */
function showSearch() {
  const { first, best } = state.job ?? {};
  byId("search").hidden = !best || state.hidden || Boolean(state.opening);
  if (!first || !best) return;
  const { k, lowerBound, distance } = best;
  byId("bounds").textContent = `Searching: ${symbol(k)} is between ${lowerBound} and ${distance}`;
  const span = first.distance - first.lowerBound || 1;
  byId("gap").style.marginLeft = `${(100 * Math.max(0, lowerBound - first.lowerBound)) / span}%`;
  byId("gap").style.marginRight = `${(100 * Math.max(0, first.distance - distance)) / span}%`;
}

/** Show the formula, the census and the doubled genome. */
function showReasons() {
  const shown = shownAnswer();
  byId("reasons").hidden = !shown;
  if (!shown) return;
  const { genes, cycles, paths, distance, k, doubled } = shown;
  byId("formula").textContent = `${genes} − (${cycles} + ${paths}/2) = ${distance}`;
  const upTo = (/** @type {number} */ less) =>
    k === "dcj" ? "" : ` of length ≤ ${Number(k) - less}`;
  setText(
    "formula-words",
    `${count(genes, "gene")}, less a score: ${count(cycles, "cycle")}${upTo(0)}, ` +
      `and half of ${count(paths, "even path")}${upTo(2)}`,
  );
  byId("census").replaceChildren(...census(shown));
  byId("doubling").hidden = copies() === 1;
  const labels = copies() > 2 ? `a to ${boot.copyLetters[copies() - 1]}` : "a and b";
  setText("doubled-title", `The best ${foldName(copies())}, with labels ${labels}`);
  byId("doubled").replaceChildren(
    ...(doubled?.map(chromosome) ?? ["Too long to list. Download the labelled genomes."]),
  );
}

/**
 * List items that count the cycles and paths by length. Those that score come first.
 * @param {Tally} tally
 */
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

/**
 * A chromosome in brackets. Its genes come as "-3_a", and the copy is shown as a subscript.
 * @param {NonNullable<Answer["doubled"]>[number]} chromosome
 */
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
