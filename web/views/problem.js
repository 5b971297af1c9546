// An error: what it is, where it is, and the way out.
import { configure, solve } from "../state/actions.js";
import { state, watch } from "../state/store.js";
import { button, byId, make, table } from "./dom.js";
import { FIELDS } from "./form.js";

export function showProblem() {
  watch(["problem"], () => {
    const { problem } = state;
    const fields = state.input.files.length ? [] : FIELDS;
    const field = fields.find(({ labels }) => labels[0].textContent === problem?.source);
    for (const each of FIELDS) each.setAttribute("aria-invalid", String(each === field));
    byId("problem").hidden = !problem;
    byId("problem").replaceChildren(...(problem ? parts(problem) : []));
    if (field && problem?.line && field.value === state.input.texts[FIELDS.indexOf(field)]) {
      pointAt(field, problem.line);
    }
    if (problem) byId("problem").scrollIntoView({ block: "nearest" });
  });
}

/** @param {Problem} problem */
function parts({ message, source, line, excerpt, rows, canDrop, names, notes = [] }) {
  const sentence = source ? message : message[0].toUpperCase() + message.slice(1);
  const found = [make("p", {}, sentence)];
  if (excerpt) found.push(make("p", { class: "excerpt" }, make("b", {}, `${line} `), excerpt));
  if (rows) {
    const cells = rows.map(([ratio, families, examples]) => [ratio, String(families), examples]);
    found.push(table(["Copies", "Families", "For example"], cells));
  }
  if (canDrop) found.push(button("Drop unpaired families", () => again({ drop: true })));
  if (names) found.push(picker(names));
  return [...found, ...notes.map((note) => make("p", { class: "small" }, `Note: ${note}`))];
}

/** @param {Partial<Input>} options */
function again(options) {
  configure(options);
  solve();
}

/** @param {string[]} names */
function picker(names) {
  const roles = state.input.copies === 2 ? ["As S", "As D"] : ["Compare", "with"];
  const menus = roles.map((_, i) => {
    const options = names.map((name) => make("option", { value: name }, name));
    const menu = /** @type {HTMLSelectElement} */ (make("select", {}, ...options));
    menu.selectedIndex = i;
    return menu;
  });
  const labels = menus.map((menu, i) => make("label", {}, `${roles[i]} `, menu));
  const use = button("Use these two", () => again({ names: menus.map(({ value }) => value) }));
  return make("div", { class: "row" }, ...labels, use);
}

/** @param {HTMLTextAreaElement} field @param {number} line */
function pointAt(field, line) {
  const lines = field.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  // A caret scrolls the field to its line. A selection would be lost to the next key.
  field.setSelectionRange(start, start);
  field.blur();
  field.focus();
}
