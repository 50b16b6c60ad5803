// Calls a lambda on every element of a column of collections at once.
import { typeMismatch } from "../../errors/common.js";
import { checkLimit } from "../../errors/limits.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Expression, Lambda } from "../../plan/expression.js";
import type { LazyKernel, Operand } from "../../plan/kernels.js";
import type { Settings } from "../../settings/settings.js";
import type { DataType } from "../../types/data-type.js";
import type { Value } from "../../types/value.js";
import { buildVector, valuesOf, vectorOf } from "../../vector/build.js";
import type { Elements } from "../array/elements.js";
import { castTo } from "../cast/cast.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import { sameStructure } from "../coercion/operands.js";
import { type CallSite, typed } from "../definition.js";

/** The type of a collection argument, at the time when lambdas are resolved and arguments not yet coerced. */
export function collectionType<Kind extends "array" | "map">(
  name: string,
  kind: Kind,
  argument: Expression | undefined,
  settings: Settings,
): Extract<DataType, { kind: Kind }> {
  if (argument === undefined) throw typeMismatch(`${name} takes its ${kind} before its lambda.`);
  return coerceArgument(argument, typed(kind), { name, position: 0, settings }).type as Extract<
    DataType,
    { kind: Kind }
  >;
}

/** The lambda at `position`, which must take `arity` parameters or more and, if it is given, give `result`. */
export function lambdaAt(
  { name, args, settings }: CallSite,
  position: number,
  arity: number,
  result?: DataType,
): Lambda {
  const given = args[position];
  const lambda: Lambda =
    given.kind === "lambda"
      ? given
      : { kind: "lambda", parameters: [], body: given, type: given.type, nullable: given.nullable };
  if (given.kind === "lambda" && lambda.parameters.length < arity) {
    throw new MullionError("INVALID_LAMBDA_FUNCTION_CALL", `The lambda of ${name} must take ${arity} parameters.`);
  }
  if (result === undefined || sameStructure(lambda.type, result)) return lambda;
  if (lambda.type.kind === "void") return { ...lambda, type: result, body: castTo(lambda.body, result, settings) };
  throw typeMismatch(
    `The lambda of ${name} must give ${result.simpleString()}, not ${lambda.type.simpleString()}. Cast it.`,
  );
}

/** Calls a lambda once for each of `rows`. Parameters that it does not declare are left out. */
export function callLambda(
  lambda: Lambda,
  operand: Operand,
  rows: readonly number[],
  args: readonly Elements[],
): Elements {
  if (rows.length === 0) return [];
  const parameters = lambda.parameters.map(({ type }, index) => vectorOf(type, args[index]));
  return valuesOf(operand(Int32Array.from(rows), parameters));
}

interface Mapping {
  /** For each of the lambda's parameters, its value at each element of one row's collections. */
  readonly spread: (...collections: never[]) => readonly Elements[];
  /** One row's result, from the lambda's results and what `spread` gave. */
  readonly gather: (results: Elements, spread: readonly Elements[]) => Value;
}

/** A NULL collection gives NULL. */
function mappingKernel(type: DataType, lambda: Lambda, { spread, gather }: Mapping): LazyKernel {
  return (operands, length) => {
    const collections = operands.slice(0, -1).map((operand) => operand());
    const rows: number[] = [];
    const args = lambda.parameters.map((): Value[] => []);
    const spreads = new Array<readonly Elements[] | undefined>(length);
    for (let row = 0; row < length; row++) {
      const values = collections.map((collection) => collection.get(row));
      if (values.includes(null)) continue;
      const lists = (spreads[row] = spread(...(values as never[])));
      checkLimit("heldRows", rows.length + lists[0].length);
      for (let i = 0; i < lists[0].length; i++) {
        rows.push(row);
        for (let parameter = 0; parameter < args.length; parameter++) args[parameter].push(lists[parameter][i]);
      }
    }
    const results = callLambda(lambda, operands[operands.length - 1], rows, args);
    let end = 0;
    return buildVector(type, length, (row) => {
      const lists = spreads[row];
      return lists === undefined ? null : gather(results.slice(end, (end += lists[0].length)), lists);
    });
  };
}

/** Binds a function of some collections and then a lambda. */
export function bindMapping(
  { args }: CallSite,
  type: DataType,
  lambda: Lambda,
  mapping: Mapping,
): { args: Expression[]; type: DataType; nullable: boolean; lazyKernel: LazyKernel } {
  const collections = args.slice(0, -1);
  const nullable = collections.some((collection) => collection.nullable);
  return { args: [...collections, lambda], type, nullable, lazyKernel: mappingKernel(type, lambda, mapping) };
}
