import { DOUBLE, INT, STRING } from "../../types/data-type.js";
import { exactly, scalar } from "../definition.js";

/** Gives -1 as soon as the distance is known to pass `threshold`. */
function levenshtein(leftText: string, rightText: string, threshold = Infinity): number {
  const right = Array.from(rightText);
  const distances = Int32Array.from({ length: right.length + 1 }, (_, index) => index);
  for (const character of leftText) {
    let diagonal = distances[0]++;
    let least = distances[0];
    for (let i = 1; i <= right.length; i++) {
      const substitution = diagonal + (character === right[i - 1] ? 0 : 1);
      diagonal = distances[i];
      distances[i] = Math.min(substitution, diagonal + 1, distances[i - 1] + 1);
      least = Math.min(least, distances[i]);
    }
    if (least > threshold) return -1;
  }
  return distances[right.length] > threshold ? -1 : distances[right.length];
}

const MAX_PREFIX = 4;
const PREFIX_WEIGHT = 0.1;

/** Unlike the other functions, Spark's counts UTF-16 units here. */
function jaroWinkler(left: string, right: string): number {
  if (left === right) return 1;
  const [short, long] = left.length > right.length ? [right, left] : [left, right];
  const reach = Math.max((long.length >> 1) - 1, 0);
  const taken = new Uint8Array(long.length);
  const inShort = short.split("").filter((unit, index) => {
    for (let i = Math.max(index - reach, 0); i <= index + reach && i < long.length; i++) {
      if (taken[i] === 1 || long[i] !== unit) continue;
      taken[i] = 1;
      return true;
    }
    return false;
  });
  const matches = inShort.length;
  if (matches === 0) return 0;
  const inLong = long.split("").filter((_, index) => taken[index] === 1);
  const transpositions = inShort.filter((unit, index) => unit !== inLong[index]).length / 2;
  const jaro = (matches / left.length + matches / right.length + (matches - transpositions) / matches) / 3;
  let prefix = 0;
  while (prefix < Math.min(MAX_PREFIX, short.length) && left[prefix] === right[prefix]) prefix++;
  return jaro + prefix * PREFIX_WEIGHT * (1 - jaro);
}

/** The code of each letter from A. Vowels (0) part equal codes; H and W (-) do not. */
const SOUND_CODES = "0123012-02245501262301-202";

function soundex(text: string): string {
  if (!/^[a-z]/i.test(text)) return text;
  const codeOf = (character: string): string =>
    /[a-z]/i.test(character) ? SOUND_CODES[character.toUpperCase().charCodeAt(0) - 65] : "0";
  let result = text[0].toUpperCase();
  let previous = codeOf(text[0]);
  for (let i = 1; i < text.length && result.length < 4; i++) {
    const code = codeOf(text[i]);
    if (code === "-") continue;
    if (code !== "0" && code !== previous) result += code;
    previous = code;
  }
  return result.padEnd(4, "0");
}

export const similarityFunctions = [
  scalar({ name: "levenshtein", parameters: [STRING, STRING, INT], required: 2, type: INT, row: levenshtein }),
  scalar({ name: "jaro_winkler_similarity", parameters: [STRING, STRING], type: DOUBLE, row: jaroWinkler }),
  scalar({ name: "soundex", parameters: [exactly(STRING)], type: STRING, row: soundex }),
];
