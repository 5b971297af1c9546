// The number of copies: the words for it, its menus, and the offer of another.
import { boot } from "../boot.js";
import { configure, solveWith } from "../state/actions.js";
import { hasFixedCopies, mode, state, watch } from "../state/store.js";
import { button, byId, control, make } from "./dom.js";

/** @param {number} copies */
const times = (copies) => (copies === 2 ? "twice" : `${copies} times`);

/**
 * What the copies of S, joined in one way, are called.
 * @param {number} copies
 */
export const foldName = (copies) =>
  ({ 2: "doubling", 3: "tripling", 4: "quadrupling" })[copies] ?? `${copies}-fold of S`;

/** Fill the two menus, and keep them and the labels as the draft is. */
export function showCopies() {
  for (let copies = 2; copies <= boot.copyLetters.length; copies++) {
    const value = String(copies);
    byId("copies").append(make("option", { value }, `${copies} copies`));
    if (copies > 2) byId("singulars").before(make("option", { value }, `D has ${copies} copies`));
  }
  byId("mode").onchange = () => configure({ copies: Number(control("mode").value) });
  byId("copies").onchange = () => solveWith({ copies: Number(control("copies").value) });
  watch(["draft", "input", "reading"], () => {
    const copies = mode();
    for (const menu of [control("mode"), control("copies")]) {
      menu.value = String(copies);
      menu.disabled = hasFixedCopies();
      menu.title = hasFixedCopies() ? "To change this, open the files that it was made from" : "";
    }
    byId("copies-of-d").hidden = copies === 1;
    byId("second-about").textContent = `each gene ${times(copies)}`;
    byId("with-losses").textContent =
      copies > 2 ? `1 to ${copies} times in D` : "Once or twice in D";
    byId("without-losses").textContent = `Only ${times(Math.max(2, copies))} in D`;
  });
}

/**
 * The button that solves the same genomes with the copies that they seem to have.
 * @param {number} copies
 * @param {{ losses?: boolean, isBest?: boolean }} terms whether D lacks some of those, and
 *   whether this is the likeliest way on
 */
export function offerOf(copies, { losses = false, isBest = true } = {}) {
  let label = `Solve with ${copies} copies${losses ? " and gene losses" : ""}`;
  if (copies === 1) label = "Compare as two singular genomes";
  if (copies === 2 && state.input.copies === 1) label = "Compare as S and D";
  const take = () => solveWith(losses ? { copies, losses } : { copies });
  return button(label, take, isBest ? { class: "primary" } : {});
}
