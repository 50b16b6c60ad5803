import { tableFromIPC } from "@uwdata/flechette";
import { MullionError } from "../../errors/mullion-error.js";
import { type DataType, StructType } from "../../types/data-type.js";
import { Batch } from "../../vector/batch.js";
import { buildVector, encodeStrings, valuesOf } from "../../vector/build.js";
import type { Vector } from "../../vector/vector.js";
import { type ArrowField, fromArrowField } from "./arrow-types.js";
import { type ArrowArray, arrayReader } from "./read-array.js";
import { verifyIpc } from "./verify-ipc.js";

/** A table of Flechette's or of Apache Arrow's. */
interface ArrowTable {
  readonly schema: { readonly fields: readonly ArrowField[] };
  getChildAt(index: number): { readonly data: readonly ArrowArray[] };
}

export interface ArrowRows {
  readonly schema: StructType;
  readonly batches: Batch[];
}

function vectorOfArray(type: DataType, array: ArrowArray): Vector {
  const vector = buildVector(type, array.length, arrayReader(array));
  return type.kind === "string" ? encodeStrings(valuesOf(vector) as readonly (string | null)[]) : vector;
}

function rowsOf(table: ArrowTable): ArrowRows {
  const schema = new StructType(table.schema.fields.map(fromArrowField));
  const columns = schema.fields.map((_, index) => table.getChildAt(index).data);
  const batches = (columns.at(0) ?? []).map(({ length }, part) => {
    if (columns.some((arrays) => arrays[part].length !== length)) throw new Error("The columns differ in length.");
    return new Batch(
      schema.fields.map((field, i) => vectorOfArray(field.dataType, columns[i][part])),
      length,
    );
  });
  return { schema, batches };
}

function parse(bytes: Uint8Array): object {
  verifyIpc(bytes);
  // Flechette lays typed arrays over the bytes, which must then be aligned.
  return tableFromIPC(bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes), {
    useBigInt: true,
    useBigIntTimestamp: true,
    useDecimalInt: true,
  });
}

/** Copies the rows out of IPC bytes (a stream or a file), or out of a table of Flechette's or of Apache Arrow's. */
export function decodeArrow(source: Uint8Array | object): ArrowRows {
  try {
    return rowsOf((source instanceof Uint8Array ? parse(source) : source) as ArrowTable);
  } catch (cause) {
    if (cause instanceof MullionError) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    const message = `Cannot read the Arrow data, which must be a table or whole, uncompressed IPC bytes. ${reason}`;
    throw new MullionError("INVALID_ARROW_DATA", message, { cause });
  }
}
