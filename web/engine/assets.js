// The runtime's files, from the server or from inside a single-file page. Each is loaded once.
import { boot } from "../boot.js";
import { fromBase64, through, toBase64 } from "../bytes.js";

/** @type {Map<string, Promise<Uint8Array<ArrayBuffer>>>} */
const loaded = new Map();
/** @type {Set<string>} */
const failed = new Set();

/** @param {string} name */
export function load(name) {
  let bytes = loaded.get(name);
  if (!bytes) {
    bytes = read(name).catch(() => {
      loaded.delete(name);
      failed.add(name);
      throw new Error(isSandboxed() ? SANDBOXED : `The file ${name} is missing or damaged.`);
    });
    loaded.set(name, bytes);
  }
  return bytes;
}

/** @param {string} name */
export const loadJson = async (name) => JSON.parse(new TextDecoder().decode(await load(name)));

/** A sandboxed frame has no origin, so the server's files are foreign to it. */
export const isSandboxed = () => boot.offline && window.origin === "null";
const SANDBOXED =
  "The page around this one shuts it in without allow-same-origin. Open it in a tab of its own.";

/** @param {string} name */
async function read(name) {
  const { url, integrity } = boot.assets[name];
  if (!url) {
    const packed = fromBase64(document.getElementById(name)?.textContent ?? "");
    return through(packed, new DecompressionStream("gzip"));
  }
  const response = await fetch(url, { integrity, cache: failed.has(name) ? "reload" : "default" });
  if (!response.ok) throw new Error(response.statusText);
  return new Uint8Array(await response.arrayBuffer());
}

/**
 * All that Python needs to start, loaded side by side.
 * @param {(fraction: number) => void} onProgress
 */
export async function loadRuntime(onProgress) {
  const names = Object.keys(boot.assets).filter((name) => /^pyodide|\.(zip|whl)$/.test(name));
  const total = names.reduce((sum, name) => sum + boot.assets[name].size, 0);
  let done = 0;
  const entries = names.map(async (name) => {
    const bytes = await load(name);
    done += bytes.length;
    onProgress(done / total);
    return /** @type {const} */ ([name, bytes]);
  });
  return Object.fromEntries(await Promise.all(entries));
}

/** Loading it first checks it. From file://, a browser starts only a data: URL as a worker. */
export async function workerAddress() {
  const bytes = await load("worker.js");
  return (
    (!isSandboxed() && boot.assets["worker.js"].url) ||
    `data:text/javascript;base64,${toBase64(bytes)}`
  );
}
