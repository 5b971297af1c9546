// What each view has above its picture: the game, the profile's table, the pager.
import { chooseK, chooseView, play } from "../state/looking.js";
import { answer, isBare, obstacle, profile, state, update, view, watch } from "../state/store.js";
import { census, optimalInWords } from "./answer.js";
import { button, byId, control, make, symbol, table } from "./dom.js";

/** With at most so many families, the graph shows all its components at once. */
const FEW_FAMILIES = 16;

/** Connect the controls of all views, and show those that the open view has. */
export function showControls() {
  watch(["view", "answers", "k", "hidden", "opening"], () => {
    const isShown = Boolean(answer()) && !obstacle() && !state.opening;
    byId("foot").hidden = !isShown;
    for (const element of byId("panel").querySelectorAll("[data-control]")) {
      const wanted = view().controls.includes(element.getAttribute("data-control") ?? "");
      element.toggleAttribute("hidden", !wanted || !isShown);
    }
  });
  showGame();
  showPager();
  watch(["answers", "k", "view", "hidden"], showProfile);
}

/** The game of squares: its buttons, and the user's score. */
function showGame() {
  byId("undo").onclick = () => update({ moves: state.moves.slice(0, -1) });
  byId("reset").onclick = () => play("reset");
  byId("optimum").onclick = () => play("optimum");
  watch(["picture", "hidden", "moves"], () => {
    const played = state.picture?.played;
    const best = answer();
    control("undo").disabled = !state.moves.length;
    // An exercise leaves the sum to the student.
    byId("optimum").hidden = byId("played-distance").hidden = state.hidden;
    if (!played || !best) return;
    const bestWords = best.optimal ? "best" : "best known";
    const goal = state.hidden ? "" : `, ${bestWords} ${best.score}`;
    const won = !state.hidden && best.optimal && played.score === best.score;
    byId("score").textContent = `Your score ${played.score}${goal}${won ? " ✓" : ""}`;
    byId("played-distance").textContent =
      `distance ${played.genes} − ${played.score} = ${played.distance}`;
    byId("played-census").replaceChildren(...census(played));
    byId("optimum").textContent = best.optimal ? "Show the optimum" : "Show the best known";
  });
}

/** The pager of a picture in several parts, and the menu of kinds of component. */
function showPager() {
  /** @param {number} way */
  function turn(way) {
    const { page = 0, pages = 1 } = state.picture ?? {};
    update({ page: (page + way + pages) % pages });
  }
  byId("page-back").onclick = () => turn(-1);
  byId("page-forward").onclick = () => turn(1);
  // On a slide with no steps, a clicker turns the parts.
  window.addEventListener("keydown", (event) => {
    const way = { PageUp: -1, PageDown: 1 }[event.key];
    const hasOnlyParts = byId("pager").offsetParent && !byId("stepper").offsetParent;
    if (way && hasOnlyParts && isBare()) turn(way);
  });
  byId("kind").onchange = () => update({ kind: control("kind").value, page: null });
  watch(["picture"], () => {
    const { page = 0, pages = 1 } = state.picture ?? {};
    byId("pager").hidden = pages < 2;
    byId("page").textContent = `Part ${page + 1} of ${pages}`;
  });
  watch(["answers", "k", "view", "kind"], () => {
    const kinds = (answer()?.census ?? []).map(({ name, count }) =>
      make("option", { value: name }, `${name} × ${count}`),
    );
    byId("kind").replaceChildren(make("option", { value: "" }, "All components"), ...kinds);
    control("kind").value = state.kind;
    byId("kind").hidden = !state.kind && (state.reading?.families ?? 0) <= FEW_FAMILIES;
  });
}

/**
 * Open the graph view at this k.
 * @param {K} k
 */
export function showGraphOf(k) {
  chooseView("graph");
  chooseK(k);
  byId("viewport").focus();
}

/** The table of the distances by k. */
function showProfile() {
  const shown = state.hidden ? [] : profile();
  const rows = shown.map(({ k, distance, lowerBound, optimal }) => [
    button(symbol(k), () => showGraphOf(k), {
      class: "link",
      "aria-label": `${symbol(k)}: show its graph`,
    }),
    String(distance),
    optimal ? optimalInWords() : `at least ${lowerBound}`,
  ]);
  byId("profile").replaceChildren(table(["k", "Distance", "Proof"], rows));
}
