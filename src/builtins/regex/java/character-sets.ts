// Sets of code points, each as JavaScript source that matches one of them. Lookaheads stand in for the set
// operations of the `v` flag, which older runtimes lack.

export const ANY = "[^]";

/** No code point above this has a case. */
const LAST_CASED = 0x1e943;

export function escapeCode(code: number): string {
  const character = String.fromCodePoint(code);
  return /\w/.test(character) ? character : `\\u{${code.toString(16)}}`;
}

function isBracketed(set: string): boolean {
  return set.startsWith("[") && !set.startsWith("[^");
}

export function union(sets: readonly string[]): string {
  const members = sets.filter(isBracketed).map((set) => set.slice(1, -1));
  const others = sets.filter((set) => !isBracketed(set));
  if (others.length === 0) return `[${members.join("")}]`;
  return sets.length === 1 ? sets[0] : `(?:(?=[${members.join("")}]|${others.join("|")})${ANY})`;
}

export function complement(set: string): string {
  return isBracketed(set) ? `[^${set.slice(1)}` : `(?:(?!${set})${ANY})`;
}

export function intersection(left: string, right: string): string {
  return `(?:(?=${left})${right})`;
}

function otherCases(code: number): number[] {
  const character = String.fromCodePoint(code);
  return [character.toLowerCase(), character.toUpperCase(), character.toUpperCase().toLowerCase()]
    .filter((other) => other.length === character.length)
    .map((other) => other.codePointAt(0) ?? code);
}

/** `flags` are Java's: `i` adds the other case of ASCII letters, and with `u` of all. */
export function range(first: number, last: number, flags: string): string {
  let members = first === last ? escapeCode(first) : `${escapeCode(first)}-${escapeCode(last)}`;
  if (flags.includes("i")) {
    for (let code = first; code <= Math.min(last, flags.includes("u") ? LAST_CASED : 0x7f); code++) {
      for (const other of otherCases(code)) if (other < first || other > last) members += escapeCode(other);
    }
  }
  return `[${members}]`;
}
