// What a builtin is: its signature, and how a call of it gets a type and a kernel.
import type { Expression, Label, Lambda, Literal, SortKey } from "../plan/expression.js";
import type { Fold, AggregateKernel, GeneratorKernel, Kernel, LazyKernel, WindowKernel } from "../plan/kernels.js";
import type { Settings } from "../settings/settings.js";
import type { DataType, StructField } from "../types/data-type.js";
import type { Value } from "../types/value.js";

/** Takes an argument of the family as it is. Coercion turns others into the family's default, where Spark would. */
export type TypeFamily =
  | "any"
  | "orderable"
  | "numeric"
  | "integral"
  | "decimal"
  | "anyTimestamp"
  | "yearMonthInterval"
  | "dayTimeInterval"
  | "array"
  | "map"
  | "struct"
  | "lambda";

export type Choice = DataType | TypeFamily;

interface Uncoerced {
  readonly choices: readonly Choice[];
  readonly takesUntypedNull: boolean;
}

/** What an argument must be. Of a list, the first that fits as it is, else the first that coercion reaches. */
export type Parameter = Choice | readonly Choice[] | Uncoerced;

/** A parameter that Spark casts nothing to but an untyped NULL. */
export function exactly(...choices: readonly Choice[]): Parameter {
  return { choices, takesUntypedNull: true };
}

/** As `exactly`, but even a NULL must have one of these types already. */
export function typed(...choices: readonly Choice[]): Parameter {
  return { choices, takesUntypedNull: false };
}

export interface Signature {
  /** In lower case. */
  readonly name: string;
  /** A call keeps the name it was made by, in its generated column name too. */
  readonly aliases?: readonly string[];
  readonly parameters: readonly Parameter[];
  /** How many parameters a call must give. The default is all that have no default. */
  readonly required?: number;
  /** For the last parameters. They are added to the call, and so show in its generated name. */
  readonly defaults?: readonly Literal[];
  /** Any number of further arguments. */
  readonly rest?: Parameter;
  /** Lets SQL pass arguments as `name => value`. */
  readonly parameterNames?: readonly string[];
  readonly label?: Label;
}

/** A call whose arguments have been counted, completed with defaults and coerced by the signature. */
export interface CallSite {
  readonly name: string;
  readonly args: readonly Expression[];
  readonly settings: Settings;
}

interface Binding {
  /** The arguments, if binding cast or completed them further. */
  readonly args?: readonly Expression[];
  readonly label?: Label;
}

interface TypedBinding extends Binding {
  readonly type: DataType;
  /** A scalar's default is true if any argument is nullable; any other function's is true. */
  readonly nullable?: boolean;
}

/** A function of one row's values. It annotates its own parameters, as the signature's types are held. */
export type RowFunction = (...values: never[]) => Value;

type ScalarEvaluation =
  /** Not called when an argument is NULL: the result is then NULL. */
  | { readonly row: RowFunction }
  | { readonly rowWithNulls: RowFunction }
  /** `strict` says that the result is NULL whenever an argument is. */
  | { readonly kernel: Kernel; readonly strict?: boolean }
  | { readonly lazyKernel: LazyKernel }
  | { readonly volatile: () => Kernel };

export type ScalarBinding = TypedBinding & ScalarEvaluation;

export interface ScalarFunction extends Signature {
  readonly kind: "scalar";
  /** Needs no memory beyond its result's, however long an argument is. Others refuse one that might fill the heap. */
  readonly frugal?: boolean;
  /**
   * The parameters that the lambda at `position` is given; it may take fewer. Lambdas are resolved last, from the
   * left, so `args` has a hole for this one and those after it.
   */
  readonly lambdaParameters?: (
    position: number,
    args: readonly (Expression | undefined)[],
    settings: Settings,
  ) => readonly Pick<Lambda, "type" | "nullable">[];
  bind(call: CallSite): ScalarBinding;
}

export interface AggregateCallSite extends CallSite {
  readonly distinct: boolean;
  /** True for IGNORE NULLS, false for RESPECT NULLS. */
  readonly ignoreNulls?: boolean;
  readonly withinGroup: readonly SortKey[];
}

export interface AggregateBinding extends TypedBinding, Partial<AggregateKernel> {
  readonly fold: Fold;
  /** The keys of WITHIN GROUP, if binding cast them. */
  readonly withinGroup?: readonly SortKey[];
}

export interface AggregateFunction extends Signature {
  readonly kind: "aggregate";
  readonly takesIgnoreNulls?: boolean;
  readonly withinGroup?: "required" | "optional";
  bind(call: AggregateCallSite): AggregateBinding;
}

export interface WindowFunction extends Signature {
  readonly kind: "window";
  readonly takesIgnoreNulls?: boolean;
  bind(call: CallSite & { readonly ignoreNulls: boolean }): TypedBinding & { readonly kernel: WindowKernel };
}

export interface GeneratorFunction extends Signature {
  readonly kind: "generator";
  readonly outer?: boolean;
  /** Stands for its one column wherever an expression may, GROUP BY included, as the time bucket `window` does. */
  readonly actsAsColumn?: boolean;
  bind(call: CallSite): Binding & { readonly fields: readonly StructField[]; readonly kernel: GeneratorKernel };
}

export type Builtin = ScalarFunction | AggregateFunction | WindowFunction | GeneratorFunction;

type Definition<Kind extends Builtin> = Omit<Kind, "kind">;

/** Defines a scalar function: by `bind`, or, when nothing hangs on the call, by its one binding. */
export function scalar(
  definition: Definition<ScalarFunction> | (Omit<Definition<ScalarFunction>, "bind"> & ScalarBinding),
): ScalarFunction {
  return "bind" in definition
    ? { kind: "scalar", ...definition }
    : { kind: "scalar", ...definition, bind: () => definition };
}

export function aggregate(definition: Definition<AggregateFunction>): AggregateFunction {
  return { kind: "aggregate", ...definition };
}

export function windowFunction(definition: Definition<WindowFunction>): WindowFunction {
  return { kind: "window", ...definition };
}

export function generator(definition: Definition<GeneratorFunction>): GeneratorFunction {
  return { kind: "generator", ...definition };
}
