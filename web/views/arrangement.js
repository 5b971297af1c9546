// The controls of the dot plot, the ribbons and the karyotype, and what is pointed at in them.
import { arrange } from "../state/looking.js";
import { state, update, watch } from "../state/store.js";
import { around, byId, control, make } from "./dom.js";

const HINT = "Point at a block to see its genes.";

/** @param {string} key */
const option = (key) => make("option", { value: key }, key.replace(":", " "));
/** The chromosome that the buttons act on, such as "D:chr1". */
const chosen = () => control("chromosome").value;
/** @param {string} key */
const genomeOf = (key) => (key.startsWith("S") ? "S" : "D");

/**
 * Add the chosen chromosome to a list of the arrangement, or take it out.
 * @param {"flip" | "hide"} list
 */
function toggle(list) {
  const names = state.arrangement[list] ?? [];
  const key = chosen();
  arrange({ [list]: names.includes(key) ? names.filter((name) => name !== key) : [...names, key] });
}

/**
 * Exchange the chosen chromosome with its left (-1) or right (1) neighbour in its genome.
 * @param {number} way
 */
function move(way) {
  const { S = [], D = [] } = state.picture?.listing ?? {};
  const order = [...S, ...D];
  const at = order.indexOf(chosen());
  const neighbour = order[at + way];
  if (at < 0 || !neighbour || genomeOf(neighbour) !== genomeOf(chosen())) return;
  [order[at], order[at + way]] = [order[at + way], order[at]];
  arrange({ order });
}

/**
 * Zoom to a chromosome of S and one of D. A genome with none is shown whole.
 * @param {(string | null)[]} keys
 */
function zoomTo(keys) {
  arrange({ zoom: keys.flatMap((key) => key || []) });
}

/** Undo all but the genomes' names. */
function reset() {
  const { rename } = state.arrangement;
  update({ arrangement: rename ? { rename } : {} });
}

function showButtons() {
  const isHidden = state.arrangement.hide?.includes(chosen());
  const siblings = state.picture?.listing?.[genomeOf(chosen())];
  byId("conceal").textContent = isHidden ? "Show" : "Hide";
  control("conceal").disabled = !isHidden && siblings?.length === 1;
}

/** Connect the controls that arrange the chromosomes, and keep them current. */
export function showArrangement() {
  byId("move-left").onclick = () => move(-1);
  byId("move-right").onclick = () => move(1);
  byId("flip").onclick = () => toggle("flip");
  byId("conceal").onclick = () => toggle("hide");
  byId("rearrange").onclick = reset;
  byId("chromosome").onchange = showButtons;
  byId("zoom-s").onchange = byId("zoom-d").onchange = () =>
    zoomTo([control("zoom-s").value, control("zoom-d").value]);
  byId("unit").onchange = () => arrange({ unit: control("unit").value });
  byId("breakpoints").onchange = () => arrange({ breakpoints: control("breakpoints").checked });

  byId("viewport").addEventListener("click", (event) => {
    const cell = around(event, "data-s");
    const bar = around(event, "data-chromosome");
    if (cell) zoomTo(["data-s", "data-d"].map((name) => cell.getAttribute(name)));
    if (bar) control("chromosome").value = bar.getAttribute("data-chromosome") ?? "";
    showButtons();
  });
  byId("viewport").addEventListener("pointerover", ({ target }) => {
    const shape = /** @type {Element} */ (target).closest(":has(> title)");
    byId("pointed").textContent = shape?.querySelector("title")?.textContent ?? HINT;
  });

  watch(["picture", "arrangement"], showMenus);
}

/** Fill the menus with the picture's chromosomes, and set each control as the state has it. */
function showMenus() {
  const { arrangement } = state;
  const listing = state.picture?.listing;
  if (!listing) return;
  const before = chosen();
  const keys = [...listing.D, ...listing.S, ...(arrangement.hide ?? [])];
  byId("chromosome").replaceChildren(...[...new Set(keys)].map(option));
  if (keys.includes(before)) control("chromosome").value = before;
  for (const letter of /** @type {const} */ (["S", "D"])) {
    const select = control(`zoom-${letter.toLowerCase()}`);
    const all = make("option", { value: "" }, `All of ${letter}`);
    select.replaceChildren(all, ...listing[letter].map(option));
    select.value = arrangement.zoom?.find((key) => genomeOf(key) === letter) ?? "";
  }
  byId("unit").hidden = !listing.hasBases;
  control("unit").value = arrangement.unit ?? "";
  control("breakpoints").checked = Boolean(arrangement.breakpoints);
  byId("rearrange").hidden = Object.keys(arrangement).every((wish) => wish === "rename");
  byId("pointed").textContent = HINT;
  showButtons();
}
