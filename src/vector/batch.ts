import type { Vector } from "./vector.js";

/** A column, or the way to make it: gathering waits until something reads the column. */
export type LazyVector = Vector | (() => Vector);

type SharedColumn = (() => Vector) & { readonly shared?: true };

/** Makes the column at most once, however many batches it is passed through. */
function share(make: SharedColumn): SharedColumn {
  if (make.shared) return make;
  let column: LazyVector = make;
  return Object.assign(() => (typeof column === "function" ? (column = column()) : column), { shared: true as const });
}

/** Some rows of a relation, column by column. Columns stand in the order of the plan's output. */
export class Batch {
  private readonly columns: LazyVector[];

  constructor(
    columns: readonly LazyVector[],
    readonly length: number,
  ) {
    this.columns = [...columns];
  }

  get width(): number {
    return this.columns.length;
  }

  column(index: number): Vector {
    const column = this.columns[index];
    return typeof column === "function" ? (this.columns[index] = column()) : column;
  }

  /** A column to pass on to another batch, without making it. */
  lazyColumn(index: number): LazyVector {
    const column = this.columns[index];
    return typeof column === "function" ? (this.columns[index] = share(column)) : column;
  }

  lazyColumns(): LazyVector[] {
    return this.columns.map((_, index) => this.lazyColumn(index));
  }

  /** This batch with more columns after its own. */
  beside(columns: readonly LazyVector[]): Batch {
    return new Batch([...this.lazyColumns(), ...columns], this.length);
  }

  /** Makes every column now, which lets go of the batches that they come from. */
  vectors(): Vector[] {
    return this.columns.map((_, index) => this.column(index));
  }

  take(rows: Int32Array): Batch {
    return new Batch(
      this.columns.map((_, index) => () => this.column(index).take(rows)),
      rows.length,
    );
  }

  slice(start: number, end: number): Batch {
    if (start === 0 && end >= this.length) return this;
    return new Batch(
      this.columns.map((_, index) => () => this.column(index).slice(start, end)),
      Math.min(end, this.length) - start,
    );
  }
}
