// From batches to the arrays of `toColumns`.
import { withinLimits } from "../../errors/limits.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { DataType, StructField, StructType } from "../../types/data-type.js";
import type { Batch } from "../../vector/batch.js";
import { nullMaskOf } from "../../vector/build.js";
import type { Vector } from "../../vector/vector.js";
import type { NumberArray } from "../typing/output.js";
import { reserveObjects } from "../values/heap-use.js";
import { objectTemplate } from "./make-rows.js";
import { holdResult } from "./hold-result.js";
import type { ToColumnsOptions } from "./options.js";
import { isPlainNumber, type OutputOptions, valueWriter } from "./write-value.js";

type Options = OutputOptions & ToColumnsOptions;

function typedArrayOf(type: DataType, length: number, options: Options): NumberArray | BigInt64Array | undefined {
  switch (type.kind) {
    case "tinyint":
      return new Int8Array(length);
    case "smallint":
      return new Int16Array(length);
    case "int":
      return new Int32Array(length);
    case "bigint":
      return options.bigint === true ? new BigInt64Array(length) : new Float64Array(length);
    case "float":
      return new Float32Array(length);
    case "double":
      return new Float64Array(length);
    default:
      return type.kind === "decimal" && options.decimal === "number" ? new Float64Array(length) : undefined;
  }
}

function refuseNulls(vector: Vector, name: string, firstRow: number): void {
  const row = nullMaskOf(vector)?.indexOf(1) ?? -1;
  if (row < 0) return;
  throw new MullionError(
    "NOT_NULL_ASSERT_VIOLATION",
    `Row ${firstRow + row} of column "${name}" is NULL, which a typed array cannot hold. ` +
      "Fill or drop the NULLs with na.fill or na.drop, or leave out { typed: true }.",
  );
}

function joinColumn({ name, dataType }: StructField, parts: Vector[], length: number, options: Options): unknown {
  const write = valueWriter(dataType, name, options);
  const typed = options.typed === true ? typedArrayOf(dataType, length, options) : undefined;
  if (!typed) reserveObjects(length);
  const column: Record<number, unknown> = typed ?? new Array<unknown>(length);
  let offset = 0;
  for (const part of parts) {
    if (typed) refuseNulls(part, name, offset);
    const numbers = part.kind === "number" && isPlainNumber(dataType, options) ? part : undefined;
    if (numbers && typed) (typed as NumberArray).set(numbers.values, offset);
    else if (numbers) for (let row = 0; row < part.length; row++) column[offset + row] = numbers.get(row);
    else for (let row = 0; row < part.length; row++) column[offset + row] = write(part.get(row));
    offset += part.length;
  }
  return column;
}

export function collectColumns(schema: StructType, batches: Iterable<Batch>, options: Options): object {
  return withinLimits(() => {
    const columns = { ...objectTemplate(schema.names) };
    const result = holdResult(batches, "columns");
    schema.fields.forEach((field, position) => {
      const parts = result.batches.map((batch) => batch.column(position));
      columns[field.name] = joinColumn(field, parts, result.length, options);
    });
    return columns;
  }, options.limits);
}
