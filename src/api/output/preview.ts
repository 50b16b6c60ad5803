// The first rows of a result as text, for `show` and `toHTML`.
import type { StructType } from "../../types/data-type.js";
import { textOf } from "../../types/value-text.js";
import type { Batch } from "../../vector/batch.js";
import { reserveObjects } from "../values/heap-use.js";
import { holdResult } from "./hold-result.js";

export interface Preview {
  readonly names: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** Says that rows were left out, if any were. */
  readonly footer: string;
}

/** `batches` must hold one row more than `n` if the result does, which is how the footer knows. */
export function previewOf(schema: StructType, batches: Iterable<Batch>, n: number, timeZone: string): Preview {
  const writers = schema.fields.map((field) => textOf(field.dataType, timeZone, "show"));
  const result = holdResult(batches, "rows");
  const rows: string[][] = [];
  for (const batch of result.batches) {
    for (let row = 0; row < batch.length && rows.length < n; row++) {
      reserveObjects(writers.length);
      rows.push(writers.map((write, position) => write(batch.column(position).get(row))));
    }
  }
  const footer = result.length > n ? `only showing top ${n} ${n === 1 ? "row" : "rows"}` : "";
  return { names: schema.names, rows, footer };
}
