// The link and the downloads.
import { fragment } from "../state/history.js";
import { ancestor, answer, isEdited, obstacle, profile, state, watch } from "../state/store.js";
import { drawRequest, engine, essentials, fail } from "../state/work.js";
import { byId, control, make } from "./dom.js";
import { copyText, saveFile } from "./handing.js";

/** Older iPads refuse larger canvases. */
const MOST_PIXELS = 16e6;
const LONGEST_SIDE = 16000;

/** @param {object} request */
const ask = (request) => engine.ask(state.input, request);
/** @param {Answer} shown */
const figure = async (shown) => (await ask(drawRequest(shown, true))).svg;

/** @param {string} table @returns {(shown: Answer) => Promise<string>} */
const tsv = (table) => async (shown) =>
  (await ask({ op: "table", table, answer: essentials(shown) })).text;

/**
 * What makes each kind of download. Its button has the id "save-" and the kind.
 * @type {Record<string, (shown: Answer) => Promise<BlobPart>>}
 */
const DOWNLOADS = {
  svg: figure,
  png: async (shown) => rasterise(await figure(shown)),
  json: async (shown) => {
    // Of real genomes, the last answer is the one that the file opens at.
    const isLast = (/** @type {Answer} */ { k }) =>
      Boolean(state.reading?.summary) && k === shown.k;
    const inOrder = [...profile().filter((each) => !isLast(each)), ...profile().filter(isLast)];
    const answers = inOrder.map(essentials);
    return (await ask({ op: "save", answers, ancestors: Object.values(state.ancestors) })).text;
  },
  unimog: async (shown) => (await ask({ op: "witness", answer: essentials(shown) })).text,
  blocks: tsv("blocks"),
  orthologs: tsv("orthologs"),
  "ancestor-order": async () => ancestor()?.ancestor ?? "",
  "ancestor-genes": async () => (await ask({ op: "ancestor table", ancestor: ancestor() })).text,
};

/** Connect the buttons that copy and download, and offer those that fit what is shown. */
export function showSharing() {
  for (const kind of Object.keys(DOWNLOADS)) byId(`save-${kind}`).onclick = () => download(kind);
  byId("save-instead").onclick = () => download("json");
  byId("copy-link").onclick = () => copyLink((link) => link);
  byId("embed").onclick = () => copyLink(embedded);
  byId("copy-quote").onclick = () => copy(quote());
  watch(["input", "draft"], () => (byId("to-copy").hidden = true));
  watch(["link", "answers", "ancestors", "k", "view", "hidden", "draft", "opening"], offer);
}

/** Offer the ways to share and the downloads that fit what is shown. */
function offer() {
  control("share").disabled = control("download").disabled = !answer() || Boolean(state.opening);
  // A link that holds the pair alone has neither the ids nor the positions of its genes.
  byId("save-blocks").hidden = byId("save-orthologs").hidden = Boolean(state.input.prepared);
  byId("save-ancestor-order").hidden = byId("save-ancestor-genes").hidden = !ancestor();
  const isTooLong = state.link === "too long" && !isEdited();
  byId("too-long").hidden = byId("save-instead").hidden = !isTooLong;
  byId("copy-link").hidden = byId("embed").hidden = isTooLong;
  for (const kind of Object.keys(DOWNLOADS)) {
    const isFigure = ["svg", "png"].includes(kind);
    const isBarred = isFigure ? Boolean(obstacle()) : state.hidden;
    control(`save-${kind}`).disabled = isBarred || isEdited();
  }
}

/** The line to quote. Its warnings and its note go wherever it goes. */
function quote() {
  const warnings = (state.reading?.warnings ?? []).map((warning) => `Warning: ${warning}`);
  const line = `${byId("quote").textContent} ${state.reading?.oneMultiplication ?? ""}`.trim();
  return (state.reading?.isMisfit ? [...warnings, line] : [line, ...warnings]).join(" ");
}

/**
 * The markup of a frame that shows a link. It has no sandbox, as Python needs its own origin.
 * @param {string} link
 */
function embedded(link) {
  const frame = { src: link, title: "doubledist", width: "100%", height: "560" };
  return make("iframe", { ...frame, allow: "clipboard-write; fullscreen" }).outerHTML;
}

/**
 * Copy the link, as `wrap` writes it.
 * @param {(link: string) => string} wrap
 */
async function copyLink(wrap) {
  const hash = await fragment();
  if (hash === null) tell("This input is too big for a link.");
  else copy(wrap(location.href.split("#")[0] + hash));
}

/** @param {string} text */
async function copy(text) {
  const isCopied = await copyText(text, control("to-copy"));
  byId("to-copy").hidden = isCopied;
  tell(isCopied ? "Copied." : "Copy it from here:");
}

/**
 * Say for a moment how copying went.
 * @param {string} words
 */
function tell(words) {
  byId("copied").textContent = words;
  setTimeout(() => (byId("copied").textContent = ""), 4000);
}

/**
 * The name of a download's file.
 * @param {string} kind
 * @param {K} k
 */
function fileName(kind, k) {
  const measure = k === "dcj" ? "dcj" : `sigma${k}`;
  if (kind === "svg" || kind === "png") return `${measure}-${state.view}.${kind}`;
  if (kind === "json") return "result.json";
  if (kind === "unimog") return `${measure}-witness.unimog`;
  if (kind === "ancestor-order") return `${measure}-ancestor.unimog`;
  return `${measure}-${kind}.tsv`;
}

/**
 * Make a file of this kind, and hand it to the browser.
 * @param {string} kind
 */
async function download(kind) {
  const shown = answer();
  if (!shown) return;
  const name = fileName(kind, shown.k);
  try {
    saveFile(`doubledist-${name}`, await DOWNLOADS[kind](shown));
  } catch (error) {
    fail(error);
  }
}

/**
 * A PNG of a figure, at three times its size if a canvas can be that large.
 * @param {string} svg
 * @returns {Promise<Blob>}
 */
async function rasterise(svg) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const { width, height } = image;
  const scale = Math.min(
    3,
    Math.sqrt(MOST_PIXELS / width / height),
    LONGEST_SIDE / Math.max(width, height),
  );
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
