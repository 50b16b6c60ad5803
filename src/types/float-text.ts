// Doubles and floats as Java 17 writes and reads them. Its digits are not always the shortest: 2e23 is 1.9999999999999998E23.
import { trimBlanks } from "./blanks.js";

/** The number `d.ddd` times ten to the `exponent`. */
interface Digits {
  readonly digits: string;
  readonly exponent: number;
}

/** Bits in the significand, and the exponent of the smallest unit. */
interface BinaryFormat {
  readonly bits: number;
  readonly minExponent: number;
}

const DOUBLE_FORMAT: BinaryFormat = { bits: 53, minExponent: -1074 };
const FLOAT_FORMAT: BinaryFormat = { bits: 24, minExponent: -149 };

function digitsOfWhole(whole: bigint, exponent: number): Digits {
  const text = String(whole);
  return { digits: text.replace(/0+$/, ""), exponent: exponent + text.length - 1 };
}

function binaryExponent(value: number): number {
  const estimate = Math.floor(Math.log2(value));
  return 2 ** estimate > value ? estimate - 1 : estimate;
}

function bitLength(value: bigint): number {
  return value.toString(2).length;
}

/** A whole number below 2^63 keeps every digit but those well below its unit in the last place. */
function wholeDigits(value: number, unitExponent: number): Digits {
  const dropped = unitExponent > 3 ? Math.floor((unitExponent - 2) * Math.log10(2)) : 0;
  const unit = 10n ** BigInt(dropped);
  return digitsOfWhole((BigInt(value) + unit / 2n) / unit, dropped);
}

/** Yields digits until they tell `value` from its neighbours, in integers as wide as Java's, whose overflow shows. */
function generatedDigits(value: number, unitExponent: number): Digits {
  const top = binaryExponent(value);
  const significand = BigInt(value / 2 ** unitExponent);
  let exponent = Math.floor((value / 2 ** top - 1.5) * 0.289529654 + 0.176091259 + top * 0.301029995663981);

  const marginTwos = unitExponent - exponent - (value === 2 ** top ? 2 : 1);
  const lowestTwos = unitExponent - exponent + bitLength(significand & -significand) - 1;
  const lift = -Math.min(marginTwos, lowestTwos, 0);
  const fives = 5n ** BigInt(Math.max(-exponent, 0));
  let rest = (significand * fives) << BigInt(unitExponent - exponent + lift);
  let margin = fives << BigInt(marginTwos + lift);
  const unit = (5n ** BigInt(Math.max(exponent, 0))) << BigInt(lift);

  const fiveBits = exponent < 0 ? bitLength(fives) : 0;
  const needed = Math.max(bitLength(significand) + unitExponent - exponent + lift + fiveBits, bitLength(unit * 10n));
  const width = [32, 64].find((bits) => needed < bits);
  const wrap = (whole: bigint): bigint => (width === undefined ? whole : BigInt.asIntN(width, whole));

  let whole = 0n;
  for (let count = 0; ; count++) {
    whole = whole * 10n + rest / unit;
    rest = (rest % unit) * 10n;
    margin = wrap(margin * 10n);
    const low = margin <= 0n || rest < margin;
    const high = margin <= 0n || (width === undefined ? rest + margin >= unit * 10n : wrap(rest + margin) > unit * 10n);
    const leading = whole === 0n && !high ? exponent - 1 : exponent;
    const needsSecondDigit = count === 0 && (leading < -3 || leading >= 8);
    if ((low || high) && !needsSecondDigit) {
      const excess = rest * 2n - unit * 10n;
      const up = high && (!low || excess > 0n || (excess === 0n && whole % 2n === 1n));
      return digitsOfWhole(up ? whole + 1n : whole, exponent);
    }
    exponent--;
  }
}

function shortestDigits(value: number): Digits {
  const [mantissa, exponent] = value.toExponential().split("e");
  return { digits: mantissa.replace(".", ""), exponent: Number(exponent) };
}

function digitsOf(value: number, format: BinaryFormat): Digits {
  // In this range Java's digits of a double are JavaScript's, which come many times as fast.
  if (format === DOUBLE_FORMAT && value >= 1 && value < 1e15) return shortestDigits(value);
  const unitExponent = Math.max(binaryExponent(value) - format.bits + 1, format.minExponent);
  if (Number.isInteger(value) && value < 2 ** 63) return wholeDigits(value, unitExponent);
  return generatedDigits(value, unitExponent);
}

function javaText(value: number, format: BinaryFormat): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  if (value < 0) return `-${javaText(-value, format)}`;
  const { digits, exponent } = digitsOf(value, format);
  if (exponent < -3 || exponent >= 7) return `${digits[0]}.${digits.slice(1) || "0"}E${exponent}`;
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  return `${digits.slice(0, exponent + 1).padEnd(exponent + 1, "0")}.${digits.slice(exponent + 1) || "0"}`;
}

export function doubleText(value: number): string {
  const size = Math.abs(value);
  // In this range Java writes no exponent, and its digits are JavaScript's.
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  return javaText(value, DOUBLE_FORMAT);
}

export function floatText(value: number): string {
  return javaText(value, FLOAT_FORMAT);
}

const DECIMAL_FLOAT = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[df]?$/i;
const HEX_FLOAT = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[df]?$/i;
const SPECIAL_FLOAT = /^(?:([+-]?)[iI][nN][fF](?:[iI][nN][iI][tT][yY])?|[nN][aA][nN]|[+-]NaN)$/;

/** Reads what a cast to double takes: `1.5`, ` 1e3d `, `0x1p4`, `inf`, `NaN`. */
export function parseDouble(text: string): number | undefined {
  const trimmed = trimBlanks(text, true);
  const decimal = DECIMAL_FLOAT.exec(trimmed);
  if (decimal !== null) return Number(decimal[1]);
  const special = SPECIAL_FLOAT.exec(trimmed);
  if (special !== null) return /nan/i.test(trimmed) ? NaN : Number(`${special[1]}Infinity`);
  const hex = HEX_FLOAT.exec(trimmed);
  if (hex === null) return undefined;
  const [, sign, whole, fraction = "", exponent] = hex;
  const size = Number(`0x${whole}${fraction}`) * 16 ** -fraction.length;
  return (sign === "-" ? -1 : 1) * (size === 0 ? 0 : size * 2 ** Number(exponent));
}
