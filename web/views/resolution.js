// Beside the number: a small plot of the distance and the genes used by N, each N a button.
import { solveWith } from "../state/actions.js";
import { chooseView } from "../state/looking.js";
import { chosenN, resolution, wantsOtherN } from "../state/resolution.js";
import { answer, state, watch } from "../state/store.js";
import { around, byId, count, make } from "./dom.js";

/** Keep the plot current, and let a press on it choose N. */
export function showResolution() {
  watch(["resolution", "reading", "input", "opening", "problem", "k", "view", "hidden"], showPlot);
  watch(["answers", "problem", "room"], () => {
    if (answer() || state.problem) byId("answer").style.removeProperty("min-height");
  });
  byId("enlarge-resolution").onclick = () => chooseView("resolution");
  byId("by-n").onclick = (event) => {
    const size = around(event, "data-n")?.getAttribute("data-n");
    if (size) chooseN(Number(size));
  };
}

/**
 * Choose the genes in blocks of at least so many.
 * @param {number} minBlock
 */
export function chooseN(minBlock) {
  if (minBlock === chosenN()) return;
  // The line to quote is gone until the next is there, and the plot would jump into its place.
  byId("answer").style.minHeight = `${byId("answer").offsetHeight}px`;
  solveWith({ minBlock, losses: false, drop: false });
}

function showPlot() {
  const columns = resolution();
  const points = columns.flatMap(({ point }) => point ?? []);
  // It stays while another N is being read, so that the page holds still.
  const isShown = state.reading ? wantsOtherN() : Boolean(points.length && chosenN());
  byId("resolution").hidden = !isShown || Boolean(state.opening) || state.hidden;
  byId("resolution").ariaBusy = String(columns.some(({ point }) => point === undefined));
  const most = {
    distance: Math.max(1, ...points.map(({ distance }) => distance)),
    genes: Math.max(1, ...points.map(({ genes }) => genes)),
  };
  const focused = document.activeElement?.closest("#by-n button")?.getAttribute("data-n");
  byId("by-n").replaceChildren(...columns.map(({ size, point }) => column(size, point, most)));
  /** @type {HTMLElement | null} */ (byId("by-n").querySelector(`[data-n="${focused}"]`))?.focus();
}

/**
 * The button of one N: its distance, a bar for that and one for its genes, and N.
 * @param {number} size
 * @param {ResolutionPoint | null | undefined} point
 * @param {{ distance: number, genes: number }} most
 */
function column(size, point, most) {
  let value = point === null ? "–" : "…";
  let about = point === null ? "no block is so long" : "not known yet";
  const bars = make("span", { class: "bars" });
  if (point) {
    const isProven = point.distance === point.lower_bound;
    value = `${isProven ? "" : "≤"}${point.distance}`;
    about = `distance ${value}, on ${count(point.genes, "gene")}`;
    for (const measure of /** @type {const} */ (["distance", "genes"])) {
      const bar = make("i", { class: measure });
      bar.style.height = `${(100 * point[measure]) / most[measure]}%`;
      bars.append(bar);
    }
  }
  const attributes = { type: "button", "data-n": String(size), title: `N = ${size}: ${about}` };
  const element = make("button", attributes, make("b", {}, value), bars, `N = ${size}`);
  element.ariaPressed = String(size === chosenN());
  element.toggleAttribute("disabled", point === null);
  return element;
}
