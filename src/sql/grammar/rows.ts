import type { Term } from "../../plan/term.js";
import { textLiteral } from "./literals.js";

function fieldName(term: Term, position: number): string {
  if (term.kind === "alias") return term.names[0];
  return term.kind === "name" ? term.parts[term.parts.length - 1] : `col${position + 1}`;
}

/** `(a, b)`, which is a struct. */
export function rowTerm(fields: readonly Term[]): Term {
  if (fields.some((field) => field.kind === "star")) return { kind: "call", name: "struct", args: fields };
  const args = fields.flatMap((field, position) => [textLiteral(fieldName(field, position)), field]);
  return { kind: "call", name: "named_struct", args };
}

/** The values of a struct that is written out; any other term is a row of one value. */
export function rowFields(term: Term): readonly Term[] {
  if (term.kind !== "call") return [term];
  const name = term.name.toLowerCase();
  if (name !== "struct" && name !== "named_struct") return [term];
  return term.args
    .filter((_, position) => name === "struct" || position % 2 === 1)
    .map((field) => (field.kind === "alias" ? field.child : field));
}
