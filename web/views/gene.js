// The search for a gene, and its panel: the genes to choose from, or what is known of one.
import { findGene } from "../state/looking.js";
import { answer, isBare, obstacle, room, state, view, watch } from "../state/store.js";
import { button, byId, control, count, make } from "./dom.js";
import { measure } from "./measure.js";

const field = control("gene");
const panel = byId("gene-panel");
/** An id of at most so many characters, such as 12, would not be understood as a heading. */
const SHORT_ID = 4;
const HINT = "Type an id or a name of S or D, or any part of one.";
const ONLY_IDS = "A saved result has only ids, and no genes of sequences that were left out.";
/** Where the picture of real genomes has room for the panel beside it. */
const wide = matchMedia("(min-width: 64rem)");

/** Connect the search field, and keep the panel current. */
export function showGene() {
  field.oninput = () => findGene(field.value.trim());
  field.addEventListener("keydown", enterOffers);
  panel.addEventListener("keydown", moveInPanel);
  byId("close-gene").onclick = close;
  wide.addEventListener("change", place);
  watch(["gene"], () => {
    if (field.value.trim() !== state.gene) field.value = state.gene;
  });
  watch(["picture"], fill);
  watch(["gene", "picture", "view", "answers", "room", "opening", "presenting"], place);
}

function close() {
  findGene("");
  field.focus();
}

/** @returns {HTMLElement[]} */
const genesInPanel = () => [...byId("gene-body").querySelectorAll("button")];

/**
 * From the field, Enter and the down arrow lead to the first gene in the panel.
 * @param {KeyboardEvent} event
 */
function enterOffers(event) {
  if (panel.hidden || !["Enter", "ArrowDown"].includes(event.key)) return;
  event.preventDefault();
  (genesInPanel()[0] ?? panel).focus();
}

/**
 * The arrows go from gene to gene, and past the ends back to the field. Escape ends the search.
 * @param {KeyboardEvent} event
 */
function moveInPanel(event) {
  if (event.key === "Escape") return close();
  const way = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!way) return;
  event.preventDefault();
  const genes = genesInPanel();
  (genes[genes.findIndex((gene) => gene === event.target) + way] ?? field).focus();
}

/**
 * Show or hide the panel. Beside a real genome it stays for as long as the search, so that the
 * picture keeps its size. Elsewhere it heads the column of extras, when it has something to show.
 */
function place() {
  const hasSearch = view().controls.includes("gene") && answer() && !obstacle() && !isBare();
  const isDrawer = room() === "real" && wide.matches;
  const found = state.picture?.found;
  const hasContent = found && (found.details || found.total > 1);
  panel.hidden = !(state.gene && hasSearch && !state.opening && (isDrawer || hasContent));
  const home = byId(isDrawer ? "stage" : "extras");
  if (panel.parentElement !== home) home.prepend(panel);
  const { classList } = byId("stage");
  if (classList.contains("with-drawer") !== (isDrawer && !panel.hidden)) {
    classList.toggle("with-drawer");
    measure();
  }
  // In the drawer only a screen reader needs the line under the picture.
  byId("gene-status").classList.toggle("unseen", isDrawer || Boolean(found?.details?.gene.isUsed));
}

/** What the panel shows, as text. Its buttons stay, with the focus, while that is the same. */
let shown = "";

function fill() {
  const found = state.picture?.found;
  if (JSON.stringify(found ?? null) === shown) return;
  shown = JSON.stringify(found ?? null);
  const hadFocus = panel.contains(document.activeElement);
  byId("gene-status").hidden = !found;
  byId("gene-status").textContent = found ? outcome(found) : "";
  byId("gene-title").textContent = found ? heading(found) : "Searching…";
  byId("gene-body").replaceChildren(...(found ? body(found) : []));
  panel.scrollTop = 0;
  if (hadFocus) panel.focus();
}

/** @param {Found} found */
function outcome({ total, details, isLeftOut }) {
  if (isLeftOut) return "This gene was read, but is not among those used.";
  if (details) return `Found ${details.gene.id}.`;
  if (total === 1 || state.picture?.gene) return "";
  return total ? `${count(total, "gene")} match. Press ↓ to choose.` : "No such gene.";
}

/** @param {Found} found */
function heading({ total, details }) {
  if (!details) return total ? `${count(total, "gene")} match` : "No such gene";
  const { id, name } = details.gene;
  if (name) return `${name} (${id})`;
  return id.length > SHORT_ID ? id : `Gene ${id}`;
}

/**
 * @param {Found} found
 * @returns {Node[]}
 */
function body({ total, offers, details }) {
  if (!total) return [small(state.reading?.formats.includes("result") ? ONLY_IDS : HINT)];
  if (!details) {
    const more = total - offers.length;
    return [list(offers), ...(more ? [small(`And ${count(more, "other")}. Type more.`)] : [])];
  }
  const { place, leftOut, orthologs, rows, strays } = details;
  const parts = [small(place)];
  if (leftOut) parts.push(make("p", { class: "warning" }, `Left out. ${leftOut}`));
  if (orthologs.length) parts.push(make("h3", {}, "Orthologs"), list(orthologs));
  for (const { heading, note, genes, at } of rows) {
    const items = genes.map((gene, i) => make("li", i === at ? { class: "kin" } : {}, link(gene)));
    parts.push(make("h3", {}, heading), small(note), make("ul", { class: "along" }, ...items));
  }
  if (strays.length) parts.push(make("h3", {}, "Homologs in no block with it"), list(strays));
  if (total > 1) parts.push(make("h3", {}, "Other matches"), list(offers.slice(1)));
  const hasUnused = rows.some(({ genes }) => genes.some(({ isUsed }) => !isUsed));
  return hasUnused ? [...parts, small("Genes in italics are left out.")] : parts;
}

/** @param {string} text */
const small = (text) => make("p", { class: "small" }, text);

/**
 * Genes from here and there, each with its place.
 * @param {Mention[]} genes
 */
function list(genes) {
  const where = (/** @type {Mention} */ gene) => make("span", { class: "small" }, gene.where);
  return make("ul", {}, ...genes.map((gene) => make("li", {}, link(gene), " ", where(gene))));
}

/** @param {Mention} gene */
function link({ key, id, name, isUsed }) {
  const label = name ? `${id} (${name})` : id;
  const attributes = { class: isUsed ? "link" : "link unused", title: label };
  const element = button("", () => findGene(key), attributes);
  element.append(make("bdi", {}, label)); // the style sheet turns the button's direction round
  return element;
}
