import type { Vector } from "./vector.js";

/** A column, or the way to make it: gathering waits until something reads the column. */
export type LazyVector = Vector | (() => Vector);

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
    return typeof column === "function" ? () => this.column(index) : column;
  }

  lazyColumns(): LazyVector[] {
    return this.columns.map((_, index) => this.lazyColumn(index));
  }

  take(rows: Int32Array): Batch {
    return new Batch(
      this.columns.map((_, index) => () => this.column(index).take(rows)),
      rows.length,
    );
  }

  slice(start: number, end: number): Batch {
    return new Batch(
      this.columns.map((_, index) => () => this.column(index).slice(start, end)),
      Math.min(end, this.length) - start,
    );
  }
}
