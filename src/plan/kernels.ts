// What a bound function hands the engine. Kernels are pure, and must take every layout of vector that their types allow.
import type { Value } from "../types/value.js";
import type { Vector } from "../vector/vector.js";

/** Computes a column from the columns of its arguments. */
export type Kernel = (args: readonly Vector[], length: number) => Vector;

/**
 * Evaluates an argument on demand: on every row, or on `rows` alone (which may repeat), giving one value for each.
 * A lambda also takes its `parameters`, each as long as the result.
 */
export type Operand = (rows?: Int32Array, parameters?: readonly Vector[]) => Vector;

/** For a function that decides which rows each argument sees: conditionals, and those that take a lambda. */
export type LazyKernel = (operands: readonly Operand[], length: number) => Vector;

/** Turns each row into any number of rows. `rows` tells, in ascending order, which input row each came from. */
export type GeneratorKernel = (
  args: readonly Vector[],
  length: number,
) => { readonly rows: Int32Array; readonly columns: readonly Vector[] };

/** An aggregate, one row at a time. It sees the rows in order, NULLs included. */
export interface Fold<State = unknown> {
  create(): State;
  /** May change `state` and return it. */
  add(state: State, args: readonly Vector[], row: number): State;
  /** The state of `earlier`'s rows followed by `later`'s. Changes neither. Absent if the aggregate collects its rows. */
  merge?(earlier: State, later: State): State;
  /** Leaves `state` fit for more rows. */
  finish(state: State): Value;
}

/** An aggregate of many groups at once, fed batch by batch. */
export interface GroupedAccumulator {
  /** `groups[row]` is the row's group, below `groupCount`, which never shrinks. */
  add(args: readonly Vector[], groups: Int32Array, groupCount: number): void;
  finish(groupCount: number): Vector;
}

/**
 * Row `i`'s frame is the rows from `starts[i]` up to, not including, `ends[i]`. Neither array ever falls,
 * and no frame ends before it starts.
 */
export interface Frames {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** Rows sorted for one window spec. */
export interface WindowLayout {
  readonly length: number;
  /** The first row of each partition, then `length`. */
  readonly partitionStarts: Int32Array;
  /** 1 at each row that starts a partition, or whose order keys differ from those of the row before. */
  readonly peerStarts: Uint8Array;
  frames(): Frames;
}

/** Computes a window function from its arguments, which stand in the layout's order, as its result does. */
export type WindowKernel = (args: readonly Vector[], layout: WindowLayout) => Vector;

/** Gives one value for each frame, or undefined to decline. There may be more frames than the arguments have rows. */
export type FramedKernel = (args: readonly Vector[], frames: Frames) => Vector | undefined;

export interface AggregateKernel {
  readonly fold: Fold;
  /** Starts a grouped aggregation. */
  readonly grouped: () => GroupedAccumulator;
  /** A faster way over frames than `fold`. */
  readonly framed?: FramedKernel;
}
