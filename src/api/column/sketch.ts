import type { Term } from "../../plan/term.js";
import { textOf } from "../../types/value-text.js";

const MAX_DEPTH = 5;
const MAX_ARGUMENTS = 5;
const ELLIPSIS = "...";

/** A short text for a term that is not analysed yet. What is deep or long is left out. */
export function sketchOf(term: Term, depth = 0): string {
  if (depth > MAX_DEPTH) return ELLIPSIS;
  const part = (child: Term): string => sketchOf(child, depth + 1);
  const call = (name: string, args: readonly Term[]): string => {
    const shown = [...args.slice(0, MAX_ARGUMENTS).map(part), ...(args.length > MAX_ARGUMENTS ? [ELLIPSIS] : [])];
    return args.length === 2 && /^(\W+|and|or)$/.test(name)
      ? `(${shown.join(` ${name} `)})`
      : `${name}(${shown.join(", ")})`;
  };
  switch (term.kind) {
    case "literal":
      return textOf(term.type, "UTC", "show")(term.value);
    case "name":
      return term.parts.join(".");
    case "frameColumn":
      return [term.attribute.name, ...(term.fields ?? [])].join(".");
    case "star":
      return [...term.qualifier, "*"].join(".");
    case "call":
      return call(term.name, term.args);
    case "userFunction":
      return call(term.definition.name, term.args);
    case "cast":
      return `CAST(${part(term.child)} AS ${term.type.simpleString()})`;
    case "extract":
      return `${part(term.child)}[${part(term.key)}]`;
    case "alias":
      return `${part(term.child)} AS ${term.names.join(", ")}`;
    case "sort":
      return `${part(term.child)} ${term.descending ? "DESC" : "ASC"}`;
    case "window":
      return `${part(term.callee)} OVER (${ELLIPSIS})`;
    default:
      return ELLIPSIS;
  }
}
