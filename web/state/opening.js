// Inputs that take a while to get: files, and an ancestor that is to be taken as S.
import { boot } from "../boot.js";
import { readAsBase64 } from "../bytes.js";
import { open, prepare, typed } from "./actions.js";
import { contentOf } from "./files.js";
import { NO_FILES, areLarge } from "./rooms.js";
import { START, ancestor, state } from "./store.js";
import { engine, problemOf } from "./work.js";

/** Two gene tables and their homologs. */
const FILES_OF_A_SET = 3;

/**
 * Read files and solve them, with those of the open ones that they join.
 * @param {File[]} chosen
 */
export async function openFiles(chosen) {
  const opening = {
    stage: "Reading",
    names: chosen.map(({ name }) => name),
    isReal: areLarge(chosen.map(({ size }) => size)),
  };
  const all = await prepare(opening, async (signal) => {
    /** @type {Input["files"]} */
    const files = [];
    for (const file of chosen) files.push({ name: file.name, data: await contentOf(file, signal) });
    return [...(await joinedBy(files)), ...files];
  });
  if (all) useFiles(all);
}

/**
 * The open files that stay when these come. Files add up for as long as they make no pair. In a set
 * of tables, a table is added, or replaces the one of its name.
 * @param {Input["files"]} files
 */
async function joinedBy(files) {
  const { draft, problem, reading } = state;
  const others = draft.files.filter((old) => !files.some(({ data }) => data === old.data));
  const isSet = (reading ?? problem)?.hasTables && draft.files.length > 1;
  const mayJoin = problem?.incomplete || (isSet && files.length < FILES_OF_A_SET);
  const lack = mayJoin && others.length ? await lackOf(files) : null;
  if (!lack) return [];
  if (problem?.incomplete) return others;
  const kept = others.filter((old) => !files.some(({ name }) => name === old.name));
  return lack.hasTables || kept.length < draft.files.length ? kept : [];
}

/**
 * Why these files alone make no pair. Null if they hold two genomes or more, even if their copy
 * numbers are wrong.
 * @param {Input["files"]} files
 */
async function lackOf(files) {
  try {
    await engine.ask({ ...boot.input, files, minBlock: "auto" }, { op: "read" });
    return null;
  } catch (error) {
    const problem = problemOf(error);
    return problem.rows || problem.choices ? null : problem;
  }
}

/**
 * Solve files that have been read, with the form's options. If a set of real genomes has only
 * gained or lost a file, the question stays the same, so that the two numbers can be compared.
 * @param {Input["files"]} files
 */
export function useFiles(files) {
  if (!files.length && state.room === "real") return open(NO_FILES, {});
  const { copies, format, columns, homologColumns } = state.draft;
  const input = { ...typed(["", ""], copies), format, columns, homologColumns, files };
  const isAmended = state.room === "real" && files.some((file) => state.draft.files.includes(file));
  if (isAmended && !state.unplaced) {
    const { minBlock, losses, drop, exclude } = state.draft;
    return open({ ...input, minBlock, losses, drop, exclude }, { k: state.k, view: state.view });
  }
  // Gene tables chose DCJ for themselves, which says nothing of the next files.
  const { k } = state.reading?.hasTables ? (state.left.typed ?? START) : state;
  open({ ...input, minBlock: "auto" }, { k });
}

/** Take the ancestor as S: in the fields if it fits there, and otherwise as a saved result. */
export async function adoptAncestor() {
  const { input, timeLimit, k } = state;
  const request = { op: "adopt", ancestor: ancestor(), timeLimit };
  const adopted = await prepare({ stage: "Taking the ancestor as S" }, async () => {
    const { texts, losses, saved } = await engine.ask(input, request);
    if (texts) return { ...typed(texts, 2), losses };
    const files = [{ name: "ancestor.json", data: await readAsBase64(new Blob([saved])) }];
    return { ...typed(["", ""], 2), files };
  });
  if (adopted) open(adopted, { k });
}
