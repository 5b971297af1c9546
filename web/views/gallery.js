// The examples, and the exercise.
import { boot } from "../boot.js";
import { openExample, openExercise } from "../state/actions.js";
import { state, watch } from "../state/store.js";
import { byId, make } from "./dom.js";

export function showGallery() {
  const dialog = /** @type {HTMLDialogElement} */ (byId("gallery"));
  byId("examples").onclick = () => dialog.showModal();
  byId("close-gallery").onclick = () => dialog.close();
  dialog.onclick = ({ target }) => target === dialog && dialog.close();
  byId("exercise").onclick = openExercise;

  for (const example of boot.gallery) {
    const card = make(
      "button",
      { type: "button", "data-example": example.id },
      make("strong", {}, example.title),
      make("code", {}, `${example.singular}  ·  ${example.duplicated}`),
      make("span", {}, example.notice),
    );
    card.onclick = () => {
      dialog.close();
      openExample(example);
    };
    byId("cards").append(make("li", {}, card));
  }

  watch(["input", "view"], () => {
    const [singular, duplicated] = state.input.texts;
    const example = boot.gallery.find(
      (e) => e.singular === singular && e.duplicated === duplicated,
    );
    byId("notice").hidden = example?.view !== state.view;
    if (example)
      byId("notice").replaceChildren(make("strong", {}, `${example.title}. `), example.notice);
  });
}
