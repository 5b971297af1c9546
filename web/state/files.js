// What the page keeps of a file: its content, or of a large annotation just its genes.
import { boot } from "../boot.js";
import { readAsBase64 } from "../bytes.js";
import { state, update } from "./store.js";
import { engine } from "./work.js";

/** The most bytes of a file that is kept whole. */
const MOST = 100e6;
/** The most bytes of an annotation, which is read piece by piece. */
const MOST_STREAMED = 2e9;
/** A file that unpacks to more bytes than this is condensed, if it is an annotation. */
const LARGE = 20e6;
/** An annotation shrinks about so much when it is packed. */
const PACKING = 12;

/**
 * What is kept of a file, in base64. Throws if it is too large or cannot be read.
 * @param {File} file
 * @param {AbortSignal} signal
 */
export async function contentOf(file, signal) {
  const limits = `the page takes ${MOST / 1e6} MB a file, and ${MOST_STREAMED / 1e9} GB of an annotation or a table of hits`;
  const tooLarge = new Error(`${file.name} is too large: ${limits}. The command line takes more.`);
  if (file.size > MOST_STREAMED) throw tooLarge;
  const packed = /\.(b?gz|bz2|xz)$/i.test(file.name);
  const unpackedSize = packed ? file.size * PACKING : file.size;
  if (unpackedSize > LARGE) {
    const genes = await condensed(file, signal);
    if (genes) return genes;
  }
  if (file.size > MOST) throw tooLarge;
  return readAsBase64(file).catch(() => {
    throw new Error(`${file.name} cannot be read. Is it a folder?`);
  });
}

/**
 * Have Python condense an annotation to its genes. Null if the file is no large annotation.
 * @param {File} file
 * @param {AbortSignal} signal
 * @returns {Promise<string | null>}
 */
async function condensed(file, signal) {
  const request = {
    op: "condense",
    name: file.name,
    size: file.size,
    columns: state.draft.columns,
  };
  /** @param {Answer | Stage} news */
  function onProgress(news) {
    if ("stage" in news && state.opening) update({ opening: { ...state.opening, ...news } });
  }
  onProgress({ stage: `Reading ${file.name}`, done: 0 });
  const { data } = await engine.ask(boot.input, request, { signal, onProgress, file });
  return data;
}
