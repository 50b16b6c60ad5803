/** The worker, as promises. It answers in the order in which it was asked. */
export class Engine {
  #worker;
  #waiting = [];
  #files = [];

  constructor() {
    this.#start();
  }

  query(sql) {
    return this.#ask({ sql });
  }

  async load(file) {
    const request = { fileName: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
    const answer = await this.#ask(request);
    if (answer.error === undefined) this.#files.push(request);
    return answer;
  }

  /** A busy worker can only be ended, so a new one reads the files again. */
  stop() {
    this.#worker.terminate();
    this.#failAll("Stopped. Files are still loaded; views and settings made in SQL are gone.");
    this.#start();
    for (const request of this.#files) this.#ask(request);
  }

  #start() {
    this.#worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    this.#worker.addEventListener("message", ({ data }) => this.#waiting.shift()(data));
    this.#worker.addEventListener("error", ({ message }) => this.#failAll(message ?? "The engine did not load."));
  }

  #failAll(error) {
    for (const resolve of this.#waiting.splice(0)) resolve({ error });
  }

  #ask(request) {
    this.#worker.postMessage(request);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }
}
