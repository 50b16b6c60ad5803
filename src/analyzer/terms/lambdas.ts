// Binds the arguments of a higher-order function, whose lambdas take their types from the other arguments.
import type { ScalarFunction } from "../../builtins/definition.js";
import { MullionError } from "../../errors/mullion-error.js";
import { type Expression, type Lambda, newAttribute } from "../../plan/expression.js";
import type { Term } from "../../plan/term.js";
import { repeatedName } from "../names/matching.js";
import type { Binder } from "./binder.js";

/** Spark writes every parameter so in a generated column name. */
const PARAMETER_LABEL = "namedlambdavariable()";

function invalidLambda(message: string): MullionError {
  return new MullionError("INVALID_LAMBDA_FUNCTION_CALL", message);
}

/** Any other term in a lambda's place is the body of one that reads no parameter. */
function bindLambda(term: Term, offered: readonly Pick<Lambda, "type" | "nullable">[], binder: Binder): Lambda {
  const [names, bodyTerm] = term.kind === "lambda" ? [term.parameters, term.body] : [[], term];
  if (names.length > offered.length) {
    throw invalidLambda(`The lambda takes ${names.length} parameters, but is given ${offered.length}.`);
  }
  const repeated = repeatedName(names, binder.settings);
  if (repeated !== undefined) throw invalidLambda(`The lambda has two parameters named "${repeated}".`);

  const parameters = offered
    .slice(0, names.length || 1)
    .map(({ type, nullable }) => newAttribute(PARAMETER_LABEL, type, nullable));
  const variables = [
    ...names.map((name, index) => [name, parameters[index]] as const),
    ...(binder.scope.variables ?? []),
  ];
  const body = binder.within({ variables }).bind(bodyTerm);
  return { kind: "lambda", parameters, body, type: body.type, nullable: body.nullable };
}

export function bindHigherOrderArguments(
  builtin: ScalarFunction,
  terms: readonly Term[],
  binder: Binder,
): Expression[] {
  const args = terms.map((term, position) =>
    builtin.parameters[position] === "lambda" ? undefined : binder.bind(term),
  );
  return terms.map(
    (term, position) =>
      (args[position] ??= bindLambda(term, builtin.lambdaParameters?.(position, args, binder.settings) ?? [], binder)),
  );
}
