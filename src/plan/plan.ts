// The logical plan after analysis, which the optimizer rewrites and the engine runs.
// Ids are unique within an operator's inputs, but one subtree may stand in a plan several times.
import type { ColumnBound, DataSource } from "./data-source.js";
import type { AggregateCall, Attribute, Expression, GeneratorCall, SortKey, WindowExpression } from "./expression.js";

export type Plan =
  | Scan
  | Range
  | Project
  | Filter
  | Sort
  | Limit
  | Tail
  | Sample
  | Aggregate
  | Expand
  | Distinct
  | Window
  | Generate
  | Join
  | Apply
  | Union
  | SetOperation
  | Recursion
  | RecursionInput;

interface Operator {
  readonly output: readonly Attribute[];
}

interface UnaryOperator extends Operator {
  readonly input: Plan;
}

/** Output `i` is the source's column `columns[i]`. */
export interface Scan extends Operator {
  readonly kind: "scan";
  readonly source: DataSource;
  readonly columns: readonly number[];
  /** Passed on to the source. Set by the optimizer. */
  readonly bounds?: readonly ColumnBound[];
}

export interface Range extends Operator {
  readonly kind: "range";
  readonly start: bigint;
  readonly end: bigint;
  readonly step: bigint;
}

/** Output `i` is `expressions[i]`. A column that is passed through keeps its id. */
export interface Project extends UnaryOperator {
  readonly kind: "project";
  readonly expressions: readonly Expression[];
}

export interface Filter extends UnaryOperator {
  readonly kind: "filter";
  readonly condition: Expression;
}

/** Stable. */
export interface Sort extends UnaryOperator {
  readonly kind: "sort";
  readonly keys: readonly SortKey[];
  /** Only so many rows are wanted. Set by the optimizer. */
  readonly limit?: number;
}

/** Skips `offset` rows, then keeps `count`, which may be infinite. */
export interface Limit extends UnaryOperator {
  readonly kind: "limit";
  readonly count: number;
  readonly offset: number;
}

export interface Tail extends UnaryOperator {
  readonly kind: "tail";
  readonly count: number;
}

/** Keeps the rows whose random draw falls from `lowerBound` up to `upperBound`. */
export interface Sample extends UnaryOperator {
  readonly kind: "sample";
  readonly lowerBound: number;
  readonly upperBound: number;
  readonly withReplacement: boolean;
  readonly seed: bigint;
}

/** Outputs the keys, then the aggregates; groups in order of first appearance. With no keys, exactly one row. */
export interface Aggregate extends UnaryOperator {
  readonly kind: "aggregate";
  readonly keys: readonly Expression[];
  readonly aggregates: readonly AggregateCall[];
}

/** Makes one row of each projection from every input row: grouping sets and unpivot. */
export interface Expand extends UnaryOperator {
  readonly kind: "expand";
  readonly projections: readonly (readonly Expression[])[];
}

/** Keeps the first row of each distinct combination of `keys`. */
export interface Distinct extends UnaryOperator {
  readonly kind: "distinct";
  readonly keys: readonly Attribute[];
}

/** Outputs the input's columns, then `functions`, all of which share this partitioning and order; rows leave sorted. */
export interface Window extends UnaryOperator {
  readonly kind: "window";
  readonly functions: readonly WindowExpression[];
  /** Rows whose rank in their partition is above this may be left out. Set by the optimizer. */
  readonly rankLimit?: number;
}

/** Outputs the input's columns, then the generator's. */
export interface Generate extends UnaryOperator {
  readonly kind: "generate";
  readonly generator: GeneratorCall;
}

export type JoinType = "inner" | "left" | "right" | "full" | "semi" | "anti";

/** Outputs the left's columns, then, unless it is a semi or anti join, the right's. No condition means every pair. */
export interface Join extends Operator {
  readonly kind: "join";
  readonly type: JoinType;
  readonly left: Plan;
  readonly right: Plan;
  readonly condition?: Expression;
}

/** What an `Apply` makes of its subquery's rows. All but `lateral` add one column. */
export type SubqueryUse =
  | { readonly kind: "scalar" }
  | { readonly kind: "exists" }
  /**
   * `values` read the left side, and have the types of the subquery's first columns. Where a NULL leaves the answer
   * open it is NULL, unless the optimizer has set `whenUnknown`.
   */
  | { readonly kind: "in"; readonly values: readonly Expression[]; readonly whenUnknown?: boolean }
  /** Adds the subquery's columns; `outer` keeps a row that has no match. */
  | { readonly kind: "lateral"; readonly outer: boolean };

/** For each row on the left, runs the subquery on the right, which may read that row through outer references. */
export interface Apply extends Operator {
  readonly kind: "apply";
  readonly left: Plan;
  readonly right: Plan;
  readonly use: SubqueryUse;
  /** Set by the optimizer in place of outer references, making this a join: a row's subquery is the rows it matches. */
  readonly condition?: Expression;
}

/** UNION ALL, by position. The inputs have the output's types. */
export interface Union extends Operator {
  readonly kind: "union";
  readonly inputs: readonly Plan[];
}

/** By position. The inputs have the output's types. */
export interface SetOperation extends Operator {
  readonly kind: "setOperation";
  readonly operation: "intersect" | "except";
  readonly all: boolean;
  readonly left: Plan;
  readonly right: Plan;
}

/** The rows on the left, then those that the right makes from the last round's rows, until it makes none. */
export interface Recursion extends Operator {
  readonly kind: "recursion";
  readonly id: number;
  readonly left: Plan;
  readonly right: Plan;
  readonly maxLevels: number;
}

/** The last round's rows of the enclosing `Recursion` with this id, by position. */
export interface RecursionInput extends Operator {
  readonly kind: "recursionInput";
  readonly id: number;
}
