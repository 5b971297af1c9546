// The shapes of the data that the page passes around. Python's side of them is page/bridge/.

/** An even number as text, or "dcj". */
type K = string;
/** A name in Python's registry of views. */
type View = string;

interface ViewFacts {
  title: string;
  controls: string[];
  needs: string[];
  k: K | null;
  mostGenes: number | null;
  /** Whether it can be shown without giving a hidden answer away. */
  canHide: boolean;
}

/** Why a view cannot show an input. */
type Obstacle = "no duplication" | "more copies" | "no blocks" | "too large" | "hidden";

/** The two rooms of the tool. */
type Room = "typed" | "real";

/** The number of a square to switch, or a jump. */
type Move = number | "reset" | "optimum";

/** Where there are files, they count and the texts only show them. */
interface Input {
  texts: string[];
  files: { name: string; data: string }[];
  /** Of each gene in the second genome: 1 for two singular genomes, and otherwise 2 to 6. */
  copies: number;
  format: string;
  names: string[];
  drop: boolean;
  losses: boolean;
  /** With "auto", gene tables are made into blocks and gene orders are not. */
  minBlock: number | "auto" | null;
  columns: string;
  homologColumns: string;
  /** Names or patterns of the sequences to leave out. Older links do not have it. */
  exclude?: string[];
  /** Whether a duplicated genome may come alone. */
  halve: boolean;
  /** A student's own labels a and b for the genes of D. */
  labels?: string;
  /** What was said of the tables, where a link holds only the pair that was made of them. */
  prepared?: { summary: string; warnings: string[] };
}

interface Choices {
  names: string[];
  likely: string[];
}

/** Those of one genome or subgenome. `more` counts the small ones that are not listed. */
interface Sequences {
  genome: string;
  sequences: { name: string; address: string; genes: number; kind: string }[];
  more: number;
}

/** The distance for one N. */
interface ResolutionPoint {
  min_block: number;
  genes: number;
  distance: number;
  lower_bound: number;
}

interface Reading {
  choices: Choices | null;
  formats: string[];
  /** Of each file. What an earlier release kept has none. */
  roles?: string[];
  hasTables: boolean;
  families: number;
  copies: number;
  /** The copies that the data looks like, if that is another number and can be chosen. */
  offer?: number | null;
  /** What a result for four or six copies does not model. */
  oneMultiplication?: string;
  genomes: { name: string; genes: number; linear: number; circular: number }[];
  notes: string[];
  summary: string;
  warnings: string[];
  /** Whether a warning says that the data does not fit the question. */
  isMisfit?: boolean;
  sequences?: Sequences[];
  losses: boolean;
  min_block: number | null;
  /** Whether to offer a choice of the genes that count. */
  canChoose: boolean;
  /** Whether S was typed into the field of D, and D into that of S. */
  exchanged: boolean;
  texts: string[] | null;
  saved: Answer[];
  /** Otherwise S is a halving of D. */
  guided: boolean;
  ancestors: Ancestor[];
}

/** With the names that it has in a saved result. */
interface Ancestor {
  k: K;
  total: number;
  lower_bound: number;
  ancestor: string;
  switches: string;
  /** Whether it may have circles although the input is linear. Old links do not say. */
  allow_circles?: boolean;
  timed_out?: boolean;
  /** The equally good ancestors, and whether the look for them came to its end. */
  others?: number[][];
  others_finished?: boolean;
}

interface Tally {
  distance: number;
  score: number;
  genes: number;
  cycles: number;
  paths: number;
  census: { name: string; count: number; scores: boolean }[];
}

interface Answer extends Tally {
  k: K;
  lowerBound: number;
  optimal: boolean;
  switches: string;
  doubled: { genes: string[]; circular: boolean; name: string }[] | null;
}

/** How far the reading is. */
interface Stage {
  stage: string;
  done: number;
}

/** An input that is on its way. */
interface Opening extends Stage {
  /** Of its files. */
  names?: string[];
  isReal?: boolean;
}

interface Picture {
  svg: string;
  /** The frames on the way from the step before. */
  leadIn: string[];
  /** An empty one keeps its room. */
  beside: string | null;
  below: string | null;
  step: { name: string; sentence: string; number: number; total: number; halves: number[] } | null;
  prediction: Prediction | null;
  page: number;
  pages: number;
  /** The family that the search stands for, if any. */
  gene: string;
  found: Found | null;
  played: Tally | null;
  /** Of an ancestor: from the guide, and to D. */
  distances: [number | null, number] | null;
  /** The chromosomes that are not hidden, in the order in which they are drawn. */
  listing: { S: string[]; D: string[]; hasBases: boolean } | null;
}

/** What a search for a gene has found. */
interface Found {
  text: string;
  /** How many genes match, and the first of them. */
  total: number;
  offers: Mention[];
  /** Whether the text means one gene, and that is not used. */
  isLeftOut: boolean;
  details: GeneDetails | null;
}

/** A gene, with the text that finds it. */
interface Mention {
  key: string;
  id: string;
  name: string;
  where: string;
  isUsed: boolean;
}

