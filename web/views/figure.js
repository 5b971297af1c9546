// The picture, and the pointer and keys on it.
import { boot } from "../boot.js";
import { findGene, play } from "../state/actions.js";
import { answer, isFirstScreen, state, update, watch } from "../state/store.js";
import { showGraphOf } from "./controls.js";
import { around, byId, control } from "./dom.js";
import { setPicture } from "./morph.js";
import { enableZoom, resetZoom, resize, reveal } from "./zoom.js";

const viewport = byId("viewport");

export function showFigure() {
  enableZoom();
  listen();
  measure();
  showFirstPicture();
  new ResizeObserver(measure).observe(byId("stage"));
  watch(["reading"], measure);

  /** @type {{ input?: Input, scene?: string }} */
  let last = {};
  watch(["picture", "answers", "k"], () => {
    const picture = answer() ? state.picture : null;
    const scene = `${picture?.view} ${picture?.page} ${state.kind}`;
    const same = last.input === state.input && last.scene === scene;
    last = { input: state.input, scene };
    setPicture(viewport, picture?.svg, same);
    setPicture(byId("beside-picture"), picture?.beside, false);
    byId("beside").hidden = !picture?.hasMargin;
    byId("beside-hint").hidden = Boolean(picture?.beside);
    byId("gene-missing").hidden = picture?.geneFound ?? true;
    if (same) resize();
    else resetZoom();
    light(wanted());
    if (picture?.view !== "squares" || !same)
      reveal(viewport.querySelector(".focus, .lit, .cut:not(.legend *)"));
  });
  watch(["drawing"], () => viewport.setAttribute("aria-busy", String(state.drawing)));
  watch(["gene"], () => {
    if (control("gene").value.trim() !== state.gene) control("gene").value = state.gene;
    light(wanted());
  });
}

/** Pictures are laid out for the room that there is, and small inputs are drawn larger. */
function measure() {
  const room = byId("stage").clientWidth - 16;
  const families = state.reading?.families ?? Infinity;
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const scale = room < 600 ? 1 : (rem / 16) * (families <= 5 ? 1.25 : families <= 16 ? 1.1 : 1);
  resize(scale);
  update({ width: Math.max(280, Math.floor((room / scale - 32) / 20) * 20) });
}

/** The build drew the paper's example at a few widths, so that it need not wait for Python. */
function showFirstPicture() {
  const widths = Object.keys(boot.pictures);
  const width = widths.findLast((each) => Number(each) <= state.width) ?? widths[0];
  if (isFirstScreen() && answer()) update({ picture: { ...boot.pictures[width], view: "graph" } });
}

function listen() {
  /** @param {Event} event */
  function press(event) {
    const square =
      state.view === "squares" && around(event, "data-square")?.getAttribute("data-square");
    const k = around(event, "data-k")?.getAttribute("data-k");
    if (square) play(Number(square));
    if (k) showGraphOf(k);
    const kind = around(event, "data-more")?.getAttribute("data-more");
    if (kind) update({ kind, page: null });
    return Boolean(square || k);
  }
  const geneAt = (/** @type {Event} */ event) =>
    around(event, "data-gene")?.getAttribute("data-gene");
  viewport.onclick = press;
  viewport.onkeydown = (event) => {
    if ((event.key === "Enter" || event.key === " ") && press(event)) event.preventDefault();
  };
  addEventListener("pointerover", (event) => {
    const player = around(event, "data-vertices")?.getAttribute("data-vertices")?.split(" ");
    light(player ? "" : (geneAt(event) ?? wanted()));
    for (const v of player ?? [])
      viewport.querySelector(`[data-vertex="${v}"]`)?.classList.add("lit");
  });
  addEventListener("click", (event) => {
    const gene = geneAt(event);
    if (gene) findGene(gene === state.gene ? "" : gene);
  });
  byId("gene").oninput = () => findGene(control("gene").value.trim());
}

/** The family that is searched for. Python knows it by the ids of all its genes. */
const wanted = () => state.gene && (state.picture?.gene || state.gene);

/** @param {string} gene */
function light(gene) {
  for (const element of document.querySelectorAll(".lit")) element.classList.remove("lit");
  if (!gene) return;
  const named = (flag = "") =>
    document.querySelectorAll(`[data-gene="${CSS.escape(gene)}"${flag}]`);
  for (const element of named().length ? named() : named(" i")) element.classList.add("lit");
}
