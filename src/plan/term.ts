// Expressions as a user wrote them, through the API or in SQL. The analyzer turns them into `Expression`s.
import type { DataType } from "../types/data-type.js";
import type { Value } from "../types/value.js";
import type { Attribute, Label, Literal } from "./expression.js";
import type { AnalyzedRelation, Relation } from "./relation.js";

export type Term =
  | Literal
  | TypedTextTerm
  | NameTerm
  | FrameColumnTerm
  | StarTerm
  | CallTerm
  | UserFunctionTerm
  | CastTerm
  | ExtractTerm
  | AliasTerm
  | SortTerm
  | WindowTerm
  | LambdaTerm
  | SubqueryTerm;

/** A literal whose value hangs on the session's time zone, such as `TIMESTAMP '2024-01-02 03:04'`. */
export interface TypedTextTerm {
  readonly kind: "typedText";
  readonly text: string;
  readonly type: DataType;
}

/** `a`, `t.a` or `t.a.field`: a column, a lambda's parameter, or a function that needs no brackets. */
export interface NameTerm {
  readonly kind: "name";
  readonly parts: readonly string[];
}

/** `df.col("a")`: a column of one particular frame, which `owner` identifies on either side of a self-join. */
export interface FrameColumnTerm {
  readonly kind: "frameColumn";
  readonly attribute: Attribute;
  readonly owner: Relation;
  /** To extract from it, for a dotted name. */
  readonly fields?: readonly string[];
}

/** `*`, `t.*`, `* EXCEPT (a)`, or the columns whose names pass `matches`. */
export interface StarTerm {
  readonly kind: "star";
  readonly qualifier: readonly string[];
  readonly except?: readonly NameTerm[];
  /** `df.col("*")`: the columns of this frame alone. */
  readonly owner?: AnalyzedRelation;
  readonly matches?: (name: string) => boolean;
}

/** A function or an operator, by its name in the registry. */
export interface CallTerm {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Term[];
  /** `name => value`, after the positional arguments. */
  readonly namedArgs?: readonly (readonly [name: string, value: Term])[];
  readonly distinct?: boolean;
  /** True for IGNORE NULLS, false for RESPECT NULLS. */
  readonly ignoreNulls?: boolean;
  readonly filter?: Term;
  readonly withinGroup?: readonly SortTerm[];
  /** In place of the function's own, for syntax that stands for other calls. */
  readonly label?: Label;
}

export interface UserFunction {
  readonly name: string;
  readonly returnType: DataType;
  /** Gives the function of one row, for arguments of these types. */
  bind(types: readonly DataType[], timeZone: string): (args: readonly Value[]) => Value;
}

export interface UserFunctionTerm {
  readonly kind: "userFunction";
  readonly definition: UserFunction;
  readonly args: readonly Term[];
}

export interface CastTerm {
  readonly kind: "cast";
  readonly child: Term;
  readonly type: DataType;
  readonly try: boolean;
}

/** `child[key]` and `child.key`: an array's element, a map's value or a struct's field. */
export interface ExtractTerm {
  readonly kind: "extract";
  readonly child: Term;
  readonly key: Term;
}

/** Only a generator takes several names. */
export interface AliasTerm {
  readonly kind: "alias";
  readonly child: Term;
  readonly names: readonly string[];
  readonly metadata?: Attribute["metadata"];
}

export interface SortTerm {
  readonly kind: "sort";
  readonly child: Term;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** An offset counts forward: `3 PRECEDING` is the call `negative(3)`. */
export type FrameBound<Offset = Term> = "unboundedPreceding" | "currentRow" | "unboundedFollowing" | { offset: Offset };

export interface FrameSpec<Offset = Term> {
  readonly unit: "rows" | "range";
  readonly start: FrameBound<Offset>;
  readonly end: FrameBound<Offset>;
}

export interface WindowSpecTerm {
  readonly partitionBy: readonly Term[];
  readonly orderBy: readonly SortTerm[];
  readonly frame?: FrameSpec;
}

export interface WindowTerm {
  readonly kind: "window";
  readonly callee: Term;
  /** A string names a spec of the WINDOW clause. */
  readonly spec: WindowSpecTerm | string;
}

export interface LambdaTerm {
  readonly kind: "lambda";
  readonly parameters: readonly string[];
  readonly body: Term;
}

export interface SubqueryTerm {
  readonly kind: "subquery";
  readonly use: "scalar" | "exists" | "in";
  readonly query: Relation;
  /** What stands before IN. */
  readonly values: readonly Term[];
}

export function callTerm(name: string, ...args: Term[]): CallTerm {
  return { kind: "call", name, args };
}

export function nameTerm(...parts: string[]): NameTerm {
  return { kind: "name", parts };
}
