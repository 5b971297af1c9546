// The ancestor's total with its bound, and what can be done with it.
import { adoptAncestor, findAncestor } from "../state/actions.js";
import { ancestor, mode, shownK, state, watch } from "../state/store.js";
import { seekAncestor } from "../state/work.js";
import { byId, symbol } from "./dom.js";

export function showAncestor() {
  byId("find-ancestor").onclick = findAncestor;
  byId("adopt").onclick = adoptAncestor;
  byId("seek").onclick = seekAncestor;
  watch(["draft", "reading"], () => (byId("find-ancestor").hidden = mode() === 1));
  watch(["ancestors", "job", "picture", "k", "view", "reading"], () => {
    const [found, best] = [ancestor(), state.job?.ancestor];
    const isSeeking = best !== undefined;
    const isOptimal = found !== undefined && found.total === found.lower_bound;
    const what = `${symbol(shownK())} ${state.reading?.guided ? "total" : "halving distance"}`;
    const between = best ? `: the ${what} is between ${best.lower_bound} and ${best.total}` : "…";
    const idle = found ? `${what} ${found.total}` : state.job ? "" : "Cancelled";
    byId("total").textContent = isSeeking ? `Searching${between}` : idle;
    const proof = isOptimal ? "optimal" : `not proven: at least ${found?.lower_bound}`;
    byId("total-proof").textContent = found && !isSeeking ? proof : "";
    byId("total-proof").classList.toggle("proven", isOptimal);
    const [fromGuide, toD] = (found && !isSeeking && state.picture?.distances) || [];
    byId("total-parts").textContent =
      typeof fromGuide === "number" ? `= ${fromGuide} from the guide S + ${toD} to D` : "";
    byId("ancestor-actions").hidden = isSeeking || !found;
    byId("seek").hidden = isOptimal;
  });
}
