import { valuesOf } from "../../vector/build.js";
import { NumberVector } from "../../vector/vector.js";

/** One column of the caller's values: a list of any, or a copy of numbers and NULLs that holds at least one number. */
export type RawColumn = ArrayLike<unknown> | NumberVector;

export function valuesIn(column: RawColumn): ArrayLike<unknown> {
  return column instanceof NumberVector ? valuesOf(column) : column;
}

/** Gathers one column from rows. While it holds only numbers they stay unboxed, and so cost the heap nothing. */
export class ColumnCollector {
  private numbers?: Float64Array;
  /** 1 for each row that has no number yet. */
  private nulls?: Uint8Array;
  private values?: unknown[];

  constructor(private readonly length: number) {}

  /** A row that is never set is NULL. */
  set(row: number, value: unknown): void {
    if (this.values !== undefined) {
      this.values[row] = value;
    } else if (typeof value === "number") {
      (this.numbers ??= new Float64Array(this.length))[row] = value;
      (this.nulls ??= new Uint8Array(this.length).fill(1))[row] = 0;
    } else if (value !== null && value !== undefined) {
      this.values = this.boxed();
      this.values[row] = value;
    }
  }

  column(): RawColumn {
    if (this.values !== undefined || this.numbers === undefined) return this.values ?? this.boxed();
    return new NumberVector(this.numbers, this.nulls?.includes(1) ? this.nulls : undefined);
  }

  private boxed(): unknown[] {
    const values = new Array<unknown>(this.length).fill(null);
    this.numbers?.forEach((number, row) => {
      if (this.nulls?.[row] === 0) values[row] = number;
    });
    return values;
  }
}
