import { fromHex } from "../../builtins/string/base-n.js";
import { type Literal, literal, textLiteral } from "../../plan/expression.js";
import type { Term } from "../../plan/term.js";
import { BINARY, BOOLEAN, DATE, type DataType, TIMESTAMP, TIMESTAMP_NTZ, VOID } from "../../types/data-type.js";
import { multiUnitInterval, typedTemporalLiteral, unitRangeInterval } from "../../types/datetime/literals.js";
import { readDataType } from "../../types/ddl.js";
import type { Parser } from "../parser.js";
import { constantText } from "./names.js";
import { atNumber, numberLiteral } from "./numbers.js";

const INTERVAL_UNIT = /^(?:YEAR|MONTH|WEEK|DAY|HOUR|MINUTE|(?:MILLI|MICRO|NANO)?SECOND)S?$/;
const DATETIME_TYPES = new Map<string, DataType>([
  ["DATE", DATE],
  ["TIMESTAMP", TIMESTAMP],
  ["TIMESTAMP_LTZ", TIMESTAMP],
  ["TIMESTAMP_NTZ", TIMESTAMP_NTZ],
]);

export function atString(parser: Parser, ahead = 0): boolean {
  return parser.peek(ahead).kind === "string" || parser.atParameter(ahead);
}

function stringPiece(parser: Parser): string {
  if (!atString(parser)) throw parser.unexpected("a string in quotes");
  const start = parser.peek();
  const text = parser.atParameter() ? constantText(parser.parameter()) : parser.next().text;
  if (text === undefined) throw parser.error("PARSE_SYNTAX_ERROR", "This parameter must be a string.", start);
  return text;
}

/** Strings that stand side by side are one string. */
export function stringText(parser: Parser): string {
  let text = stringPiece(parser);
  while (atString(parser)) text += stringPiece(parser);
  return text;
}

export function dataType(parser: Parser): DataType {
  const { type, end } = readDataType(parser.text, parser.peek().start);
  while (parser.peek().start < end) parser.next();
  return type;
}

/** Whether an amount and its unit come next, as in `-1 DAY` or `'2' HOURS`. */
function atIntervalPart(parser: Parser, ahead: number): boolean {
  const amount = ["+", "-"].includes(parser.peek(ahead).key) ? ahead + 1 : ahead;
  if (parser.peek(amount).kind !== "number" && !atString(parser, amount)) return false;
  return INTERVAL_UNIT.test(parser.peek(amount + (parser.peek(amount).key === ":" ? 2 : 1)).key);
}

function intervalUnit(parser: Parser): string {
  if (!INTERVAL_UNIT.test(parser.peek().key)) throw parser.unexpected("a unit of time");
  return parser.next().text;
}

function intervalLiteral(parser: Parser): Literal {
  const parts: { amount: string; unit: string }[] = [];
  do {
    const negated = parser.acceptAny("+", "-") === "-";
    const start = parser.peek();
    const text = start.kind === "number" ? parser.next().text : stringPiece(parser);
    const unit = intervalUnit(parser);
    if (parser.accept("TO")) {
      const range = unitRangeInterval(text, unit, intervalUnit(parser), negated);
      if (parts.length === 0 && start.kind !== "number" && !atIntervalPart(parser, 0)) {
        return literal(range.value, range.type);
      }
      throw parser.error("INVALID_INTERVAL_FORMAT", "An interval with TO takes one string, and no other part.", start);
    }
    parts.push({ amount: negated ? `-${text}`.replace(/^--/, "").replace(/^-\+/, "-") : text, unit });
  } while (atIntervalPart(parser, 0));
  const { value, type } = multiUnitInterval(parts);
  return literal(value, type);
}

/** `DATE '…'`, `X'…'` and their kin. */
function typedLiteral(parser: Parser): Term {
  const prefix = parser.next();
  const text = stringText(parser);
  const datetimeType = DATETIME_TYPES.get(prefix.key);
  if (datetimeType !== undefined) return { kind: "typedText", text, type: datetimeType };
  if (prefix.key === "INTERVAL") {
    const { value, type } = typedTemporalLiteral("interval", text, "UTC");
    return literal(value, type);
  }
  if (prefix.key === "X") {
    const bytes = fromHex(text);
    if (bytes !== undefined) return literal(bytes, BINARY);
    throw parser.error("INVALID_TYPED_LITERAL", `X'…' takes hexadecimal digits, not "${text}".`, prefix);
  }
  if (prefix.key === "TIME") throw parser.unsupported("The type TIME", prefix);
  const message = `${prefix.text} has no literals. Use DATE, TIMESTAMP, INTERVAL or X before a string, or CAST it.`;
  throw parser.error("UNSUPPORTED_TYPED_LITERAL", message, prefix);
}

/** Reads a constant or a parameter, if one comes next. */
export function constant(parser: Parser): Term | undefined {
  const { kind, key } = parser.peek();
  if (atNumber(parser)) return numberLiteral(parser);
  if (kind === "string") return textLiteral(stringText(parser));
  if (parser.atParameter()) return parser.parameter();
  if (kind !== "word" || parser.peek(1).key === ".") return undefined;
  if (parser.accept("NULL")) return literal(null, VOID);
  if (parser.acceptAny("TRUE", "FALSE")) return literal(key === "TRUE", BOOLEAN);
  if (key === "INTERVAL" && (atIntervalPart(parser, 1) || parser.peek(1).kind === "number")) {
    parser.next();
    return intervalLiteral(parser);
  }
  const isTyped = parser.peek(1).kind === "string" || (DATETIME_TYPES.has(key) && atString(parser, 1));
  return isTyped && key !== "CASE" ? typedLiteral(parser) : undefined;
}
