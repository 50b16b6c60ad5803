import type { DataType } from "../../types/data-type.js";
import { valueKey } from "../../types/value-key.js";
import type { Value } from "../../types/value.js";
import { buildVector, valuesOf } from "../build.js";
import { admitValue } from "../footprint.js";
import { withoutNegativeZero } from "../negative-zero.js";
import type { Vector } from "../vector.js";
import type { KeyTable } from "./key-table.js";
import { TextTable } from "./text-table.js";

function keyText(value: Value): string | null {
  const text = value === null ? null : String(valueKey(value));
  admitValue(text);
  return text;
}

/** A `KeyTable` for values of any type, which it tells apart by their text. */
export class ValueTable implements KeyTable {
  private readonly texts = new TextTable();
  /** By code. */
  private readonly values: Value[] = [];

  constructor(private readonly type: DataType) {}

  get size(): number {
    return this.texts.size;
  }

  encode(vector: Vector, insert: boolean): Int32Array {
    const values = valuesOf(vector);
    const codes = this.texts.encode(values.map(keyText), insert);
    for (let row = 0; this.values.length < this.size; row++) {
      if (codes[row] === this.values.length) this.values.push(values[row]);
    }
    return codes;
  }

  keysAt(codes: Int32Array): Vector {
    return withoutNegativeZero(
      this.type,
      buildVector(this.type, codes.length, (row) => this.values[codes[row]]),
    );
  }
}
