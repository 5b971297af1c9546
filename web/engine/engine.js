// Sends the page's requests to Python. Two workers share them, so the page can draw during a
// search, and when Cancel ends one worker, the other is ready at once.
import { boot } from "../boot.js";
import { load, loadRuntime, workerAddress } from "./assets.js";
import { Python } from "./python.js";

const WORKERS = 2;
/** Milliseconds that a cancelled request gets to end by itself, which spares a restart. */
const GRACE = 300;
/** Milliseconds to wait for each character of files: about a third of what reading them takes. */
const PATIENCE = 0.001;
/** How full the progress bar is at each stage of the start. */
const BAR = { downloaded: 0.7, starting: 0.8 };

/** Python refused the input, for the reason in `problem`. The worker can go on. */
export class Refusal extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.message);
    this.problem = problem;
  }
}

/** The pool of workers. It replaces those that die or are ended. */
export class Engine {
  /** @type {Python[]} */
  #workers = [];
  /** Requests that wait for a change among the workers. @type {(() => void)[]} */
  #waiting = [];
  /** Workers that will soon be done, and are waited for. @type {Set<Python>} */
  #brief = new Set();
  #starting = false;
  #onStatus;

  /** @param {(status: EngineStatus) => void} onStatus */
  constructor(onStatus) {
    this.#onStatus = onStatus;
  }

  /** Start workers, one after the other, until there are enough. After a failure, call it again. */
  async start() {
    if (this.#starting) return;
    this.#starting = true;
    // The user hears of a start or a failure only while no worker is there to answer.
    /** @type {(phase: EngineStatus["phase"], fraction: number, message?: string) => void} */
    const tell = (phase, fraction, message = "") => {
      if (phase === "ready" || !this.#alive().length) this.#onStatus({ phase, fraction, message });
    };
    let failed = false;
    try {
      while (this.#alive().length < WORKERS) {
        tell("downloading", 0);
        const runtime = loadRuntime((part) => {
          if (!failed) tell("downloading", BAR.downloaded * part);
        });
        runtime.catch(() => {}); // reported below, once the worker is under way
        const python = new Python(await workerAddress());
        try {
          const files = await runtime;
          tell("starting", BAR.starting);
          await python.send({ files, lock: boot.lock });
        } catch (error) {
          python.end("");
          throw error;
        }
        this.#workers.push(python);
        this.#release(python);
        tell("ready", 1);
      }
    } catch (error) {
      failed = true;
      tell("failed", 0, /** @type {Error} */ (error).message);
    }
    this.#starting = false;
  }

  /**
   * Send a request about an input, and return Python's answer. If the worker dies, the request goes
   * to another. Throws a Refusal if the input cannot be used. Other requests about the same files
   * wait for one that `isBrief`: that is quicker than to have the second worker read them too.
   * @param {Input} input
   * @param {object} request
   * @param {{ signal?: AbortSignal, onProgress?: (news: Answer | Stage) => void, file?: Blob, isBrief?: boolean }} [options]
   * @returns {Promise<any>}
   */
  async ask(input, request, { signal, onProgress, file, isBrief = false } = {}) {
    for (let attempt = 1; ; attempt++) {
      const python = await this.#acquire(input, signal);
      if (isBrief) this.#brief.add(python);
      let timer = 0;
      const end = () => (this.#brief.has(python) ? cancel() : python.end("cancelled"));
      const cancel = () => void (timer = window.setTimeout(end, GRACE));
      signal?.addEventListener("abort", cancel);
      try {
        const reply = await converse(python, input, request, file, (best) => {
          if (!signal?.aborted) onProgress?.(best);
        });
        signal?.throwIfAborted();
        if (reply.problem) throw new Refusal(reply.problem);
        return reply.value;
      } catch (error) {
        signal?.throwIfAborted();
        if (!python.ended) throw error;
        if (attempt > WORKERS) {
          const why = /** @type {Error} */ (error).message;
          throw new Error(`Python stopped (${why}) and was restarted. Your input is unchanged.`, {
            cause: error,
          });
        }
      } finally {
        clearTimeout(timer);
        signal?.removeEventListener("abort", cancel);
        this.#release(python);
        if (python.ended) this.start();
      }
    }
  }

  /** Forget the workers that have ended, and return the others. */
  #alive() {
    this.#workers = this.#workers.filter((python) => !python.ended);
    return this.#workers;
  }

  /**
   * Wait for an idle worker and reserve it. One that holds this input, or its files, is preferred.
   * @param {Input} input
   * @param {AbortSignal} [signal]
   */
  async #acquire(input, signal) {
    const hasFiles = (/** @type {Python} */ each) =>
      input.files.length > 0 && each.input?.files === input.files;
    // Other copies are mostly chosen while the first answer is still being solved or drawn.
    for (const python of this.#alive().filter(hasFiles)) {
      if (python.busy && python.input?.copies !== input.copies) this.#expect(python, input);
    }
    for (;;) {
      signal?.throwIfAborted();
      if (this.#workers.some((python) => python.ended)) this.start();
      const idle = this.#alive().filter((python) => !python.busy);
      const ready = idle.find((python) => python.input === input) ?? idle.find(hasFiles);
      const python = ready ?? ([...this.#brief].some(hasFiles) ? undefined : idle[0]);
      if (python) {
        python.busy = true;
        return python;
      }
      await new Promise((resolve) => this.#waiting.push(() => resolve(undefined)));
    }
  }

  /**
   * Take a busy worker for one that will soon be done, for less time than reading its files takes.
   * @param {Python} python
   * @param {Input} input
   */
  #expect(python, { files }) {
    this.#brief.add(python);
    const size = files.reduce((sum, { data }) => sum + data.length, 0);
    setTimeout(() => this.#stopExpecting(python), PATIENCE * size);
  }

  /**
   * Mark a worker as idle, and wake the requests that wait for one.
   * @param {Python} python
   */
  #release(python) {
    python.busy = false;
    this.#stopExpecting(python);
  }

  /** @param {Python} python */
  #stopExpecting(python) {
    this.#brief.delete(python);
    for (const wake of this.#waiting.splice(0)) wake();
  }
}

/**
 * Put one request to one worker, with what it lacks: the input at once, and HiGHS when it asks.
 * @param {Python} python
 * @param {Input} input
 * @param {object} question
 * @param {Blob | undefined} file
 * @param {(news: Answer | Stage) => void} onProgress
 */
async function converse(python, input, question, file, onProgress) {
  const request = JSON.stringify(question);
  const known = python.input === input;
  python.input = input;
  const reply = await python.send({ request, input: known ? null : input, file }, onProgress);
  return reply.needsHighs
    ? python.send({ request, highs: await load("highs.wasm") }, onProgress)
    : reply;
}
