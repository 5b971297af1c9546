// The dialog in which the genomes get other names for figures.
import { arrange } from "../state/looking.js";
import { state } from "../state/store.js";
import { byId, control, onEnter } from "./dom.js";

const dialog = /** @type {HTMLDialogElement} */ (byId("naming"));
const fields = [control("name-of-s"), control("name-of-d")];

function open() {
  for (const [i, field] of fields.entries()) {
    field.value = state.arrangement.rename?.[i] ?? "";
    field.placeholder = state.reading?.genomes[i].name ?? "";
  }
  dialog.showModal();
}

function rename() {
  const names = fields.map((field) => field.value.trim());
  arrange({ rename: names.some(Boolean) ? names : [] });
  dialog.close();
}

/** Connect the dialog, and the button that opens it. */
export function enableNaming() {
  byId("open-naming").onclick = open;
  for (const field of fields) onEnter(field, rename);
  byId("rename").onclick = rename;
  byId("close-naming").onclick = () => dialog.close();
}
