import { checkLimit, LIMITS } from "../../errors/limits.js";
import { literal } from "../../plan/expression.js";
import { ArrayType, INT, MapType, STRING } from "../../types/data-type.js";
import type { MapValue } from "../../types/value.js";
import { type CallSite, exactly, scalar, type ScalarBinding } from "../definition.js";
import { mapMaker } from "../map/entries.js";
import { javaPattern } from "./java-pattern.js";

const PLAIN_TEXT = /^[^\\^$.|?*+()[{]+$/;

/** With a positive `limit`, the last of that many pieces holds the rest of the text. */
function split(text: string, pattern: string, limit: number): string[] {
  if (limit <= 0 && text.length < LIMITS.arrayLength.max && PLAIN_TEXT.test(pattern)) return text.split(pattern);
  const pieces: string[] = [];
  let end = 0;
  for (const match of javaPattern(pattern).findAll(text)) {
    if (pieces.length + 1 === limit) break;
    const isAtEdge = match.index === 0 || (pattern === "" && match.index === text.length);
    if (match[0] === "" && isAtEdge) continue;
    checkLimit("arrayLength", pieces.push(text.slice(end, match.index)));
    end = match.index + match[0].length;
  }
  pieces.push(text.slice(end));
  return pieces;
}

function bindStrToMap({ settings }: CallSite): ScalarBinding {
  const makeMap = mapMaker(STRING, settings);
  const row = (text: string, betweenPairs: string, insidePair: string): MapValue => {
    const pairs = split(text, betweenPairs, -1).map((pair) => split(pair, insidePair, 2));
    return makeMap(
      pairs.map((pair) => pair[0]),
      pairs.map((pair) => pair.at(1) ?? null),
    );
  };
  return { type: new MapType(STRING, STRING), row };
}

export const splitFunctions = [
  scalar({
    name: "split",
    parameters: [STRING, STRING, INT],
    defaults: [literal(-1, INT)],
    type: new ArrayType(STRING, false),
    row: split,
  }),
  scalar({
    name: "str_to_map",
    parameters: [exactly(STRING), exactly(STRING), exactly(STRING)],
    defaults: [literal(",", STRING), literal(":", STRING)],
    bind: bindStrToMap,
  }),
];
