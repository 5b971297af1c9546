// The choice of view.
import { chooseView } from "../state/actions.js";
import { state, watch } from "../state/store.js";
import { byId } from "./dom.js";

export function showTabs() {
  const tabs = [...byId("tabs").querySelectorAll("button")];
  for (const tab of tabs) tab.onclick = () => chooseView(/** @type {View} */ (tab.dataset.view));

  byId("tabs").onkeydown = (event) => {
    const open = tabs.filter((tab) => !tab.hidden && !tab.disabled);
    const at = open.findIndex((tab) => tab === event.target);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % open.length, Home: 0, End: -1 }[
      event.key
    ];
    if (to === undefined) return;
    event.preventDefault();
    open.at(to)?.focus();
    open.at(to)?.click();
  };

  watch(["view", "hidden", "reading"], () => {
    for (const tab of tabs) {
      const view = tab.dataset.view;
      tab.setAttribute("aria-selected", String(view === state.view));
      tab.tabIndex = view === state.view ? 0 : -1;
      tab.hidden = state.reading?.copies === 1 && (view === "squares" || view === "steps");
      tab.disabled = state.hidden && view !== "squares"; // each would give an exercise away
    }
    byId("panel").setAttribute("aria-labelledby", `tab-${state.view}`);
  });
}
