// The examples.
import { boot } from "../boot.js";
import { loadJson } from "../engine/assets.js";
import { openExample } from "../state/actions.js";
import { state, watch } from "../state/store.js";
import { byId, control, make } from "./dom.js";
import { parse } from "./morph.js";
import { withTerms } from "./terms.js";

const dialog = /** @type {HTMLDialogElement} */ (byId("gallery"));

/** Fill the dialog of examples, and show an example's notice while it is open at its own view. */
export function showGallery() {
  byId("examples").onclick = () => {
    dialog.showModal();
    showThumbnails().catch(() => {}); // the cards work without them
  };
  byId("close-gallery").onclick = () => dialog.close();
  dialog.onclose = () => {
    for (const holder of dialog.querySelectorAll(".thumbnail")) holder.replaceChildren();
  };
  dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());

  for (const chapter of new Set(boot.gallery.map((example) => example.chapter))) {
    const cards = boot.gallery.filter((example) => example.chapter === chapter).map(card);
    byId("cards").append(make("h3", {}, chapter), make("ul", {}, ...cards));
  }

  watch(["input", "view", "hidden"], () => {
    const [singular, duplicated] = state.input.texts;
    const file = state.input.files[1]?.name;
    const example = boot.gallery.find((e) =>
      e.is_simulated ? e.file === file : e.singular === singular && e.duplicated === duplicated,
    );
    byId("notice").hidden = example?.view !== state.view || state.hidden;
    if (!example) return;
    const title = make("strong", {}, `${example.title}. `);
    byId("notice").replaceChildren(title, ...withTerms(example.notice));
  });
}

/**
 * The list item that opens an example.
 * @param {Example} example
 */
function card(example) {
  const element = make(
    "button",
    { type: "button", "data-example": example.id },
    make("span", { class: "thumbnail", "aria-hidden": "true" }),
    make("strong", {}, example.title),
    make("code", {}, `${example.singular}  ·  ${example.duplicated}`),
    make("span", { class: "about" }, example.notice),
  );
  element.onclick = () => {
    dialog.close();
    if (state.presenting) byId("viewport").focus(); // or a clicker's Space would open it again
    openExample(example, control("hide-answers").checked);
  };
  return make("li", {}, element);
}

/** Put a small picture on each card of the open dialog. */
async function showThumbnails() {
  const thumbnails = await loadJson("thumbnails.json");
  for (const holder of dialog.querySelectorAll("[open] .thumbnail:empty")) {
    holder.append(parse(thumbnails[holder.parentElement?.dataset.example ?? ""]));
    const svg = /** @type {SVGSVGElement} */ (holder.firstChild);
    const { x, y, width, height } = svg.getBBox(); // without the room that its words had
    svg.setAttribute("viewBox", `${x - 8} ${y - 8} ${width + 16} ${height + 16}`);
  }
}
