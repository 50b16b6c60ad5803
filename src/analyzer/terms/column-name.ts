// What a select list calls each of its columns.
import type { Expression } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import type { Term } from "../../plan/term.js";

/** The name that the user gave, or last wrote. */
export function writtenName(term: Term): string | undefined {
  if (term.kind === "alias") return term.names[0];
  if (term.kind === "frameColumn") return term.fields?.at(-1) ?? term.attribute.name;
  return term.kind === "name" ? term.parts.at(-1) : undefined;
}

export function columnName(term: Term, value: Expression): string {
  const isBracketlessCall =
    term.kind === "name" && value.kind === "call" && value.args.length === 0 && value.name !== "grouping_id";
  if (isBracketlessCall) return labelOf(value);
  const castsColumn =
    term.kind === "cast" &&
    value.kind === "cast" &&
    (term.child.kind === "alias" || value.child.kind === "attribute" || value.child.kind === "outer");
  return writtenName(castsColumn ? term.child : term) ?? labelOf(value);
}
