import type { StructField } from "../../types/data-type.js";
import type { Value } from "../../types/value.js";
import { Batch } from "../../vector/batch.js";
import { buildVector, encodeStrings } from "../../vector/build.js";

/** Lays rows out as columns. */
export function batchOfRows(fields: readonly StructField[], rows: readonly (readonly Value[])[]): Batch {
  const columns = fields.map(({ dataType }, column) =>
    dataType.kind === "string"
      ? encodeStrings(rows.map((row) => row[column] as string | null))
      : buildVector(dataType, rows.length, (row) => rows[row][column]),
  );
  return new Batch(columns, rows.length);
}
