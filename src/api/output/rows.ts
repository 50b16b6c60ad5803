// From batches to the rows of `collect` and `toLocalIterator`.
import { iterateWithinLimits, withinLimits } from "../../errors/limits.js";
import type { StructField, StructType } from "../../types/data-type.js";
import type { Batch } from "../../vector/batch.js";
import { NULL_CODE, type Vector } from "../../vector/vector.js";
import { reserveObjects } from "../values/heap-use.js";
import { holdResult } from "./hold-result.js";
import { makeArrays, objectMaker } from "./make-rows.js";
import { isPlainNumber, type OutputOptions, valueWriter } from "./write-value.js";

/** Few enough rows that their values stay in the processor's cache between being converted and being stored. */
const CHUNK_LENGTH = 512;

/** Gives the function that turns a column into the JavaScript values of its rows from `start` up to `end`. */
function cellReader(
  { name, dataType }: StructField,
  options: OutputOptions,
): (vector: Vector, start: number, end: number) => ArrayLike<unknown> {
  const isPlain = isPlainNumber(dataType, options);
  const write = valueWriter(dataType, name, options);
  return (vector, start, end) => {
    if (isPlain && vector.kind === "number" && vector.nulls === undefined) return vector.values.subarray(start, end);
    const cells = new Array<unknown>(end - start);
    if (vector.kind === "dictionary") {
      const { codes, dictionary } = vector;
      for (let row = start; row < end; row++)
        cells[row - start] = codes[row] === NULL_CODE ? null : dictionary[codes[row]];
    } else {
      for (let row = start; row < end; row++) cells[row - start] = write(vector.get(row));
    }
    return cells;
  };
}

/** Checks the schema at once, and gives the function that turns a batch into rows, a chunk at a time. */
function chunkWriter(schema: StructType, options: OutputOptions): (batch: Batch) => Generator<unknown[]> {
  const readers = schema.fields.map((field) => cellReader(field, options));
  const makerFor = options.arrays === true ? () => makeArrays : objectMaker(schema.names);
  return function* (batch) {
    const makeRows = makerFor(batch.length);
    for (let start = 0; start < batch.length; start += CHUNK_LENGTH) {
      const end = Math.min(start + CHUNK_LENGTH, batch.length);
      reserveObjects(readers.length, end - start);
      yield makeRows(
        readers.map((read, position) => read(batch.column(position), start, end)),
        end - start,
      );
    }
  };
}

export function collectRows(schema: StructType, batches: Iterable<Batch>, options: OutputOptions): unknown[] {
  return withinLimits(() => {
    const chunksOf = chunkWriter(schema, options);
    const result = holdResult(batches, "rows");
    const rows = new Array<unknown>(result.length);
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
