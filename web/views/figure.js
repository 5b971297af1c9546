// The picture, what goes beside and below it, and presses on it.
import { boot } from "../boot.js";
import { findGene, play } from "../state/looking.js";
import {
  ancestor,
  answer,
  hasCurrentPicture,
  isFirstScreen,
  obstacle,
  state,
  update,
  view,
  watch,
} from "../state/store.js";
import { boundsPlot } from "./bounds.js";
import { showGraphOf } from "./controls.js";
import { around, byId, onPress } from "./dom.js";
import { keepMeasured } from "./measure.js";
import { setPicture } from "./morph.js";
import { SLIDE, isCalm } from "./motion.js";
import { lightGene, unmark } from "./pointing.js";
import { chooseN } from "./resolution.js";
import { enableZoom, resetZoom, resize, reveal } from "./zoom.js";

const viewport = byId("viewport");
const HINT = "Point at a player to trace it. Click to pick it.";
/** The chromosomes below a picture count as tall within these limits, in their own units. */
const TALL = { widest: 302, lowest: 170 };

/**
 * The parts of the state that `shownPicture` depends on.
 * @type {(keyof State)[]}
 */
export const PICTURE = ["picture", "answers", "ancestors", "k", "view", "hidden", "opening"];

/**
 * The picture to show. Typed genomes keep the last one for the moment that the next takes. Real
 * ones take longer, and an old picture would pass for the new one.
 */
export function shownPicture() {
  const { picture } = state;
  if (!picture || !answer() || state.opening || obstacle()) return null;
  if (view().needs.includes("ancestor") && (!ancestor() || picture.view !== state.view))
    return null;
  const givesAnswerAway = state.hidden && !picture.hidden;
  return givesAnswerAway || (state.room === "real" && !hasCurrentPicture()) ? null : picture;
}

/** Keep the picture current and fitted to its room, and connect presses on it. */
export function showFigure() {
  enableZoom();
  listen();
  keepMeasured();
  showFirstPicture();
  new ResizeObserver(() => resize()).observe(viewport);
  watch(PICTURE, showPicture);
  watch(["job", "answers", "k", "opening"], showSearch);
  watch(["drawing"], () => viewport.setAttribute("aria-busy", String(state.drawing)));
  watch(["gene"], () => lightGene());
}

/**
 * What was shown last.
 * @type {{ input?: Input, scene?: string, picture?: State["picture"] }}
 */
let last = {};
let timer = 0;

/** Show the state's picture. Where it is the same scene as the last, it changes in place. */
function showPicture() {
  const picture = shownPicture();
  byId("stage").classList.toggle("outdated", !hasCurrentPicture());
  if (picture === last.picture) return;
  const zoom = picture?.listing && state.arrangement.zoom;
  const scene = `${picture?.view} ${picture?.page} ${state.kind} ${zoom}`;
  const isSameScene = last.input === state.input && last.scene === scene;
  const moves = movesBetween(last.picture, picture);
  last = { input: state.input, scene, picture };

  unmark(byId("stage"));
  const isAnimated = isSameScene && moves === 1 && !isCalm();
  const leadIn = isAnimated ? (picture?.leadIn ?? []) : [];
  const inPlace = isSameScene && Math.abs(moves) < 2 && !picture?.listing && !picture?.distances;
  playFrames([...leadIn, picture?.svg], inPlace);
  showSurroundings(picture, isSameScene);
  if (isSameScene) resize();
  else resetZoom();
  lightGene();
  if (!view().controls.includes("game") || !isSameScene) {
    reveal(viewport.querySelector(".focus, .lit, .sought, .cut:not(.legend *)"));
  }
}

/**
 * How many steps lead from one picture to the next; negative if they go back. The two operations
 * of one move count as one.
 * @param {Picture | null | undefined} before
 * @param {Picture | null} after
 */
function movesBetween(before, after) {
  const from = before?.step?.number ?? 0;
  const to = after?.step?.number ?? 0;
  const isOneMove = Math.abs(to - from) === 2 && after?.step?.halves.includes((from + to) / 2);
  return isOneMove ? Math.sign(to - from) : to - from;
}

/**
 * Show what goes with a picture: the players beside it, and the chromosomes below it.
 * @param {Picture | null} picture
 * @param {boolean} inPlace
 */
function showSurroundings(picture, inPlace) {
  setPicture(byId("beside-picture"), picture?.beside, false);
  setPicture(byId("below"), picture?.below, inPlace);
  byId("beside").hidden = typeof picture?.beside !== "string";
  // The line keeps its room in the steps without players, so that the picture holds still.
  const hasPlayers = byId("stage").querySelector("[data-player][role='button']");
  byId("picks").hidden = byId("beside").hidden;
  byId("picks").textContent = hasPlayers ? HINT : "";
  byId("below").hidden = !picture?.below;
  const strip = byId("below").querySelector("svg")?.viewBox.baseVal;
  const isTall = strip && strip.width <= TALL.widest && strip.height > TALL.lowest;
  byId("below").classList.toggle("tall", Boolean(isTall));
}

/**
 * Show frames one after the other, each once the one before has slid into place.
 * @param {(string | undefined)[]} frames
 * @param {boolean} inPlace
 */
function playFrames([first, ...rest], inPlace) {
  clearTimeout(timer);
  setPicture(viewport, first, inPlace);
  viewport.dataset.framesLeft = String(rest.length);
  if (rest.length) timer = window.setTimeout(() => playFrames(rest, true), SLIDE + 150);
}

/** Until a search has its answer, its bounds take the picture's place. */
function showSearch() {
  const points = answer() || state.opening ? [] : (state.job?.bounds ?? []);
  const stage = byId("stage");
  const plot = byId("closing");
  plot.hidden = !points.length;
  viewport.hidden = !plot.hidden;
  const width = stage.clientWidth - 32;
  const height = Math.max(220, Math.min(420, stage.clientHeight - 32));
  if (points.length) plot.replaceChildren(boundsPlot(points, width, height));
  else plot.replaceChildren();
}

/** Show the paper's example without waiting for Python. The build drew it at a few widths. */
function showFirstPicture() {
  const widths = Object.keys(boot.pictures);
  const width = widths.findLast((each) => Number(each) <= state.width) ?? widths[0];
  if (!isFirstScreen() || !answer()) return;
  const { k, switches } = boot.answer;
  update({ picture: { ...boot.pictures[width], view: "graph", k, switches, hidden: false } });
}

/** Act on a press on a square, a point of a chart, a count of more components, or a gene. */
function listen() {
  onPress(viewport, (event) => {
    const game = view().controls.includes("game");
    const square = game && around(event, "data-square")?.getAttribute("data-square");
    const k = around(event, "data-k")?.getAttribute("data-k");
    if (square) play(Number(square));
    if (k) showGraphOf(k);
    const size = around(event, "data-n")?.getAttribute("data-n");
    if (size) chooseN(Number(size));
    const kind = around(event, "data-more")?.getAttribute("data-more");
    if (kind) update({ kind, page: null });
    return Boolean(square || k || size);
  });
  byId("tool").addEventListener("click", (event) => {
    const gene = around(event, "data-gene")?.getAttribute("data-gene");
    if (gene) findGene(gene === state.gene ? "" : gene);
  });
}