interface GeneDetails {
  gene: Mention;
  place: string;
  /** Why, if it is. */
  leftOut: string;
  /** The other genes of its family. */
  orthologs: Mention[];
  /** In S and on each copy: neighbouring genes, and which of them is of the gene's family. */
  rows: { heading: string; note: string; genes: Mention[]; at: number | null }[];
  /** Its homologs that no block pairs it with. */
  strays: Mention[];
}

interface Problem {
  message: string;
  source?: string;
  line?: number | null;
  excerpt?: string;
  notes?: string[];
  incomplete?: boolean;
  /** Of each file, as far as they are known. */
  roles?: string[];
  hasTables?: boolean;
  rows?: [string, number, string][];
  canHalve?: boolean;
  canDrop?: boolean;
  hasLosses?: boolean;
  noBlocks?: boolean;
  /** Whether it is just that an ancestor from a link does not fit the blocks as they are found. */
  isOutdated?: boolean;
  needsColumns?: boolean;
  /** Other copies that suit the data, whether they need losses, and whether it looks like them. */
  fits?: { copies: number; losses: boolean; isLikely: boolean } | null;
  choices?: Choices | null;
  sequences?: Sequences[];
  /** A lone genome, in the field where it belongs. */
  texts?: string[];
}

/** What a link holds beside the input. */
interface Place {
  k: K;
  view: View;
  step: number;
  page: number | null;
  gene: string;
  kind: string;
  moves: Move[];
  hidden: boolean;
  arrangement: Arrangement;
  /** The name of the exercise of a set, if this is one. */
  exercise: string;
}

/** Chromosomes are named as "S:chr1" or "D:chr1". */
interface Arrangement {
  order?: string[];
  flip?: string[];
  hide?: string[];
  /** One chromosome, or one of S and one of D. */
  zoom?: string[];
  unit?: string;
  breakpoints?: boolean;
  /** What figures call S and D. An empty name changes nothing. */
  rename?: string[];
}

interface EngineStatus {
  phase: "downloading" | "starting" | "ready" | "failed";
  fraction: number;
  message: string;
}

/** An input, all that was worked out from it, and where the user is looking. */
interface Visit extends Place {
  room: Room;
  /** As it is in the form. */
  draft: Input;
  /** As it was last submitted. All below belongs to it. */
  input: Input;
  reading: Reading | null;
  answers: Record<K, Answer>;
  ancestors: Record<K, Ancestor>;
  problem: Problem | null;
  paused: boolean;
  /** Whether no view was asked for, so that the reading may choose one. */
  unplaced: boolean;
}

interface State extends Visit {
  /** Each room as it was left. */
  left: Partial<Record<Room, Visit>>;
  /** What the user had typed before an example or a file took its place. */
  replaced: Input | null;
  job: {
    k: K | null;
    first: Answer | null;
    best: Answer | null;
    stage?: Stage;
    bounds?: Bounds[];
    /** In a search for the ancestor: null, and then the best so far. */
    ancestor?: Ancestor | null;
  } | null;
  opening: Opening | null;
  /** The points that are known of an input, by k and N. An N with no block has null. */
  resolution: { input: Input | null; points: Record<string, ResolutionPoint | null> };
  /** A k to search again, although it has an answer. */
  again: K | null;
  /** With what it is a picture of. */
  picture: (Picture & { view: View; k: K; switches: string; hidden: boolean }) | null;
  drawing: boolean;
  width: number;
  height: number;
  presenting: boolean;
  /** Whether the page is a figure in someone else's page. */
  embedded: boolean;
  /** The chapter of the story that was asked for: 0 for its top, null in the tool. */
  chapter: number | null;
  /** Counts the examples that were opened. */
  chosen: number;
  timeLimit: number;
  engine: EngineStatus;
  link: "none" | "ready" | "too long";
}

interface Example {
  id: string;
  chapter: string;
  title: string;
  singular: string;
  duplicated: string;
  notice: string;
  view: View;
  step: number;
  k: K;
  copies: number;
  losses: boolean;
  is_simulated: boolean;
  /** If it is simulated, the name of the file of D. */
  file: string | null;
}

interface Term {
  name: string;
  meaning: string;
  pattern: string;
}

interface Bounds {
  time: number;
  lower: number;
  upper: number;
}

/** With no url, the file is packed into the page. */
interface Asset {
  url?: string;
  integrity?: string;
  size: number;
}

interface Boot {
  input: Input;
  reading: Reading;
  answer: Answer;
  pictures: Record<string, Picture>;
  gallery: Example[];
  glossary: Term[];
  views: Record<View, ViewFacts>;
  profile: K[];
  minBlocks: number[];
  /** One for each copy that D can have. */
  copyLetters: string;
  formats: string[];
  lock: import("pyodide").Lockfile;
  assets: Record<string, Asset>;
  offline: boolean;
}

declare module "pyodide-module" {
  const create: NonNullable<import("pyodide").PyodideConfig["createPyodideModule"]>;
  export default create;
}
