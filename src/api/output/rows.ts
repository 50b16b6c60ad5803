// From batches to the rows of `collect` and `toLocalIterator`.
import { iterateWithinLimits, withinLimits } from "../../errors/limits.js";
import type { StructType } from "../../types/data-type.js";
import type { Batch } from "../../vector/batch.js";
import { NULL_CODE, type Vector } from "../../vector/vector.js";
import { reserveObjects } from "../values/heap-use.js";
import { blankObjects, type BlankRow as Row } from "./blank-rows.js";
import { holdResult } from "./hold-result.js";
import { isPlainNumber, type OutputOptions, type ValueWriter, valueWriter } from "./write-value.js";

/** Rows are filled column by column, so few enough at a time that they stay in the processor's cache. */
const CHUNK_LENGTH = 512;

interface Slot {
  readonly key: string | number;
  readonly isPlainNumber: boolean;
  readonly write: ValueWriter;
}

/** Sets one property of each row, from the vector's values at `start` and after. */
function fill(rows: readonly Row[], { key, isPlainNumber, write }: Slot, vector: Vector, start: number): void {
  if (vector.kind === "number" && isPlainNumber) {
    const { values, nulls } = vector;
    for (let i = 0; i < rows.length; i++) {
      rows[i][key] = nulls === undefined || nulls[start + i] === 0 ? values[start + i] : null;
    }
  } else if (vector.kind === "dictionary") {
    const { codes, dictionary } = vector;
    for (let i = 0; i < rows.length; i++) {
      const code = codes[start + i];
      rows[i][key] = code === NULL_CODE ? null : dictionary[code];
    }
  } else {
    for (let i = 0; i < rows.length; i++) rows[i][key] = write(vector.get(start + i));
  }
}

/** Checks the schema at once, and gives the function that turns a batch into rows, a chunk at a time. */
function chunkWriter(schema: StructType, options: OutputOptions): (batch: Batch) => Generator<Row[]> {
  const asArrays = options.arrays === true;
  const slots = schema.fields.map(({ name, dataType }, position) => ({
    key: asArrays ? position : name,
    isPlainNumber: isPlainNumber(dataType, options),
    write: valueWriter(dataType, name, options),
  }));
  const nulls = slots.map(() => null);
  const blanksFor = asArrays ? () => () => nulls.slice() as unknown as Row : blankObjects(schema.names);
  return function* (batch) {
    const blank = blanksFor(batch.length);
    for (let start = 0; start < batch.length; start += CHUNK_LENGTH) {
      const rows = new Array<Row>(Math.min(CHUNK_LENGTH, batch.length - start));
      reserveObjects(slots.length, rows.length);
      for (let i = 0; i < rows.length; i++) rows[i] = blank();
      slots.forEach((slot, position) => fill(rows, slot, batch.column(position), start));
      yield rows;
    }
  };
}

export function collectRows(schema: StructType, batches: Iterable<Batch>, options: OutputOptions): unknown[] {
  return withinLimits(() => {
    const chunksOf = chunkWriter(schema, options);
    const result = holdResult(batches, "rows");
    const rows = new Array<Row>(result.length);
    let filled = 0;
    for (const batch of result.batches) {
      for (const chunk of chunksOf(batch)) for (let i = 0; i < chunk.length; i++) rows[filled++] = chunk[i];
    }
    return rows;
  }, options.limits);
}

/** Holds only the batch at hand. */
export function iterateRows(schema: StructType, batches: Iterable<Batch>, options: OutputOptions): Generator<unknown> {
  const chunksOf = chunkWriter(schema, options);
  return iterateWithinLimits(function* () {
    for (const batch of batches) for (const chunk of chunksOf(batch)) yield* chunk;
  }, options.limits);
}
