// The list of sequences, in which a user ticks those to leave out.
import { solveWith } from "../state/actions.js";
import { state, watch } from "../state/store.js";
import { byId, control, count, make, onEnter } from "./dom.js";

/** Keep the list current, and solve without what is ticked. */
export function showSequences() {
  watch(["reading", "problem", "opening"], showList);
  byId("exclude").onclick = exclude;
  onEnter(byId("patterns"), exclude);
}

/** Open the list, and go to the first sequence that looks wrong, or else to the first. */
export function goToSequences() {
  byId("sequences").toggleAttribute("open", true);
  byId("sequences").scrollIntoView({ block: "nearest" });
  const suspect = byId("sequences").querySelector(".unplaced, .organelle")?.closest("label");
  (suspect ?? byId("sequences")).querySelector("input")?.focus();
}

function exclude() {
  const ticked = [...byId("sequence-list").querySelectorAll("input")].filter((box) => box.checked);
  const patterns = control("patterns").value.trim();
  solveWith({ exclude: [...ticked.map(({ value }) => value), ...(patterns ? [patterns] : [])] });
}

function showList() {
  const { reading, problem, opening, input } = state;
  const { exclude = [] } = input;
  // While the input is being read again, the list stays as the user has left it.
  if (!reading && !problem && !opening && exclude.length) return;
  const genomes = (!opening && (reading ?? problem)?.sequences) || [];
  byId("sequences").hidden = !genomes.length;
  byId("sequences-summary").textContent = exclude.length
    ? "Sequences: some are left out"
    : "Leave out sequences";
  byId("sequence-list").replaceChildren(...genomes.map((each) => fieldset(each, exclude)));
  const listed = new Set(genomes.flatMap(({ sequences }) => sequences.map((each) => each.address)));
  control("patterns").value = exclude.filter((entry) => !listed.has(entry)).join(",");
  if (problem && exclude.length) byId("sequences").toggleAttribute("open", true);
}

/**
 * The boxes of one genome.
 * @param {Sequences} listed
 * @param {string[]} exclude
 */
function fieldset({ genome, sequences, more }, exclude) {
  const rows = sequences.map(({ name, address, genes, kind }) => {
    const box = make("input", { type: "checkbox", value: address });
    box.toggleAttribute("checked", exclude.includes(address));
    const about = [kind, count(genes, "gene")].filter(Boolean).join(", ");
    return make("label", {}, box, make("span", {}, name), make("small", { class: kind }, about));
  });
  if (more) rows.push(make("p", {}, `and ${count(more, "smaller one")}`));
  return make("fieldset", {}, make("legend", {}, genome), make("div", {}, ...rows));
}
