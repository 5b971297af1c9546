// The picture, what goes beside and below it, and presses on it.
import { boot } from "../boot.js";
import { findGene, play } from "../state/actions.js";
import { ancestor, answer, isFirstScreen, state, update, view, watch } from "../state/store.js";
import { boundsPlot } from "./bounds.js";
import { showGraphOf } from "./controls.js";
import { around, byId, control, onPress } from "./dom.js";
import { setPicture } from "./morph.js";
import { SLIDE, isCalm } from "./motion.js";
import { lightGene, unmark } from "./pointing.js";
import { enableZoom, resetZoom, resize, reveal } from "./zoom.js";

const viewport = byId("viewport");
const HINT = "Point at a player to trace it. Click to pick it.";

export function showFigure() {
  enableZoom();
  listen();
  measure();
  showFirstPicture();
  new ResizeObserver(measure).observe(byId("panel"));
  new ResizeObserver(() => resize()).observe(viewport);
  watch(["reading", "presenting"], measure);
  watch(["picture", "answers", "ancestors", "k", "view"], showPicture);
  watch(["job", "answers", "k"], showSearch);
  watch(["drawing"], () => viewport.setAttribute("aria-busy", String(state.drawing)));
  watch(["gene"], () => {
    if (control("gene").value.trim() !== state.gene) control("gene").value = state.gene;
    lightGene();
  });
}

/** @type {{ input?: Input, scene?: string, picture?: State["picture"] }} */
let last = {};
let timer = 0;

function showPicture() {
  const isAwaited =
    view().needs.includes("ancestor") && (!ancestor() || state.picture?.view !== state.view);
  const picture = answer() && !isAwaited ? state.picture : null;
  if (picture === last.picture) return;
  const scene = `${picture?.view} ${picture?.page} ${state.kind} ${picture?.listing && state.arrangement.zoom}`;
  const same = last.input === state.input && last.scene === scene;
  const [from, to] = [last.picture, picture].map((each) => each?.step?.number ?? 0);
  const isOneMove = Math.abs(to - from) === 2 && picture?.step?.halves.includes((from + to) / 2);
  const stride = (to - from) / (isOneMove ? 2 : 1);
  const onward = same && stride === 1;
  last = { input: state.input, scene, picture };

  unmark(byId("stage"));
  playFrames(
    [...(onward && !isCalm() ? (picture?.leadIn ?? []) : []), picture?.svg],
    same && Math.abs(stride) < 2 && !picture?.listing && !picture?.distances,
  );
  setPicture(byId("beside-picture"), picture?.beside, false);
  setPicture(byId("below"), picture?.below, same);
  byId("beside").hidden = typeof picture?.beside !== "string";
  byId("picks").textContent = picture?.beside ? HINT : "Players in conflict will appear here.";
  byId("below").hidden = !picture?.below;
  const strip = byId("below").querySelector("svg")?.viewBox.baseVal;
  byId("below").classList.toggle(
    "tall",
    Boolean(strip && strip.width <= 302 && strip.height > 170),
  );
  byId("gene-missing").hidden = !picture?.missing;
  byId("gene-missing").textContent = picture?.missing ?? "";
  if (same) resize();
  else resetZoom();
  lightGene();
  if (!view().controls.includes("game") || !same) {
    reveal(viewport.querySelector(".focus, .lit, .sought, .cut:not(.legend *)"));
  }
}

/** @param {(string | undefined)[]} frames @param {boolean} inPlace */
function playFrames([first, ...rest], inPlace) {
  clearTimeout(timer);
  setPicture(viewport, first, inPlace);
  viewport.dataset.framesLeft = String(rest.length);
  if (rest.length) timer = window.setTimeout(() => playFrames(rest, true), SLIDE + 150);
}

/** Until a search has its answer, its bounds take the picture's place. */
function showSearch() {
  const points = answer() ? [] : (state.job?.bounds ?? []);
  const [stage, plot] = [byId("stage"), byId("closing")];
  plot.hidden = !points.length;
  viewport.hidden = !plot.hidden;
  const size = [stage.clientWidth - 32, Math.max(220, Math.min(420, stage.clientHeight - 32))];
  plot.replaceChildren(...(points.length ? [boundsPlot(points, size[0], size[1])] : []));
}

/** Pictures are laid out for the room that there is, and small inputs are drawn larger. */
function measure() {
  const { clientWidth, clientHeight } = byId("panel");
  if (!clientWidth) return;
  const families = state.reading?.families ?? Infinity;
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const narrow = clientWidth < 600;
  const scale = narrow ? 1 : (rem / 16) * (families <= 16 || state.presenting ? 1.1 : 1);
  resize(scale);
  const units = (/** @type {number} */ pixels) => Math.floor((pixels / scale - 32) / 20) * 20;
  // The height is what the controls above and below a picture usually leave.
  const height = narrow ? 600 : Math.max(200, units(clientHeight - 14 * rem));
  update({ width: Math.max(280, units(clientWidth - 16)), height });
}

/** The build drew the paper's example at a few widths, so that it need not wait for Python. */
function showFirstPicture() {
  const widths = Object.keys(boot.pictures);
  const width = widths.findLast((each) => Number(each) <= state.width) ?? widths[0];
  if (isFirstScreen() && answer()) update({ picture: { ...boot.pictures[width], view: "graph" } });
}

function listen() {
  onPress(viewport, (event) => {
    const game = view().controls.includes("game");
    const square = game && around(event, "data-square")?.getAttribute("data-square");
    const k = around(event, "data-k")?.getAttribute("data-k");
    if (square) play(Number(square));
    if (k) showGraphOf(k);
    const kind = around(event, "data-more")?.getAttribute("data-more");
    if (kind) update({ kind, page: null });
    return Boolean(square || k);
  });
  byId("tool").addEventListener("click", (event) => {
    const gene = around(event, "data-gene")?.getAttribute("data-gene");
    if (gene) findGene(gene === state.gene ? "" : gene);
  });
  byId("gene").oninput = () => findGene(control("gene").value.trim());
}
