// The input: two fields, k and the options.
import { boot } from "../boot.js";
import * as act from "../state/actions.js";
import { chooseK } from "../state/looking.js";
import { isK, mode, shownK, state, update, watch } from "../state/store.js";
import { byId, control, count, make, onEnter } from "./dom.js";

/** The two text fields, for S and for D. */
export const FIELDS = ["first", "second"].map(
  (id) => /** @type {HTMLTextAreaElement} */ (byId(id)),
);
const S_AND_D = { labels: ["Singular genome", "Duplicated genome"], letters: ["S", "D"] };
const TWO_SINGULAR = { labels: ["First genome", "Second genome"], letters: ["S₁", "S₂"] };
const HINTS = ["Type or paste one genome, or both", "Type or paste the other genome"];

/** Connect the form, and keep it as the draft is. */
export function showForm() {
  listen();
  watch(["draft", "replaced", "reading"], showDraft);
  watch(["k", "view", "input", "hidden"], showK);
  watch(["job", "opening"], () => (byId("cancel").hidden = !state.job && !state.opening));
  watch(["opening"], () => (control("solve").disabled = Boolean(state.opening)));
  watch(["timeLimit"], () => (control("time-limit").value = String(state.timeLimit)));
  watch(["reading", "opening", "hidden"], showReading);
}

/** Set the menu of k. A k that it does not list goes into the field beside it. */
function showK() {
  const menu = /** @type {HTMLSelectElement} */ (byId("k"));
  const listed = [...menu.options].some(({ value }) => value === shownK());
  menu.value = listed ? shownK() : "other";
  if (!listed) control("other-k").value = state.k;
  byId("other-k").hidden = listed;
}

/** Check k, and solve. */
function submit() {
  const source = control("k").value === "other" ? control("other-k") : control("k");
  const k = source.value.trim().toLowerCase();
  if (!isK(k)) {
    update({ problem: { message: `Choose a positive even number for k, not "${k}".` } });
    return;
  }
  if (k !== shownK()) chooseK(k);
  act.solve();
}

function listen() {
  for (const field of FIELDS) {
    field.oninput = () => act.type(FIELDS.map(({ value }) => value));
    field.onkeydown = (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) act.solve();
    };
  }
  byId("form").onsubmit = (event) => {
    event.preventDefault();
    submit();
  };
  byId("solve").onclick = submit;
  for (const id of ["other-k", "time-limit", "columns", "homolog-columns"]) {
    onEnter(byId(id), () => {
      byId(id).dispatchEvent(new Event("change"));
      submit();
    });
  }
  byId("k").onchange = () => {
    byId("other-k").hidden = control("k").value !== "other";
    if (control("k").value !== "other") chooseK(control("k").value);
  };
  byId("cancel").onclick = act.cancel;
  byId("bring-back").onclick = act.bringBack;
  byId("format").append(...boot.formats.map((name) => make("option", {}, name)));
  byId("format").onchange = () => act.configure({ format: control("format").value });
  byId("columns").onchange = byId("homolog-columns").onchange = () =>
    act.configure({
      columns: control("columns").value.trim(),
      homologColumns: control("homolog-columns").value.trim(),
    });
  byId("time-limit").onchange = () => {
    const seconds = control("time-limit").valueAsNumber;
    if (seconds >= 0) update({ timeLimit: seconds });
    else control("time-limit").value = String(state.timeLimit);
  };
}

/** Put the draft into the fields and the options. */
function showDraft() {
  const { texts, files, format, columns, homologColumns } = state.draft;
  const copies = mode();
  const { labels, letters } = copies === 1 ? TWO_SINGULAR : S_AND_D;
  const large = state.reading
    ? "Too large to edit here. Type to start afresh."
    : "Type to start afresh.";
  FIELDS.forEach((field, i) => {
    if (field.value !== texts[i]) field.value = texts[i];
    field.classList.toggle("long", texts[i].length > 200);
    field.placeholder = files.length ? large : HINTS[i];
    field.labels[0].textContent = labels[i];
    byId(`${field.id}-letter`).textContent = letters[i];
    byId(`${field.id}-about`).hidden = copies === 1;
  });
  control("format").value = format;
  control("columns").value = columns;
  control("homolog-columns").value = homologColumns;
  byId("bring-back").hidden = !state.replaced;
}

/** Say what was read, and what was assumed in reading it. */
function showReading() {
  const { reading } = state;
  const isPlain = !state.input.files.length && (!reading?.notes.length || state.hidden);
  byId("reading").hidden = !reading || isPlain || Boolean(state.opening);
  if (!reading) return;
  const { families, formats, genomes, notes } = reading;
  const what = count(families, "family", "families");
  const assumed = notes.length ? `, ${count(notes.length, "note")}` : "";
  byId("reading-summary").textContent =
    `Read ${what} (${[...new Set(formats)].join(", ")})${assumed}`;
  const roles = reading.copies > 1 ? ["singular", "duplicated"] : ["first", "second"];
  const chromosomes = genomes.map(
    ({ name, linear, circular }, i) =>
      `${name} (${roles[i]}): ${linear} linear and ${count(circular, "circular chromosome")}`,
  );
  byId("reading-notes").replaceChildren(
    ...[...chromosomes, ...notes].map((line) => make("li", {}, line)),
  );
  // What was assumed of a small file may surprise. Real genomes have their warnings for that.
  const isSmallFile = state.input.files.length > 0 && state.room === "typed";
  byId("reading").toggleAttribute("open", isSmallFile && notes.length > 0);
}
