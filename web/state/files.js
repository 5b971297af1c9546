// What the page keeps of a file: its content, or of a large annotation just its genes.
import { boot } from "../boot.js";
import { readAsBase64 } from "../bytes.js";
import { state, update } from "./store.js";
import { engine } from "./work.js";

/** Bytes: of any file, of an annotation, and from where on to try whether a file is one. */
const [MOST, MOST_STREAMED, LARGE] = [100e6, 2e9, 20e6];
/** An annotation shrinks about so much when it is packed. */
const PACKING = 12;

/** In base64. @param {File} file @param {AbortSignal} signal */
export async function contentOf(file, signal) {
  const limits = `the page takes ${MOST / 1e6} MB a file, and ${MOST_STREAMED / 1e9} GB of an annotation`;
  const tooLarge = new Error(`${file.name} is too large: ${limits}. The command line takes more.`);
  if (file.size > MOST_STREAMED) throw tooLarge;
  const packed = /\.(b?gz|bz2|xz)$/i.test(file.name);
  const data = file.size * (packed ? PACKING : 1) > LARGE && (await condensed(file, signal));
  if (data) return data;
  if (file.size > MOST) throw tooLarge;
  return readAsBase64(file).catch(() => {
    throw new Error(`${file.name} cannot be read. Is it a folder?`);
  });
}

/** @param {File} file @param {AbortSignal} signal @returns {Promise<string | null>} */
async function condensed(file, signal) {
  const request = {
    op: "condense",
    name: file.name,
    size: file.size,
    columns: state.draft.columns,
  };
  /** @param {Answer | Stage} news */
  const onProgress = (news) => "stage" in news && update({ opening: news });
  update({ opening: { stage: `Reading ${file.name}`, done: 0 }, problem: null });
  const stopped = new Promise((_, reject) => signal.addEventListener("abort", reject));
  stopped.catch(() => {});
  try {
    return (
      await Promise.race([engine.ask(boot.input, request, { signal, onProgress, file }), stopped])
    ).data;
  } finally {
    update({ opening: null });
  }
}
