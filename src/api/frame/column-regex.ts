import { bindCall } from "../../builtins/bind-call.js";
import { constantValue } from "../../builtins/evaluate.js";
import { findBuiltin } from "../../builtins/registry.js";
import { internalError } from "../../errors/common.js";
import { literal } from "../../plan/expression.js";
import type { StarTerm } from "../../plan/term.js";
import type { Settings } from "../../settings/settings.js";
import { STRING } from "../../types/data-type.js";

/** The columns that `` `regex` `` or `` table.`regex` `` picks; undefined for text of any other form. */
export function regexTerm(text: string, settings: Settings): StarTerm | undefined {
  const parts = /^(?:([^`]+)\.)?`(.+)`$/s.exec(text);
  if (parts === null) return undefined;
  const rlike = findBuiltin("rlike");
  if (rlike === undefined) throw internalError("The function rlike is missing.");
  const pattern = literal(`${settings.caseSensitive ? "" : "(?i)"}\\A(?:${parts[2]})\\z`, STRING);
  const matches = (name: string): boolean =>
    constantValue(bindCall(rlike, { name: "rlike", args: [literal(name, STRING), pattern], settings })) === true;
  return { kind: "star", qualifier: parts.at(1) === undefined ? [] : [parts[1]], matches };
}
