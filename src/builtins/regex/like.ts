import { MullionError } from "../../errors/mullion-error.js";
import type { Label } from "../../plan/expression.js";
import { BOOLEAN, STRING } from "../../types/data-type.js";
import { constantArgument } from "../constant-argument.js";
import { type CallSite, scalar, type ScalarBinding } from "../definition.js";
import { remembering } from "../remembering.js";
import { ANY, escapeCode } from "./java/character-sets.js";

const BACKSLASH = "\\";

/** The parts between the pattern's `%` signs, as regular expressions of a fixed length. */
function segmentsOf(pattern: string, escape: string): string[] {
  const segments = [""];
  const characters = Array.from(pattern);
  for (let i = 0; i < characters.length; i++) {
    const isEscaped = characters[i] === escape;
    const character = characters.at(isEscaped ? ++i : i) ?? "";
    if (isEscaped && !["%", "_", escape].includes(character)) {
      const message = `In the LIKE pattern "${pattern}", ${escape} must be followed by %, _ or another ${escape}.`;
      throw new MullionError("INVALID_FORMAT", message);
    }
    if (!isEscaped && character === "%") segments.push("");
    else
      segments[segments.length - 1] +=
        !isEscaped && character === "_" ? ANY : escapeCode(character.codePointAt(0) ?? 0);
  }
  return segments;
}

/** Takes the first place for each segment in turn, so that no pattern backtracks. */
function compileLike(pattern: string, escape: string): (text: string) => boolean {
  const segments = segmentsOf(pattern, escape);
  const last = segments.length - 1;
  const searches = segments.flatMap((segment, index) =>
    segment === "" && last > 0 ? [] : [new RegExp(index === last ? `${segment}$` : segment, index === 0 ? "uy" : "gu")],
  );
  return (text) => {
    let offset = 0;
    for (const search of searches) {
      search.lastIndex = offset;
      if (!search.test(text)) return false;
      offset = search.lastIndex;
    }
    return true;
  };
}

function escapeOf({ name, args }: CallSite): string {
  const escape = args.length < 3 ? BACKSLASH : constantArgument(name, "escape", args[2]);
  if (typeof escape === "string" && escape.length === 1) return escape;
  throw new MullionError("INVALID_ESCAPE_CHAR", `The escape of ${name} must be one character.`);
}

function bindLike(call: CallSite): ScalarBinding {
  const escape = escapeOf(call);
  const matcherOf = remembering((pattern) => compileLike(pattern, escape));
  const label: Label = ([text, pattern]) =>
    `${text} LIKE ${pattern}${escape === BACKSLASH ? "" : ` ESCAPE '${escape}'`}`;
  return { type: BOOLEAN, label, row: (text: string, pattern: string) => matcherOf(pattern)(text) };
}

function bindIlike(call: CallSite): ScalarBinding {
  const escape = escapeOf(call);
  const matcherOf = remembering((pattern) => compileLike(pattern.toLowerCase(), escape));
  const label: Label = ([text, pattern]) => `ilike(${text}, ${pattern})`;
  return { type: BOOLEAN, label, row: (text: string, pattern: string) => matcherOf(pattern)(text.toLowerCase()) };
}

export const likeFunctions = [
  scalar({ name: "like", parameters: [STRING, STRING, STRING], required: 2, bind: bindLike }),
  scalar({ name: "ilike", parameters: [STRING, STRING, STRING], required: 2, bind: bindIlike }),
];
