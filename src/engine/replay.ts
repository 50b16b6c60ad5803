import type { Batch } from "../vector/batch.js";
import { Footprint } from "../vector/footprint.js";

/** Lets several readers go through one stream of batches, which runs once, and only as far as the furthest reads. */
export class Replay implements Iterable<Batch> {
  private readonly batches: Batch[] = [];
  private readonly footprint = new Footprint();
  private readonly source: Iterator<Batch>;

  constructor(source: Iterable<Batch>) {
    this.source = source[Symbol.iterator]();
  }

  *[Symbol.iterator](): Generator<Batch> {
    for (let next = 0; next < this.batches.length || this.advance(); next++) yield this.batches[next];
  }

  /** Lets the stream release what it holds, such as an open file. */
  close(): void {
    this.source.return?.();
  }

  private advance(): boolean {
    const next = this.source.next();
    if (next.done === true) return false;
    this.footprint.add(next.value);
    this.batches.push(next.value);
    return true;
  }
}
