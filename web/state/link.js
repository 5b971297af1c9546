// Share links: "#v1." to "#v5." and then base64url of deflated JSON {input, place}.
// Version 2 adds options, views and ancestors. Version 3 adds a student's labels, which change what
// the moves mean. Version 4 adds sequences to leave out, a D in parts and the view of the
// resolution; there a zoom may be to a single chromosome, and holds for the ribbons too.
// Version 5 adds more than two copies, which older releases would take for damage.
// A link is written in the oldest version that can hold it.
import { boot } from "../boot.js";
import { fromBase64, through, toBase64 } from "../bytes.js";
import { isK } from "./store.js";

/** The options that version 2 added, with the values that a link of version 1 means. */
const ADDED_IN_2 = { losses: false, minBlock: null, columns: "", homologColumns: "", halve: false };
/** Mail and chat programs cut longer addresses. */
const LONGEST = 16000;
/** Deflate shrinks about a thousandfold at most, which bounds what a link can unpack to. */
const LONGEST_READ = 4 * LONGEST;
/** Input longer than this is taken not to fit, without the work of compressing it. */
const LONGEST_PACKED = 20 * LONGEST;
const VIEWS_OF_1 = ["graph", "squares", "steps", "chromosomes", "scenario", "profile"];

/**
 * The fragment of a link to this input and place, or null if it would be too long.
 * @param {Input} input
 * @param {Place} place
 * @param {Ancestor[]} ancestors
 */
export async function encode(input, place, ancestors = []) {
  const whole = await pack(input, place, ancestors);
  if (whole || !ancestors.some(({ others }) => others?.length)) return whole;
  // An ancestor's equals can double a link, and can be looked for again.
  const alone = ancestors.map((each) => ({ ...each, others: [], others_finished: false }));
  return pack(input, place, alone);
}

/**
 * Likewise, with all of the ancestors or not at all.
 * @param {Input} input
 * @param {Place} place
 * @param {Ancestor[]} ancestors
 */
async function pack(input, place, ancestors) {
  const parts = [...input.texts, ...input.files.map((file) => file.data)];
  if (parts.reduce((sum, part) => sum + part.length, 0) > LONGEST_PACKED) return null;
  const { version, ...link } = inOldestVersion(input, place, ancestors);
  const packed = await through(JSON.stringify(link), new CompressionStream("deflate"));
  const text = toBase64(packed).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return text.length <= LONGEST ? `#v${version}.${text}` : null;
}

/**
 * The oldest version that can hold all this, and the fields that it has.
 * @param {Input} input
 * @param {Place} place
 * @param {Ancestor[]} ancestors
 */
function inOldestVersion({ labels, exclude, ...input }, { exercise, ...unnamed }, ancestors) {
  // Older releases pass over the name of an exercise, so any version may have it.
  const place = exercise ? { ...unnamed, exercise } : unnamed;
  const { zoom = [] } = place.arrangement;
  const hasNewZoom = zoom.length === 1 || (zoom.length > 0 && place.view === "ribbons");
  const isInParts = input.names[1].includes(",");
  const whole = { input: { ...input, labels, exclude }, place, ancestors };
  if (input.copies > 2) return { version: 5, ...whole };
  if (hasNewZoom || exclude?.length || isInParts || place.view === "resolution") {
    return { version: 4, ...whole };
  }
  if (labels) return { version: 3, input: { ...input, labels }, place, ancestors };
  const { losses, minBlock, prepared, columns, homologColumns, halve, ...old } = input;
  const added =
    losses || minBlock || prepared || columns || homologColumns || halve || ancestors.length;
  const { arrangement, ...oldPlace } = place;
  const isNew = added || Object.keys(arrangement).length || !VIEWS_OF_1.includes(place.view);
  if (isNew) return { version: 2, input, place, ancestors };
  return { version: 1, input: old, place: oldPlace };
}

/**
 * Whether a fragment is a link of any version.
 * @param {string} fragment
 */
export const isLink = (fragment) => /^#v\d+\./.test(fragment);

/**
 * What a link holds. Throws an error, worded for the user, if it is damaged or too new.
 * @param {string} fragment
 * @returns {Promise<{ input: Input, place: Place, ancestors: Ancestor[] }>}
 */
export async function decode(fragment) {
  if (!/^#v[1-5]\./.test(fragment)) {
    throw new Error("This link was made by a newer doubledist. Open it on an updated site.");
  }
  try {
    const text = fragment
      .slice("#v1.".length, LONGEST_READ)
      .replaceAll("-", "+")
      .replaceAll("_", "/");
    const bytes = await through(fromBase64(text), new DecompressionStream("deflate"));
    const link = JSON.parse(new TextDecoder().decode(bytes));
    const input = { ...ADDED_IN_2, ...link.input };
    const place = { arrangement: {}, exercise: "", ...link.place };
    // Before version 4 the ribbons were shown whole, whatever the dot plot was zoomed to.
    if (place.view === "ribbons" && /^#v[1-3]/.test(fragment)) delete place.arrangement.zoom;
    const ancestors = [...(link.ancestors ?? [])];
    if (isWhole(input, place) && ancestors.every(({ k }) => isK(k))) {
      return { input, place, ancestors };
    }
  } catch {
    // The message below says all that is known.
  }
  throw new Error("This link is damaged or cut short. Ask for it again, or for a saved result.");
}

/**
 * Whether each field of a link has the right type. For some damage it throws instead.
 * @param {Input} input
 * @param {Place} place
 */
function isWhole(input, place) {
  const { texts, files, names, format, copies, drop, losses } = input;
  const { minBlock, prepared, columns, homologColumns, labels = "", exclude = [] } = input;
  const { k, view, step, page, gene, kind, moves, hidden, exercise } = place;
  const { order = [], flip = [], hide = [], zoom = [], unit = "" } = place.arrangement;
  const { rename = ["", ""] } = place.arrangement;
  const strings = [
    // `map` throws for what is not a list.
    ...[order, flip, hide, zoom, rename, exclude].flatMap((names) => names.map((name) => name)),
    unit,
    ...texts,
    ...names,
    ...files.flatMap((f) => [f.name, f.data]),
    ...(prepared ? [prepared.summary, ...prepared.warnings] : []),
    format,
    columns,
    homologColumns,
    labels,
    k,
    gene,
    kind,
    exercise,
  ];
  const numbers = [
    copies,
    step,
    page ?? 0,
    minBlock ?? 0,
    ...moves.filter((move) => move !== "reset" && move !== "optimum"),
  ];
  return (
    strings.every((value) => typeof value === "string") &&
    numbers.every(Number.isSafeInteger) &&
    [texts, names, rename].every((pair) => Array.isArray(pair) && pair.length === 2) &&
    [drop, losses, hidden].every((flag) => typeof flag === "boolean") &&
    files.every((file) => atob(file.data).length >= 0) && // throws for what is not base64
    copies >= 1 &&
    copies <= boot.copyLetters.length &&
    isK(k) &&
    Object.hasOwn(boot.views, view)
  );
}
