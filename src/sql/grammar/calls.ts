import type { CallTerm, Term } from "../../plan/term.js";
import type { Parser } from "../parser.js";
import { withAlias } from "./aliases.js";
import { endsItem, startsClause } from "./lookahead.js";
import { atName, name } from "./names.js";
import { sortItems } from "./sorting.js";
import { windowSpec } from "./windows.js";

/** `IGNORE NULLS` gives true and `RESPECT NULLS` false. */
function nullTreatment(parser: Parser): boolean | undefined {
  if (parser.accept("IGNORE", "NULLS")) return true;
  return parser.accept("RESPECT", "NULLS") ? false : undefined;
}

/** What stands between a call's brackets, up to the closing one. */
export function callArguments(parser: Parser, takesAliases = false): Pick<CallTerm, "args" | "namedArgs"> {
  const args: Term[] = [];
  const namedArgs: [string, Term][] = [];
  if (parser.at(")")) return { args };
  do {
    if (parser.at("TABLE") && !endsItem(parser, 1) && (atName(parser, 1) || parser.peek(1).key === "(")) {
      throw parser.unsupported("A table as a function's argument");
    }
    if (parser.peek(1).key === "=>") {
      const parameter = name(parser);
      parser.next();
      namedArgs.push([parameter, parser.expression()]);
    } else if (namedArgs.length > 0) {
      throw parser.error("UNEXPECTED_POSITIONAL_ARGUMENT", "Put the arguments that have no name first.");
    } else args.push(takesAliases ? withAlias(parser, parser.expression()) : parser.expression());
  } while (parser.accept(","));
  return namedArgs.length === 0 ? { args } : { args, namedArgs };
}

/** Built-in functions may be named through their catalog. */
export function functionName(parts: readonly string[]): string {
  return parts.join(".").replace(/^(?:system\.)?(?:builtin|session)\./i, "");
}

function filterClause(parser: Parser): Term | undefined {
  if (!parser.accept("FILTER", "(", "WHERE")) return undefined;
  const condition = parser.expression();
  parser.expect(")");
  return condition;
}

/** A call from its opening bracket on, with all that may follow it. */
export function functionCall(parser: Parser, nameParts: readonly string[]): Term {
  parser.expect("(");
  const called = functionName(nameParts);
  const quantifier = endsItem(parser, 1) ? undefined : parser.acceptAny("DISTINCT", "ALL");
  const given = callArguments(parser, called.toLowerCase() === "struct");
  const skipsNulls = /^(?:first|last|any_value)$/i.test(called) && parser.accept("IGNORE", "NULLS");
  parser.expect(")");
  const withinGroup = parser.accept("WITHIN", "GROUP")
    ? parser.bracketed(() => {
        parser.expect("ORDER", "BY");
        return sortItems(parser);
      })
    : undefined;
  const filter = filterClause(parser);
  const ignoreNulls = skipsNulls || nullTreatment(parser);
  const distinct = quantifier === "DISTINCT";
  const callee: CallTerm = { kind: "call", name: called, ...given, distinct, withinGroup, filter, ignoreNulls };
  const isWindow = !endsItem(parser, 1) && !startsClause(parser, 1) && parser.accept("OVER");
  return isWindow ? { kind: "window", callee, spec: windowSpec(parser) } : callee;
}
