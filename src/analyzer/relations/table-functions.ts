// `range` and the generators, in FROM and in LATERAL VIEW.
import { wrongArgumentCount } from "../../builtins/bind-call.js";
import { castTo } from "../../builtins/cast/cast.js";
import { constantValue, isFoldable } from "../../builtins/evaluate.js";
import { findBuiltin } from "../../builtins/registry.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Expression, GeneratorCall } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import { keepColumns } from "../../plan/operators.js";
import type { Plan } from "../../plan/plan.js";
import type { AnalyzedRelation, LateralViewRelation, TableFunctionRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import { BIGINT } from "../../types/data-type.js";
import { isNumeric } from "../../types/type-families.js";
import type { Context } from "../context.js";
import { qualifyAll, transparent } from "../derive.js";
import { ColumnSource } from "../names/column-source.js";
import { generate, range } from "../operators.js";
import { Binder } from "../terms/binder.js";
import { unknownFunction } from "../terms/calls.js";
import { checkClause } from "../terms/clause-rules.js";
import { generatedColumns } from "../terms/generated-columns.js";
import { liftSubqueries } from "../terms/subquery.js";
import { binderWithoutColumns } from "./values.js";

function rangeArgument(term: Term, binder: Binder): bigint {
  const arg = binder.bind(term);
  const isNumber = isNumeric(arg.type) || arg.type.kind === "string";
  if (isNumber && !isFoldable(arg)) {
    throw new MullionError("NON_FOLDABLE_ARGUMENT", `range takes constants, and ${labelOf(arg)} is none.`);
  }
  const value = isNumber ? constantValue(castTo(arg, BIGINT, binder.settings)) : null;
  if (typeof value === "number" || typeof value === "bigint") return BigInt(value);
  throw new MullionError("UNEXPECTED_INPUT_TYPE", `range takes numbers, and ${labelOf(arg)} is none.`);
}

function planRange(terms: readonly Term[], binder: Binder): Plan {
  if (terms.length < 1 || terms.length > 4) throw wrongArgumentCount("range", "1 to 4", terms.length);
  const numbers = terms.map((term) => rangeArgument(term, binder));
  const [start, end, step = 1n] = numbers.length === 1 ? [0n, numbers[0]] : (numbers as [bigint, bigint, bigint?]);
  if (step === 0n) throw new MullionError("FAILED_FUNCTION_CALL", "The step of range cannot be 0.");
  return range(start, end, step);
}

/** The source's columns, then the generator's. */
function planGenerator(call: Expression, names: readonly string[], { source, settings }: Binder): Plan {
  if (call.kind !== "generator") {
    throw new MullionError("UNSUPPORTED_GENERATOR", `${labelOf(call)} makes no rows. Use a generator such as explode.`);
  }
  checkClause("a generator's arguments", call.args, settings);
  const columns = generatedColumns(call, names);
  const { plan, expressions } = liftSubqueries(source.plan, [call]);
  return keepColumns(generate(plan, expressions[0] as GeneratorCall, columns), [...source.columns, ...columns]);
}

export function analyzeTableFunction(relation: TableFunctionRelation, context: Context): AnalyzedRelation {
  const { name, args, namedArgs } = relation;
  const binder = binderWithoutColumns(context);
  if (name.toLowerCase() === "range") return { kind: "analyzed", plan: planRange(args, binder) };
  const builtin = findBuiltin(name);
  if (builtin === undefined) throw unknownFunction(name, "UNRESOLVABLE_TABLE_VALUED_FUNCTION");
  if (builtin.kind !== "generator") {
    throw new MullionError(
      "NOT_A_TABLE_FUNCTION",
      `${name} makes no rows, so it cannot stand in FROM. Call it in SELECT.`,
    );
  }
  return { kind: "analyzed", plan: planGenerator(binder.bind({ kind: "call", name, args, namedArgs }), [], binder) };
}

export function analyzeLateralView(relation: LateralViewRelation, context: Context): AnalyzedRelation {
  const input = context.analyze(relation.input);
  const binder = new Binder(context, new ColumnSource(input, context.settings));
  const call = binder.bind(relation.generator);
  const plan = planGenerator(
    relation.outer && call.kind === "generator" ? { ...call, outer: true } : call,
    relation.columns,
    binder,
  );
  const added = qualifyAll(
    { output: plan.output.slice(input.plan.output.length) },
    relation.name === undefined ? [] : [relation.name],
  );
  return { ...transparent(input, plan), qualifiers: new Map([...(input.qualifiers ?? []), ...added]) };
}
