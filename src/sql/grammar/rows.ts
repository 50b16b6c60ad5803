import { type Label, textLiteral } from "../../plan/expression.js";
import type { Term } from "../../plan/term.js";

function fieldName(term: Term, position: number): string {
  if (term.kind === "alias") return term.names[0];
  return term.kind === "name" ? term.parts[term.parts.length - 1] : `col${position + 1}`;
}

/** `(a, b)`, which is a struct. */
export function rowTerm(fields: readonly Term[]): Term {
  if (fields.some((field) => field.kind === "star")) return { kind: "call", name: "struct", args: fields };
  const args = fields.flatMap((field, position) => [textLiteral(fieldName(field, position)), field]);
  const label: Label = (texts) => {
    const written = texts.map((text, i) => (args[i].kind === "alias" ? `${text} AS ${texts[i - 1]}` : text));
    return `named_struct(${written.join(", ")})`;
  };
  return { kind: "call", name: "named_struct", args, label };
}

/** The values of `(a, b)` or `struct(a, b)`. Any other term is a row of one value. */
export function rowFields(term: Term): readonly Term[] {
  if (term.kind !== "call") return [term];
  const isRowTerm = term.name === "named_struct" && term.label !== undefined;
  if (!isRowTerm && term.name.toLowerCase() !== "struct") return [term];
  return term.args
    .filter((_, position) => !isRowTerm || position % 2 === 1)
    .map((field) => (field.kind === "alias" ? field.child : field));
}
