import { analyze } from "../analyzer/analyze.js";
import { MullionError } from "../errors/mullion-error.js";
import type { Expression } from "../plan/expression.js";
import type { Term } from "../plan/term.js";
import type { Settings } from "../settings/settings.js";

/** A term that reads no column and no table, analysed. */
export function standaloneExpression(term: Term, settings: Settings): Expression {
  const environment = { settings, findTable: () => undefined, findUserFunction: () => undefined };
  const { plan } = analyze({ kind: "select", items: [term] }, environment);
  if (plan.kind === "project" && plan.input.output.length === 0) return plan.expressions[0];
  throw new MullionError("NON_FOLDABLE_ARGUMENT", "A constant is needed here, with no subquery or aggregate in it.");
}
