// The choice of two genomes, where there are more. D may come as one for each subgenome.
import { solveWith } from "../state/actions.js";
import { mode, state, watch } from "../state/store.js";
import { button, byId, make } from "./dom.js";

/** Offer the choice whenever the input has one. */
export function showPicker() {
  watch(["reading", "problem", "opening"], () => {
    const choices = state.reading?.choices ?? state.problem?.choices;
    byId("picker").hidden = !choices || Boolean(state.opening);
    if (choices) byId("picker").replaceChildren(...parts(choices));
  });
}

/** @param {Choices} choices */
function parts({ names, likely }) {
  const [first, second] = state.input.names.map((name, i) => name || likely[i]);
  const [part, ...rest] = names.includes(second) ? [second] : second.split(",");
  const isDuplicated = mode() > 1;
  const menus = new Map([
    [isDuplicated ? "As S" : "Compare", menu(names, first)],
    [isDuplicated ? "As D" : "with", menu(names, part)],
  ]);
  // No more than there are genomes left, beside S and the first part of D.
  const others = Math.max(Math.min(mode() - 1, names.length - 2), isDuplicated ? rest.length : 0);
  for (let i = 0; i < others; i++) {
    const role = others > 1 ? `Subgenome ${i + 2} of D` : "Other subgenome of D";
    menus.set(role, menu(["", ...names], rest[i] ?? ""));
  }
  function use() {
    const [singular, ...subgenomes] = [...menus.values()].map(({ value }) => value);
    const chosen = [singular, subgenomes.filter(Boolean).join(",")];
    // The sequences that are left out belong to the genomes that they were ticked in.
    const isSame = chosen.every((name, i) => name === state.input.names[i]);
    solveWith({ names: chosen, exclude: isSame ? state.input.exclude : [] });
  }
  const labels = [...menus].map(([role, each]) => make("label", {}, `${role} `, each));
  return [...labels, button("Use these two", use)];
}

/**
 * @param {string[]} names
 * @param {string} chosen
 */
function menu(names, chosen) {
  const options = names.map((name) => make("option", { value: name }, name || "none"));
  const element = /** @type {HTMLSelectElement} */ (make("select", {}, ...options));
  element.value = chosen;
  return element;
}
