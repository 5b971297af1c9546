// An error: what it is, where it is, and the way out.
import { findAncestor, solveWith } from "../state/actions.js";
import { state, watch } from "../state/store.js";
import { offerOf } from "./copies.js";
import { button, byId, make, table } from "./dom.js";
import { FIELDS } from "./form.js";

/** Show the state's problem, and mark the field and the line that it is in. */
export function showProblem() {
  watch(["problem", "opening"], () => {
    const problem = state.opening ? null : state.problem;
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

/**
 * The elements that tell of a problem.
 * @param {Problem} problem
 */
function parts(problem) {
  const { message, source, line, excerpt, rows, notes = [] } = problem;
  const sentence = source ? message : message[0].toUpperCase() + message.slice(1);
  const found = [make("p", {}, sentence)];
  if (excerpt) {
    found.push(make("p", { class: "excerpt" }, make("b", {}, `line ${line}: `), excerpt));
  }
  if (rows) {
    const cells = rows.map(([ratio, families, examples]) => [ratio, String(families), examples]);
    found.push(table(["Copies", "Families", "For example"], cells));
  }
  const noted = notes.map((note) => make("p", { class: "small" }, `Note: ${note}`));
  return [...found, ...waysOut(problem), ...noted];
}

/**
 * A button for each thing that the user can do about a problem.
 * @param {Problem} problem
 */
function waysOut({ canDrop, canHalve, hasLosses, needsColumns, fits }) {
  const found = [];
  // Other copies keep every family, so if they are likely they come before the ways that drop some.
  const isOfferBest = Boolean(fits?.isLikely && fits.copies > 1);
  const offer = fits && offerOf(fits.copies, { losses: fits.losses, isBest: isOfferBest });
  if (offer && isOfferBest) found.push(offer);
  if (needsColumns) {
    const show = () => {
      byId("options").toggleAttribute("open", true);
      byId("columns").focus();
    };
    found.push(button("Name the columns", show));
  }
  if (canHalve) found.push(button("Halve it with no guide", findAncestor));
  if (hasLosses) {
    const keep = () => solveWith({ losses: true });
    found.push(button("Solve with gene losses", keep, isOfferBest ? {} : { class: "primary" }));
  }
  if (canDrop) found.push(button("Drop unpaired families", () => solveWith({ drop: true })));
  if (offer && !isOfferBest) found.push(offer);
  return found;
}

/**
 * Put the caret at the start of a line.
 * @param {HTMLTextAreaElement} field
 * @param {number} line
 */
function pointAt(field, line) {
  const lines = field.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  // A caret scrolls the field to its line. A selection would be lost to the next key.
  field.setSelectionRange(start, start);
  field.blur();
  field.focus();
}
