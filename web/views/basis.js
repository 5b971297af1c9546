// Beside the number: what speaks against it, and the choice of the genes that it rests on.
import { exchangeFields, solveWith } from "../state/actions.js";
import { isBare, state, watch } from "../state/store.js";
import { offerOf } from "./copies.js";
import { button, byId, control, count, make } from "./dom.js";
import { goToSequences } from "./sequences.js";

/** Keep the warnings current, and connect the choice of the genes that count. */
export function showBasis() {
  byId("exchange").onclick = exchangeFields;
  byId("route").onchange = byId("min-block").onchange = () => {
    const route = control("route").value;
    const size = control("min-block").valueAsNumber;
    if (route === "blocks" && !(Number.isInteger(size) && size > 0)) return showChoice();
    const minBlock = route === "blocks" ? size : null;
    solveWith({
      minBlock,
      losses: route === "losses",
      drop: route === "drop",
    });
  };
  watch(["reading", "input", "problem", "opening"], showChoice);
  watch(["reading", "opening"], () => {
    const { warnings = [], exchanged, isMisfit } = (!state.opening && state.reading) || {};
    byId("exchanged").hidden = !exchanged;
    byId("cautions").hidden = !warnings.length;
    byId("cautions").toggleAttribute("open", !isBare());
    byId("cautions-summary").textContent = count(warnings.length, "warning");
    byId("warnings").replaceChildren(...warnings.map(item));
    // Where the data does not fit the question, that is to be read before the number.
    byId(isMisfit ? "answer-title" : "exchanged").after(byId("cautions"));
  });
}

/** How Python's warnings end if it would help to leave sequences out. */
const TO_SEQUENCES = "list of sequences.";

/** How they ask for other copies. */
const TO_COPIES = /Solve it with \d copies\. ?/;

/**
 * A warning. Where it asks for other copies, a button takes the place of that sentence.
 * @param {string} warning
 */
function item(warning) {
  const [before, after] = warning.split(TO_COPIES);
  const offer = state.reading?.offer;
  if (after === undefined) return make("li", {}, ...linked(warning));
  if (offer) return make("li", {}, before, offerOf(offer), ...linked(after));
  const advice = "For other copies, open the files that this was made from. ";
  return make("li", {}, before, advice, ...linked(after));
}

/**
 * A warning's text, with the way to the list that it speaks of.
 * @param {string} warning
 */
function linked(warning) {
  if (!warning.endsWith(TO_SEQUENCES)) return [warning];
  if (!state.reading?.sequences?.length) {
    return [`${warning} That comes with the files that this was made from.`];
  }
  const link = button(TO_SEQUENCES, goToSequences, { class: "link" });
  return [warning.slice(0, -TO_SEQUENCES.length), link];
}

/**
 * Show the choice of genes. It stays while a choice is being solved or was refused, so that the
 * user can choose again.
 */
function showChoice() {
  const { reading, input } = state;
  const asked = input.minBlock === "auto" ? null : input.minBlock;
  const size = reading ? reading.min_block : asked;
  const chosen = Boolean(asked || input.losses || input.drop);
  const foundNoBlocks = Boolean(state.problem?.noBlocks);
  const isOffered = reading ? reading.canChoose && !input.prepared : chosen || foundNoBlocks;
  byId("choice").hidden = !isOffered || Boolean(state.opening);
  const inBlocks = size || foundNoBlocks;
  const geneByGene = (reading ?? input).losses ? "losses" : "drop";
  control("route").value = inBlocks ? "blocks" : geneByGene;
  byId("block-size").hidden = !inBlocks;
  if (size) control("min-block").value = String(size);
}
