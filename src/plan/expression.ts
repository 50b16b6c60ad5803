// Expressions after analysis: every name is resolved, every argument has the type that its function takes.
import { type DataType, STRING, type StructField } from "../types/data-type.js";
import type { Value } from "../types/value.js";
import type { AggregateKernel, GeneratorKernel, Kernel, LazyKernel, WindowKernel } from "./kernels.js";
import type { Plan } from "./plan.js";
import type { Relation } from "./relation.js";
import type { SubqueryTerm } from "./term.js";

export type Expression =
  | Literal
  | Attribute
  | OuterReference
  | Cast
  | Call
  | Lambda
  // The rest stand only at the top of their own operator's expressions, once analysis is done.
  | AggregateCall
  | WindowFunctionCall
  | WindowExpression
  | GeneratorCall;

interface Typed {
  readonly type: DataType;
  readonly nullable: boolean;
}

export interface Literal extends Typed {
  readonly kind: "literal";
  readonly value: Value;
  /** In a generated column name, where that hangs on the session's time zone. */
  readonly label?: string;
}

/** A column of an operator's input, or a lambda's parameter. `id` identifies it; `name` is only for people. */
export interface Attribute extends Typed {
  readonly kind: "attribute";
  readonly id: number;
  readonly name: string;
  readonly metadata?: StructField["metadata"];
}

/** Inside a correlated subquery, a column of an enclosing query's current row. */
export interface OuterReference extends Typed {
  readonly kind: "outer";
  readonly attribute: Attribute;
}

export interface Cast extends Typed {
  readonly kind: "cast";
  readonly child: Expression;
  readonly mode: "ansi" | "legacy" | "try";
  /** Added by coercion, so left out of generated column names. */
  readonly implicit: boolean;
  readonly kernel: Kernel;
}

/** Writes a call as Spark does in a generated column name, given its arguments so written. */
export type Label = (args: readonly string[]) => string;

/** `name` and `args` always make a call that Spark itself would take, so that a cluster can run it. */
interface FunctionCall extends Typed {
  readonly name: string;
  readonly args: readonly Expression[];
  /** The default is `name(arg, ...)`. */
  readonly label?: Label;
}

export interface Call extends FunctionCall {
  readonly kind: "call";
  readonly evaluation: { readonly kernel: Kernel } | { readonly lazyKernel: LazyKernel };
  /** For a function whose result is not decided by its arguments: makes its kernel anew for each run of a query. */
  readonly volatile?: () => Kernel;
  /** The JavaScript function behind a user's function. */
  readonly userFunction?: object;
  /** During analysis only, until the call is lifted into an `Apply`. */
  readonly subquery?: Subquery;
}

export interface Subquery {
  readonly use: SubqueryTerm["use"];
  readonly written: Relation;
  readonly plan: Plan;
  /** One for each of the call's last arguments. The arguments before those are what stands before IN. */
  readonly parameters: readonly Attribute[];
}

export interface SubqueryCall extends Call {
  readonly subquery: Subquery;
}

/** Its type is that of its body. */
export interface Lambda extends Typed {
  readonly kind: "lambda";
  readonly parameters: readonly Attribute[];
  readonly body: Expression;
}

export interface SortKey {
  readonly expression: Expression;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** The engine applies `distinct` and `filter`. The kernel gets `args`, then the expressions of `withinGroup`. */
export interface AggregateCall extends FunctionCall {
  readonly kind: "aggregate";
  readonly distinct: boolean;
  /** True for IGNORE NULLS, false for RESPECT NULLS. */
  readonly ignoreNulls?: boolean;
  readonly filter?: Expression;
  readonly withinGroup: readonly SortKey[];
  readonly kernel: AggregateKernel;
}

export interface WindowFunctionCall extends FunctionCall {
  readonly kind: "windowFunction";
  readonly ignoreNulls: boolean;
  readonly kernel: WindowKernel;
}

/** `target` is the order key moved by `offset`: the value at which the row's frame starts or ends. */
export type RangeBound = "unbounded" | "current" | { readonly offset: Expression; readonly target: Expression };

export type Frame =
  /** Offsets from the current row, both included; unbounded is infinite. `label` is the bounds as they were written. */
  | { readonly unit: "rows"; readonly start: number; readonly end: number; readonly label: string }
  | { readonly unit: "range"; readonly start: RangeBound; readonly end: RangeBound };

export interface WindowExpression extends Typed {
  readonly kind: "window";
  readonly callee: AggregateCall | WindowFunctionCall;
  readonly partitionBy: readonly Expression[];
  readonly orderBy: readonly SortKey[];
  readonly frame: Frame;
}

/** Its type is the struct of `fields`. */
export interface GeneratorCall extends FunctionCall {
  readonly kind: "generator";
  readonly fields: readonly StructField[];
  /** A row that generates nothing is kept, with NULLs. */
  readonly outer: boolean;
  readonly kernel: GeneratorKernel;
}

export function literal(value: Value, type: DataType): Literal {
  return { kind: "literal", value, type, nullable: value === null };
}

let lastAttributeId = 0;

export function newAttribute(name: string, type: DataType, nullable: boolean): Attribute {
  return { kind: "attribute", id: ++lastAttributeId, name, type, nullable };
}

export function textLiteral(text: string): Literal {
  return literal(text, STRING);
}
