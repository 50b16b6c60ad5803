// `\d`, `\p{Alpha}`, `\p{IsGreek}` and the other classes that have a name.
import { blockMembers } from "./blocks.js";
import type { PatternReader } from "./pattern-reader.js";

const ALPHABETIC = "\\p{Alphabetic}";
const CASED = "\\p{Lowercase}\\p{Uppercase}\\p{Lt}";
const GRAPHIC = "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}";

/** The members of each POSIX class: by default, and under the flag `U`. */
const POSIX = new Map<string, readonly [ascii: string, unicode: string]>([
  ["Lower", ["a-z", "\\p{Lowercase}"]],
  ["Upper", ["A-Z", "\\p{Uppercase}"]],
  ["ASCII", ["\\x00-\\x7f", "\\x00-\\x7f"]],
  ["Alpha", ["a-zA-Z", ALPHABETIC]],
  ["Digit", ["0-9", "\\p{Nd}"]],
  ["Alnum", ["a-zA-Z0-9", `${ALPHABETIC}\\p{Nd}`]],
  ["Punct", ["!-\\/:-@\\[-`\\{-~", "\\p{P}"]],
  ["Graph", ["!-~", GRAPHIC]],
  ["Print", [" -~", `${GRAPHIC}\\p{Zs}`]],
  ["Blank", [" \\t", "\\p{Zs}\\t"]],
  ["Cntrl", ["\\x00-\\x1f\\x7f", "\\p{Cc}"]],
  ["XDigit", ["0-9a-fA-F", "\\p{Nd}\\p{Hex_Digit}"]],
  ["Space", [" \\t-\\r", "\\p{White_Space}"]],
]);

export const UNICODE_WORD = `${ALPHABETIC}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}`;

/** By what follows `Is` or `java`, in lower case and without underscores. */
const PROPERTIES = new Map([
  ["alphabetic", ALPHABETIC],
  ["letter", "\\p{L}"],
  ["letterordigit", "\\p{L}\\p{Nd}"],
  ["ideographic", "\\p{Ideographic}"],
  ["lowercase", "\\p{Lowercase}"],
  ["uppercase", "\\p{Uppercase}"],
  ["titlecase", "\\p{Lt}"],
  ["punctuation", "\\p{P}"],
  ["control", "\\p{Cc}"],
  ["isocontrol", "\\p{Cc}"],
  ["whitespace", "\\p{White_Space}"],
  ["spacechar", "\\p{Z}"],
  ["hexdigit", "\\p{Nd}\\p{Hex_Digit}"],
  ["joincontrol", "\\p{Join_Control}"],
  ["assigned", "\\p{Assigned}"],
  ["word", UNICODE_WORD],
  ...Array.from(POSIX, ([name, [, unicode]]) => [name.toLowerCase(), unicode] as const),
]);

const JAVA_WHITESPACE = "\\t-\\r\\x1c- \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000";
export const VERTICAL_SPACE = "\\n-\\r\\x85\\u2028\\u2029";
const HORIZONTAL_SPACE = " \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000";

/** The members of `\d`, `\s`, `\w`, `\h` or `\v`. */
export function shorthandMembers(reader: PatternReader, letter: string): string {
  if (letter === "h") return HORIZONTAL_SPACE;
  if (letter === "v") return VERTICAL_SPACE;
  if (letter === "w") return reader.has("U") ? UNICODE_WORD : "\\w";
  return propertyMembers(reader, letter === "d" ? "Digit" : "Space");
}

function known(property: string): string | undefined {
  try {
    return new RegExp(`\\p{${property}}`, "u").source;
  } catch {
    return undefined;
  }
}

function category(name: string): string | undefined {
  return /^(?:[A-Z][a-z]?|LC)$/.test(name) ? known(`gc=${name}`)?.replace("gc=", "") : undefined;
}

function script(name: string): string | undefined {
  const titled = name.toLowerCase().replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase());
  return /^\w+$/.test(name) ? known(`sc=${titled}`) : undefined;
}

function findMembers(name: string, isUnicode: boolean): string | undefined {
  const [, prefix = "", rest] = /^(Is|In|java|(?:sc|script|gc|general_category|blk|block)=)?([^]*)/.exec(name) ?? [];
  const property = PROPERTIES.get(rest.toLowerCase().replaceAll("_", ""));
  if (prefix === "") return POSIX.get(name)?.[isUnicode ? 1 : 0] ?? category(name);
  if (prefix === "In" || prefix.startsWith("b")) return blockMembers(rest);
  if (prefix === "java") return rest === "Whitespace" ? JAVA_WHITESPACE : property;
  if (prefix === "Is") return property ?? category(rest) ?? script(rest);
  return prefix.startsWith("s") ? script(rest) : category(rest);
}

/** The members of `\p{name}`. */
export function propertyMembers(reader: PatternReader, name: string): string {
  const members = findMembers(name, reader.has("U"));
  if (members === undefined) {
    if (/^(?:In|blk=|block=|java)/.test(name)) throw reader.untranslatable(`the class \\p{${name}}`);
    throw reader.invalid(`names the unknown class ${name}`);
  }
  if (!reader.has("i")) return members;
  if (members === "a-z" || members === "A-Z") return "a-zA-Z";
  return /^\\p\{(?:L[ltu]|Lowercase|Uppercase)\}$/.test(members) ? CASED : members;
}
