import { analyze } from "../../analyzer/analyze.js";
import { constantArgument } from "../../builtins/constant-argument.js";
import type { Project } from "../../plan/plan.js";
import type { Term } from "../../plan/term.js";
import type { SqlArguments } from "../../sql/parser.js";
import { SessionState } from "../../sql/session-state.js";
import { literalMessage } from "./literal.js";
import type { ExpressionMessage, RelationMessage } from "./messages.js";

function argumentMessage(term: Term): ExpressionMessage {
  const [expression] = (analyze({ kind: "select", items: [term] }, new SessionState()).plan as Project).expressions;
  return literalMessage(constantArgument("sql", "argument", expression), expression.type);
}

/** A user's own SQL, with its arguments bound as values. */
export function sqlMessage(query: string, args: SqlArguments = []): RelationMessage {
  const bound =
    "get" in args
      ? { namedArguments: Object.fromEntries([...args].map(([name, term]) => [name, argumentMessage(term)])) }
      : { posArguments: args.map(argumentMessage) };
  return { relType: { case: "sql", value: { query, ...bound } } };
}
