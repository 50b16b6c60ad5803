import { MullionError } from "../../errors/mullion-error.js";
import { type Literal, literal } from "../../plan/expression.js";
import { BIGINT, DecimalType, DOUBLE, FLOAT, INT, SMALLINT, TINYINT } from "../../types/data-type.js";
import { toExact } from "../../types/value.js";
import type { Parser } from "../parser.js";

const MAX_PRECISION = 38;
const WHOLE_TYPES = { Y: [TINYINT, 8], S: [SMALLINT, 16], L: [BIGINT, 64] } as const;

function decimalLiteral(text: string): Literal {
  const [mantissa, exponent = "0"] = text.split("E");
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = (whole + fraction).replace(/^-?0*(?=\d)/, "");
  const scale = fraction.length - Number(exponent);
  const zeros = Math.max(-scale, 0);
  const precision = Math.max(digits.length + zeros, scale);
  if (precision > MAX_PRECISION) {
    const message = `A number has ${precision} digits, and a decimal holds ${MAX_PRECISION}. End it with D for a double.`;
    throw new MullionError("DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION", message);
  }
  const unscaled = BigInt(whole + fraction) * 10n ** BigInt(zeros);
  return literal(toExact(unscaled), new DecimalType(precision, Math.max(scale, 0)));
}

function fits(value: bigint, bits: number): boolean {
  return BigInt.asIntN(bits, value) === value;
}

/** Undefined if the number is outside the range of the type that its form or suffix asks for. */
function typedNumber(text: string, suffix: string): Literal | undefined {
  if (suffix === "Y" || suffix === "S" || suffix === "L") {
    const [type, bits] = WHOLE_TYPES[suffix];
    return fits(BigInt(text), bits) ? literal(toExact(BigInt(text)), type) : undefined;
  }
  if (suffix === "BD") return decimalLiteral(text);
  if (suffix !== "" || text.includes("E")) {
    const value = suffix === "F" ? Math.fround(Number(text)) : Number(text);
    return Number.isFinite(value) ? literal(value, suffix === "F" ? FLOAT : DOUBLE) : undefined;
  }
  if (text.includes(".")) return decimalLiteral(text);
  const value = BigInt(text);
  return fits(value, 64) ? literal(toExact(value), fits(value, 32) ? INT : BIGINT) : decimalLiteral(text);
}

export function atNumber(parser: Parser): boolean {
  return parser.peek(parser.at("-") ? 1 : 0).kind === "number";
}

/** The minus sign belongs to the literal, so that -2147483648 is an int. */
export function numberLiteral(parser: Parser): Literal {
  const sign = parser.accept("-") ? "-" : "";
  const token = parser.next();
  const written = sign + token.text.toUpperCase();
  const suffix = /(?:BD|[LSYDF])?$/.exec(written)?.[0] ?? "";
  const result = typedNumber(written.slice(0, written.length - suffix.length), suffix);
  if (result !== undefined) return result;
  throw parser.error("INVALID_NUMERIC_LITERAL_RANGE", `${written} is too large for its type. Use a wider one.`, token);
}

/** A plain number where the grammar takes no expression, or a parameter that holds one. */
export function plainNumber(parser: Parser): number {
  if (!atNumber(parser) && !parser.atParameter()) throw parser.unexpected("a number");
  const start = parser.peek();
  const term = parser.atParameter() ? parser.parameter() : numberLiteral(parser);
  if (term.kind !== "literal" || (typeof term.value !== "number" && typeof term.value !== "bigint")) {
    throw parser.error("PARSE_SYNTAX_ERROR", "This parameter must be a number.", start);
  }
  return Number(term.value) / (term.type.kind === "decimal" ? 10 ** term.type.scale : 1);
}
