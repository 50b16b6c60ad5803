// Finds the function that a call names, and binds the call.
import { bindCall } from "../../builtins/bind-call.js";
import type { Builtin } from "../../builtins/definition.js";
import { isOutOfScope } from "../../builtins/out-of-scope.js";
import { builtinNames, findBuiltin, hasEveryBuiltin } from "../../builtins/registry.js";
import { alignedOperands } from "../../builtins/string/declared-length.js";
import { unsupported } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { nearestNames } from "../../errors/nearest-names.js";
import { type Call, type Expression, type Label, literal } from "../../plan/expression.js";
import type { Kernel } from "../../plan/kernels.js";
import { callLabel } from "../../plan/label.js";
import type { CallTerm, Term, UserFunction } from "../../plan/term.js";
import { INT } from "../../types/data-type.js";
import { buildVector } from "../../vector/build.js";
import { quotedList } from "../names/matching.js";
import { bindGroupingFunction, isGroupingName } from "../select/grouping-functions.js";
import { bindArguments, inPositions } from "./arguments.js";
import type { Binder } from "./binder.js";
import { checkAggregate, checkAggregateFilter, isGenerator, refuse } from "./clause-rules.js";
import { bindHigherOrderArguments } from "./lambdas.js";
import { bindStruct } from "./struct.js";

export function unknownFunction(name: string, condition = "UNRESOLVED_ROUTINE"): MullionError {
  if (isOutOfScope(name)) return unsupported(`The function ${name.toLowerCase()}`);
  const nearest = nearestNames(
    name,
    builtinNames().filter((known) => /^\w/.test(known)),
    3,
  );
  const message = `There is no function "${name}". The nearest names are ${quotedList(nearest)}.`;
  const leftOut = " This bundle holds only the functions that it imports: SQL inside expr(...) can name them all.";
  return new MullionError(condition, hasEveryBuiltin() ? message : message + leftOut);
}

export function bindUserFunction(definition: UserFunction, terms: readonly Term[], binder: Binder): Expression {
  const { name, returnType: type } = definition;
  const args = bindArguments(terms, binder);
  const call = definition.bind(
    args.map((arg) => arg.type),
    binder.settings.timeZone,
  );
  const kernel: Kernel = (columns, length) =>
    buildVector(type, length, (row) => call(columns.map((column) => column.get(row))));
  return { kind: "call", name, args, type, nullable: true, evaluation: { kernel }, userFunction: definition };
}

/** `count(*)` counts rows, whatever they hold. */
function countsRows({ args, distinct }: CallTerm, { source }: Binder): boolean {
  const [star] = args;
  if (args.length !== 1 || star.kind !== "star" || star.except || star.matches) return false;
  if (star.qualifier.length === 0) return !distinct;
  if (!source.columns.some((column) => source.isQualifiedBy(column, star.qualifier))) return false;
  throw new MullionError(
    "INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT",
    `count(${star.qualifier.join(".")}.*) could mean rows or values. Write count(*), or name the columns.`,
  );
}

/** A generated name shows an argument's alias, as in `abs(id AS a)`. */
function showingAliases(call: Call, terms: readonly Term[]): Call {
  const label: Label = (labels) => {
    const shown = labels.map((text, index) => {
      const term = terms.at(index);
      return term?.kind === "alias" ? `${text} AS ${term.names[0]}` : text;
    });
    return callLabel(call, shown);
  };
  return { ...call, label };
}

function bindBuiltin(builtin: Builtin, term: CallTerm, binder: Binder): Expression {
  const name = term.name.toLowerCase();
  const terms = name === "count" && countsRows(term, binder) ? [literal(1, INT)] : inPositions(builtin, term);
  const args =
    builtin.kind === "scalar" && builtin.lambdaParameters
      ? bindHigherOrderArguments(builtin, terms, binder)
      : bindArguments(terms, binder, /^\w/.test(name));
  const fault = "cannot be an argument. Give it a column of its own first.";
  refuse(args.filter(isGenerator), isGenerator, "UNSUPPORTED_GENERATOR", fault);
  const call = bindCall(builtin, {
    name,
    args: alignedOperands(name, args, binder.settings),
    settings: binder.settings,
    distinct: term.distinct,
    ignoreNulls: term.ignoreNulls,
    filter: term.filter && checkAggregateFilter(binder.bind(term.filter)),
    withinGroup: term.withinGroup?.map((key) => binder.bindSortKey(key)),
  });
  if (call.kind !== "call") return call;
  if (term.label) return { ...call, label: term.label };
  return terms.some(({ kind }) => kind === "alias") && name !== "named_struct" ? showingAliases(call, terms) : call;
}

/** The functions that are in no registry, because they need more than their arguments' values. */
function bindSpecialForm(term: CallTerm, binder: Binder): Expression | undefined {
  const name = term.name.toLowerCase();
  if (name === "struct") return bindStruct(term.args, binder);
  if (isGroupingName(name)) return bindGroupingFunction(name, bindArguments(term.args, binder));
  const definition = binder.context.environment.findUserFunction(term.name);
  return definition && bindUserFunction(definition, term.args, binder);
}

/** The call before OVER, where a window function may stand and an aggregate aggregates nothing by itself. */
export function bindCallee(term: Term, binder: Binder): Expression {
  const builtin = term.kind === "call" ? findBuiltin(term.name) : undefined;
  return term.kind === "call" && builtin ? bindBuiltin(builtin, term, binder) : binder.bind(term);
}

export function bindFunction(term: CallTerm, binder: Binder): Expression {
  const special = bindSpecialForm(term, binder);
  if (special !== undefined) return special;
  const builtin = findBuiltin(term.name);
  if (builtin === undefined && term.name.toLowerCase() === "range") {
    throw new MullionError(
      "NOT_A_SCALAR_FUNCTION",
      "range makes a table, and stands in FROM. For an array, use sequence.",
    );
  }
  if (builtin === undefined) throw unknownFunction(term.name);
  if (builtin.kind === "scalar") return bindBuiltin(builtin, term, binder);

  const { lookupInAggregate: lookup, generate } = binder.scope;
  if (builtin.kind === "aggregate") {
    const bindAggregate = (): Expression =>
      checkAggregate(bindBuiltin(builtin, term, lookup ? binder.within({ lookup }) : binder));
    return binder.scope.aggregatesFor?.claimAggregate(bindAggregate) ?? bindAggregate();
  }
  const call = bindBuiltin(builtin, term, binder);
  if (builtin.kind === "generator")
    return builtin.actsAsColumn && generate && call.kind === "generator" ? generate(call) : call;
  throw new MullionError(
    "WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE",
    `${builtin.name} needs a window. Add .over(spec), or OVER (...) in SQL.`,
  );
}
