// The ancestor's total with its bound, and what can be done with it.
import { findAncestor } from "../state/actions.js";
import { adoptAncestor } from "../state/opening.js";
import { ancestor, mode, shownK, state, watch } from "../state/store.js";
import { seekAncestor } from "../state/work.js";
import { optimalInWords } from "./answer.js";
import { byId, symbol } from "./dom.js";

const CIRCLES = "with circles allowed";

/** Connect the ancestor's buttons, and keep its total current. */
export function showAncestor() {
  byId("find-ancestor").onclick = findAncestor;
  byId("adopt").onclick = adoptAncestor;
  byId("seek").onclick = seekAncestor;
  watch(["draft", "reading", "hidden"], () => {
    byId("find-ancestor").hidden = mode() !== 2 || state.hidden;
  });
  watch(["ancestors", "job", "picture", "k", "view", "reading"], showTotal);
}

const isSeeking = () => state.job?.ancestor !== undefined;

/** @param {Ancestor} found */
const isOptimal = (found) => found.total === found.lower_bound;

function showTotal() {
  const found = isSeeking() ? undefined : ancestor();
  const isProven = found !== undefined && isOptimal(found);
  byId("total").textContent = totalInWords();
  byId("total-parts").textContent = found ? partsInWords() : "";
  byId("total-proof").textContent = found ? proofInWords(found) : "";
  byId("total-proof").classList.toggle("proven", isProven);
  byId("ancestor-actions").hidden = !found;
  // A search from a proven ancestor still looks for others that are as good.
  byId("seek").hidden = isProven && Boolean(found.others_finished);
}

/** The total, or how far the search for it is. */
function totalInWords() {
  const what = `${symbol(shownK())} ${state.reading?.guided ? "total" : "halving distance"}`;
  const best = state.job?.ancestor;
  if (best && isOptimal(best)) {
    return `Searching for others as good: the ${what} is ${best.total}${terms(best)}`;
  }
  if (best) {
    return `Searching: the ${what} is between ${best.lower_bound} and ${best.total}${terms(best)}`;
  }
  if (isSeeking()) return "Searching…";
  const found = ancestor();
  if (found) return `${what} ${found.total}`;
  return state.job ? "" : "Cancelled";
}

/** The two distances that add up to the total, where there is a guide. */
function partsInWords() {
  const [fromGuide, toD] = state.picture?.distances ?? [];
  return typeof fromGuide === "number" ? `= ${fromGuide} from the guide S + ${toD} to D` : "";
}

/**
 * Whether the total is proven, and on what terms.
 * @param {Ancestor} found
 */
function proofInWords(found) {
  if (isOptimal(found)) return optimalInWords(found.allow_circles ? ` ${CIRCLES}` : "");
  const ending = found.timed_out ? "; the search ended by its time limit" : "";
  return `not proven: at least ${found.lower_bound}${terms(found)}${ending}`;
}

/** @param {Ancestor} found */
const terms = (found) => (found.allow_circles ? `, ${CIRCLES}` : "");
