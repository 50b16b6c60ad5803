// Puts a call's arguments in their positions, and binds them.
import type { Signature } from "../../builtins/definition.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Expression } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import type { CallTerm, Term } from "../../plan/term.js";
import { quotedList } from "../names/matching.js";
import { expandStar, type NamedValue } from "../names/star.js";
import type { Binder } from "./binder.js";

/** Spark shows the alias that a struct's star gives each field. */
function labelled({ name, value }: NamedValue): Expression {
  return value.kind === "call" ? { ...value, label: () => `${labelOf(value)} AS ${name}` } : value;
}

/** A star stands for its columns, but not among the operands of an operator. */
export function bindArguments(terms: readonly Term[], binder: Binder, takesStar = true): Expression[] {
  const args: Expression[] = [];
  for (const term of terms) {
    if (term.kind === "star" && takesStar) for (const named of expandStar(term, binder)) args.push(labelled(named));
    else args.push(binder.bind(term));
  }
  return args;
}

/** The arguments by position, with defaults for those that `name => value` skipped. */
export function inPositions(
  { name, parameters, parameterNames, defaults = [] }: Signature,
  { args, namedArgs = [] }: Pick<CallTerm, "args" | "namedArgs">,
): readonly Term[] {
  if (namedArgs.length === 0 && (args.length > 0 || parameterNames === undefined)) return args;
  if (parameterNames === undefined) {
    throw new MullionError("NAMED_PARAMETERS_NOT_SUPPORTED", `${name} takes its arguments by position only.`);
  }
  const placed: (Term | undefined)[] = args.length > 0 ? [...args] : [undefined];
  for (const [key, value] of namedArgs) {
    const position = parameterNames.findIndex((known) => known.toLowerCase() === key.toLowerCase());
    if (position === -1) {
      throw new MullionError(
        "UNRECOGNIZED_PARAMETER_NAME",
        `${name} has no parameter "${key}". It has ${quotedList(parameterNames)}.`,
      );
    }
    if (placed[position] !== undefined) {
      throw new MullionError("DUPLICATE_ROUTINE_PARAMETER_ASSIGNMENT", `${name} is given "${key}" twice.`);
    }
    placed[position] = value;
  }
  const firstDefault = parameters.length - defaults.length;
  return Array.from(placed, (term, position) => {
    if (term !== undefined || position >= firstDefault) return term ?? defaults[position - firstDefault];
    throw new MullionError("REQUIRED_PARAMETER_NOT_FOUND", `${name} needs a value for "${parameterNames[position]}".`);
  });
}
