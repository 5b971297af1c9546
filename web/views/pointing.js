// What lights up under the pointer or the focus: a gene, an edge with its joint, or a player.
import { state } from "../state/store.js";
import { around, byId, onPress } from "./dom.js";

/** @type {Element} */
const tool = byId("tool");

/** @param {Element} element @param {string} name */
const listed = (element, name) => element.getAttribute(name)?.split(" ").filter(Boolean) ?? [];

/** @param {ParentNode} scope @param {string} name @param {string[]} values @param {string} mark */
function markAll(scope, name, values, mark) {
  for (const value of values) {
    for (const each of scope.querySelectorAll(`[${name}="${value}"]`)) each.classList.add(mark);
  }
}

/** @param {ParentNode} scope @param {string[]} marks */
function clear(scope, ...marks) {
  for (const each of scope.querySelectorAll(marks.map((mark) => `.${mark}`).join())) {
    each.classList.remove(...marks);
  }
}

/** By default, the family that is searched for. Python knows it by the ids of all its genes. */
export function lightGene(gene = state.gene && (state.picture?.gene ?? ""), scope = tool) {
  clear(document, "lit", "traced", "rival");
  if (gene) markAll(scope, "data-gene", [CSS.escape(gene)], "lit");
}

/** @param {Event} event */
function point(event) {
  const scope = around(event, "data-scope") ?? tool;
  const [player, edge] = [around(event, "data-player"), around(event, "data-link")];
  const gene = around(event, "data-gene")?.getAttribute("data-gene");
  lightGene(player || edge ? "" : (gene ?? undefined), scope);
  if (edge) markAll(scope, "data-link", listed(edge, "data-link"), "traced");
  if (player) {
    markAll(scope, "data-link", listed(player, "data-links"), "traced");
    markAll(scope, "data-vertex", listed(player, "data-vertices"), "lit");
    markAll(scope, "data-player", listed(player, "data-rivals"), "rival");
  }
}

/** To pick a player is to drop its rivals. @param {Event} event */
function pick(event) {
  const [player, scope] = [around(event, "data-player"), around(event, "data-scope")];
  if (!player || !scope) return false;
  const players = [...scope.querySelectorAll("[data-player]")];
  const isPicked = (/** @type {Element} */ each) => each.getAttribute("aria-pressed") === "true";
  for (const rival of listed(player, "data-rivals")) {
    players[Number(rival)].setAttribute("aria-pressed", "false");
  }
  player.setAttribute("aria-pressed", String(!isPicked(player)));

  clear(scope, "picked", "blocked");
  let score = 0;
  for (const picked of players.filter(isPicked)) {
    markAll(scope, "data-link", listed(picked, "data-links"), "picked");
    markAll(scope, "data-player", listed(picked, "data-rivals"), "blocked");
    score += Number(picked.getAttribute("data-weight"));
  }
  const best = around(event, "data-best")?.getAttribute("data-best");
  const verdict = score === Number(best) ? " No team scores more. ✓" : " A better team exists.";
  scope
    .querySelector(".picks")
    ?.replaceChildren(`Your picks score ${score}.${best ? verdict : ""}`);
  return true;
}

/** Marks are not in a picture's markup, so they go before it is changed in place. @param {Element} scope */
export const unmark = (scope) => clear(scope, "picked", "blocked");

export function enablePointing() {
  for (const type of ["pointerover", "focusin"]) addEventListener(type, point);
  onPress(document.body, pick);
}
