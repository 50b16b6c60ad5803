// Estimates of the memory that rows take, so that a query is refused before it exhausts the heap.
import { noteBuffers, reserveHeap } from "../errors/heap.js";
import { checkLimit } from "../errors/limits.js";
import { MapValue, type Value } from "../types/value.js";
import type { Batch, LazyVector } from "./batch.js";

const SLOT_BYTES = 8;
const HEADER_BYTES = 24;
/** For the objects around one column of one batch. */
const BATCH_BYTES = 256;
const SAMPLE_SIZE = 8;
const LONG_STRING = 256;

function sampledBytes(values: readonly Value[]): number {
  const sampled = Math.min(values.length, SAMPLE_SIZE);
  let bytes = 0;
  for (let i = 0; i < sampled; i++) bytes += valueBytes(values[Math.floor((i * values.length) / sampled)]);
  return values.length * (SLOT_BYTES + bytes / Math.max(sampled, 1));
}

function valueBytes(value: Value): number {
  if (typeof value === "string" || value instanceof Uint8Array) return HEADER_BYTES + value.length;
  if (value instanceof MapValue) return HEADER_BYTES + valueBytes(value.keys) + valueBytes(value.values);
  if (Array.isArray(value)) return 2 * HEADER_BYTES + sampledBytes(value as readonly Value[]);
  return typeof value === "bigint" ? HEADER_BYTES : 0;
}

/** Makes sure of the heap for a value that has just been computed, and gives its size without what is nested in it. */
export function admitValue(value: Value): number {
  if (typeof value === "string") {
    reserveHeap(HEADER_BYTES + 2 * value.length);
    // Until a character is read, a string joined from others takes no room, and the heap would seem to have plenty.
    const isWide = value.length > LONG_STRING && value.charCodeAt(0) > 0xff;
    return isWide ? 2 * value.length : value.length;
  }
  const slots = Array.isArray(value) ? value.length : value instanceof MapValue ? 2 * value.keys.length : 0;
  reserveHeap(HEADER_BYTES + slots * SLOT_BYTES);
  if (!(value instanceof Uint8Array)) return slots * SLOT_BYTES;
  noteBuffers(value.length);
  return value.length;
}

/** A column that is not made yet is taken for one of numbers. */
function columnBytes(column: LazyVector, length: number): number {
  if (typeof column === "function") return length * SLOT_BYTES;
  return column.kind === "boxed" ? sampledBytes(column.values) : column.kind === "constant" ? 0 : length * SLOT_BYTES;
}

/** Counts what one step of a query holds, and refuses more than the limits allow. */
export class Footprint {
  rows = 0;
  private bytes = 0;

  add(batch: Batch): void {
    let bytes = 0;
    for (let index = 0; index < batch.width; index++) bytes += columnBytes(batch.lazyColumn(index), batch.length);
    reserveHeap(BATCH_BYTES * (1 + batch.width));
    noteBuffers(bytes);
    const isFirst = this.rows === 0;
    this.bytes += bytes;
    checkLimit("heldRows", (this.rows += batch.length));
    // One batch is in memory already, and to hold it copies nothing.
    if (!isFirst) checkLimit("heldBytes", this.bytes);
  }
}

/** Reads all the batches that have rows into memory, within the limits. */
export function holdBatches(batches: Iterable<Batch>): Batch[] {
  const footprint = new Footprint();
  const held: Batch[] = [];
  for (const batch of batches) {
    if (batch.length === 0) continue;
    footprint.add(batch);
    held.push(batch);
  }
  return held;
}
