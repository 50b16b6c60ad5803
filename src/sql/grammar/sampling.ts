import type { Relation } from "../../plan/relation.js";
import type { Parser } from "../parser.js";
import { plainNumber } from "./numbers.js";

function fraction(parser: Parser): number {
  if (!parser.accept("BUCKET")) {
    const percent = plainNumber(parser);
    parser.expect("PERCENT");
    return percent / 100;
  }
  const buckets = plainNumber(parser);
  parser.expect("OUT", "OF");
  const total = plainNumber(parser);
  if (parser.at("ON")) throw parser.unsupported("TABLESAMPLE (BUCKET … ON …)");
  return buckets / total;
}

function seed(parser: Parser): bigint {
  const given = parser.accept("REPEATABLE") ? parser.bracketed(() => plainNumber(parser)) : Math.random() * 2 ** 31;
  return BigInt(Math.trunc(given));
}

export function atSample(parser: Parser): boolean {
  return parser.at("TABLESAMPLE", "(") || parser.at("TABLESAMPLE", "BERNOULLI", "(");
}

/** Applies TABLESAMPLE, if it comes next. */
export function withSample(parser: Parser, input: Relation): Relation {
  if (!atSample(parser)) return input;
  const start = parser.next();
  parser.accept("BERNOULLI");
  if (parser.peek(parser.pastBrackets() - 2).key === "ROWS") {
    parser.expect("(");
    const count = parser.expression();
    parser.expect("ROWS", ")");
    seed(parser);
    return { kind: "limit", input, count };
  }
  const upperBound = parser.bracketed(() => fraction(parser));
  if (!(upperBound >= 0 && upperBound <= 1)) {
    throw parser.error("INVALID_TABLESAMPLE_FRACTION", "A sample takes from 0 to 100 percent of the rows.", start);
  }
  return { kind: "sample", input, lowerBound: 0, upperBound, withReplacement: false, seed: seed(parser) };
}
