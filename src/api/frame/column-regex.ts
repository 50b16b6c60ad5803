import { constantValue } from "../../builtins/evaluate.js";
import { callBuiltin } from "../../builtins/predicates.js";
import { literal } from "../../plan/expression.js";
import type { StarTerm } from "../../plan/term.js";
import type { Settings } from "../../settings/settings.js";
import { STRING } from "../../types/data-type.js";

/** The columns that `` `regex` `` or `` table.`regex` `` picks; undefined for text of any other form. */
export function regexTerm(text: string, settings: Settings): StarTerm | undefined {
  const parts = /^(?:([^`]+)\.)?`(.+)`$/s.exec(text);
  if (parts === null) return undefined;
  const pattern = literal(`${settings.caseSensitive ? "" : "(?i)"}\\A(?:${parts[2]})\\z`, STRING);
  const matches = (name: string): boolean =>
    constantValue(callBuiltin("rlike", literal(name, STRING), pattern)) === true;
  return { kind: "star", qualifier: parts.at(1) === undefined ? [] : [parts[1]], matches };
}
