import { MullionError } from "../../errors/mullion-error.js";

const GLOB_TOKEN = /\\(.)|\[([!^]?)([^\]]+)\]|\*+|./gs;
const OPERATORS: Partial<Record<string, string>> = { "?": ".", "{": "(?:", "}": ")" };

export function isGlob(path: string): boolean {
  return /[*?[{]/.test(path);
}

function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

/** Matches one part of a path against `*`, `?`, `[a-z]`, `[!a]` and `{a,b}`. */
export function globPattern(glob: string): RegExp {
  let depth = 0;
  const source = glob.replace(GLOB_TOKEN, (token, literal?: string, negation?: string, members?: string) => {
    if (literal !== undefined) return escaped(literal);
    if (members !== undefined) return `[${negation === "" ? "" : "^"}${escaped(members)}]`;
    if (token.startsWith("*")) return ".*";
    depth += Number(token === "{") - Number(token === "}");
    return token === "," && depth > 0 ? "|" : (OPERATORS[token] ?? escaped(token));
  });
  try {
    return new RegExp(`^${source}$`, "s");
  } catch (cause) {
    throw new MullionError(
      "INVALID_PATH",
      `The glob ${glob} is malformed. A backslash makes the next character plain.`,
      { cause },
    );
  }
}
