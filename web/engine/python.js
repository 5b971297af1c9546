// One worker, as the page sees it: a request in, a promise out.

/** An idle worker that takes longer than this to say "started" is dead. */
const PATIENCE = 4000;

export class Python {
  /** The input that this worker holds. @type {Input | null} */
  input = null;
  busy = true;
  #worker;
  /** @type {(reason: Error) => void} */
  #reject = () => {};

  /** @param {string} address */
  constructor(address) {
    this.#worker = new Worker(address, { type: "module" });
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.end(event.message || "its worker failed");
    };
    this.ended = false;
  }

  /**
   * @param {object} message
   * @param {(best: Answer) => void} [onProgress]
   * @returns {Promise<{ value?: any, problem?: Problem, needsHighs?: boolean }>}
   */
  send(message, onProgress) {
    return new Promise((resolve, reject) => {
      if (this.ended) throw new Error("its worker failed");
      const silent = () => this.end("its worker does not answer");
      const watchdog = "request" in message ? setTimeout(silent, PATIENCE) : undefined;
      this.#reject = (reason) => {
        clearTimeout(watchdog);
        reject(reason);
      };
      this.#worker.onmessage = ({ data }) => {
        clearTimeout(watchdog);
        if (data.best) onProgress?.(JSON.parse(data.best));
        if (data.reply) resolve(JSON.parse(data.reply));
        if (data.failure) this.end(data.failure);
      };
      this.#worker.postMessage(message);
    });
  }

  /** After an error that is not the input's, nothing in a runtime can be trusted. @param {string} why */
  end(why) {
    this.ended = true;
    this.#worker.terminate();
    this.#reject(new Error(why));
  }
}
