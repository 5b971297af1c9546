// The shapes of the data that the page passes around. Python's side of them is bridge/.

/** An even number as text, or "dcj". */
type K = string;
type View = "graph" | "squares" | "steps" | "chromosomes" | "scenario" | "profile";
/** The number of a square to switch, or a jump. */
type Move = number | "reset" | "optimum";

/** Where there are files, they count and the texts only show them. */
interface Input {
  texts: string[];
  files: { name: string; data: string }[];
  copies: 1 | 2;
  format: string;
  names: string[];
  drop: boolean;
  losses: boolean;
  /** With "auto", gene tables are made into blocks and gene orders are not. */
  minBlock: number | "auto" | null;
  /** What was said of the tables, where a link holds only the pair that was made of them. */
  prepared?: { summary: string; warnings: string[] };
}

interface Choices {
  names: string[];
  likely: string[];
}

interface Reading {
  choices: Choices | null;
  formats: string[];
  families: number;
  copies: 1 | 2;
  genomes: { name: string; genes: number; linear: number; circular: number }[];
  notes: string[];
  summary: string;
  warnings: string[];
  losses: boolean;
  min_block: number | null;
  /** Whether to offer a choice of the genes that count. */
  canChoose: boolean;
  texts: string[] | null;
  saved: Answer[];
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

interface Picture {
  svg: string;
  beside: string | null;
  hasMargin: boolean;
  name: string;
  sentence: string;
  step: number;
  steps: number;
  page: number;
  pages: number;
  /** The family that the search stands for. */
  gene: string;
  geneFound: boolean;
  played: Tally | null;
}

interface Problem {
  message: string;
  source?: string;
  line?: number | null;
  excerpt?: string;
  notes?: string[];
  incomplete?: boolean;
  rows?: [string, number, string][];
  canDrop?: boolean;
  hasLosses?: boolean;
  noBlocks?: boolean;
  /** The mode that the data is right for. */
  fitsMode?: 1 | 2 | null;
  choices?: Choices | null;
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
}

interface EngineStatus {
  phase: "downloading" | "starting" | "ready" | "failed";
  fraction: number;
  message: string;
}

interface State extends Place {
  /** As it is in the form. */
  draft: Input;
  /** What the user had typed before an example or a file took its place. */
  replaced: Input | null;
  /** As it was last submitted. All below belongs to it. */
  input: Input;
  reading: Reading | null;
  answers: Record<K, Answer>;
  problem: Problem | null;
  job: { k: K | null; first: Answer | null; best: Answer | null; stage?: Stage } | null;
  paused: boolean;
  /** A k to search again, although it has an answer. */
  again: K | null;
  picture: (Picture & { view: View }) | null;
  drawing: boolean;
  width: number;
  timeLimit: number;
  engine: EngineStatus;
  link: "none" | "ready" | "too long";
}

interface Example {
  id: string;
  title: string;
  singular: string;
  duplicated: string;
  notice: string;
  view: View;
  step: number;
  k: K;
  copies: 1 | 2;
  losses: boolean;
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
  profile: K[];
  formats: string[];
  lock: import("pyodide").Lockfile;
  assets: Record<string, Asset>;
  offline: boolean;
}

declare module "pyodide-module" {
  const create: NonNullable<import("pyodide").PyodideConfig["createPyodideModule"]>;
  export default create;
}
