import type { Kernel } from "../../plan/kernels.js";
import { type DataType, STRING } from "../../types/data-type.js";
import { isAnsiInterval, isDatetime, isFloating, isIntegral } from "../../types/type-families.js";
import { textOf } from "../../types/value-text.js";
import type { Exact, Value } from "../../types/value.js";
import { buildVector } from "../../vector/build.js";
import { type CallSite, scalar, type ScalarBinding } from "../definition.js";
import { remembering } from "../remembering.js";
import { type Digits, digitsOfDouble, exponentOf, roundTo, splitDigits, withGrouping } from "./digits.js";
import { badSpecifier, parseFormat, type Specifier } from "./format-specifiers.js";

const DEFAULT_PRECISION = 6;
const BITS: Readonly<Record<string, number | undefined>> = { tinyint: 8, smallint: 16, int: 32, date: 32 };

/** Spark hands Java a date, a timestamp or an interval as the whole number that holds it. */
function isWhole(type: DataType): boolean {
  return isIntegral(type) || isDatetime(type) || isAnsiInterval(type);
}

function signed(magnitude: string, isNegative: boolean, { flags, width }: Specifier, radixPrefix = ""): string {
  const negativeMarks = flags.includes("(") ? ["(", ")"] : ["-", ""];
  const [opening, closing] = isNegative ? negativeMarks : [/[+ ]/.exec(flags)?.[0] ?? radixPrefix, ""];
  const room = flags.includes("0") ? width - opening.length - closing.length : 0;
  return opening + magnitude.padStart(room, "0") + closing;
}

function pointed(digits: Digits, places: number, flags: string): string {
  const [whole, fraction] = splitDigits(roundTo(digits, places, "halfUp"), places);
  const point = places > 0 || flags.includes("#") ? "." : "";
  return `${flags.includes(",") ? withGrouping(whole || "0", 3) : whole || "0"}${point}${fraction}`;
}

function floating(value: number, specifier: Specifier): string {
  const { conversion, flags, precision = DEFAULT_PRECISION } = specifier;
  if (Number.isNaN(value)) return "NaN";
  const isNegative = value < 0 || Object.is(value, -0);
  if (!Number.isFinite(value)) return signed("Infinity", isNegative, { ...specifier, width: 0 });
  const digits = digitsOfDouble(value);
  if (conversion === "f") return signed(pointed(digits, precision, flags), isNegative, specifier);
  const places = conversion === "g" ? Math.max(precision - 1, 0) : precision;
  const rounded = roundTo(digits, places - exponentOf(digits), "halfUp");
  const exponent = exponentOf(rounded);
  if (conversion === "g" && exponent >= -4 && exponent <= places) {
    return signed(pointed(rounded, places - exponent, flags), isNegative, specifier);
  }
  const mantissa = pointed({ ...rounded, scale: rounded.scale + exponent }, places, flags);
  const power = `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  return signed(mantissa + power, isNegative, specifier);
}

function whole(value: Exact, type: DataType, specifier: Specifier): string {
  const { conversion, flags, written } = specifier;
  if (conversion === "c") {
    if (type.kind !== "bigint" && value >= 0 && value <= 0x10ffff) return String.fromCodePoint(Number(value));
    throw badSpecifier(written, `needs an int that is a code point, not the ${type.simpleString()} ${value}`);
  }
  if (conversion === "d") {
    const magnitude = String(value).replace("-", "");
    return signed(flags.includes(",") ? withGrouping(magnitude, 3) : magnitude, value < 0, specifier);
  }
  const [radix, prefix] = conversion === "x" ? [16, "0x"] : [8, "0"];
  const bits = BigInt.asUintN(BITS[type.kind] ?? 64, BigInt(value));
  return signed(bits.toString(radix), false, specifier, flags.includes("#") ? prefix : "");
}

function converted(value: Value, type: DataType, specifier: Specifier, timeZone: string): string {
  const { conversion, precision, written } = specifier;
  if (conversion === "b") return String(value !== null && value !== false).slice(0, precision);
  if (value === null) return "null".slice(0, precision);
  if (conversion === "s") {
    return (isWhole(type) ? (value as Exact).toString() : textOf(type, timeZone, "cast")(value)).slice(0, precision);
  }
  const needsFloating = "efg".includes(conversion);
  if (needsFloating && isFloating(type)) return floating(value as number, specifier);
  if (!needsFloating && isWhole(type)) return whole(value as Exact, type, specifier);
  throw badSpecifier(written, `cannot take ${type.simpleString()}. Cast it to ${needsFloating ? "double" : "int"}`);
}

function bindFormatString({ args, settings }: CallSite): ScalarBinding {
  const piecesOf = remembering(parseFormat);
  const kernel: Kernel = ([formats, ...columns], length) => {
    const filled = (specifier: Specifier, row: number): string => {
      const { argument, conversion, flags, width, written } = specifier;
      if (argument >= columns.length) throw badSpecifier(written, "has no argument");
      let text = conversion === "n" ? "\n" : "%";
      if (argument >= 0)
        text = converted(columns[argument].get(row), args[argument + 1].type, specifier, settings.timeZone);
      if (specifier.isUpperCase) text = text.toUpperCase();
      return flags.includes("-") ? text.padEnd(width) : text.padStart(width);
    };
    return buildVector(STRING, length, (row) => {
      const format = formats.get(row) as string | null;
      if (format === null) return null;
      return piecesOf(format)
        .map((piece) => (typeof piece === "string" ? piece : filled(piece, row)))
        .join("");
    });
  };
  return { type: STRING, nullable: args[0].nullable, kernel };
}

export const formatString = scalar({
  name: "format_string",
  aliases: ["printf"],
  parameters: [STRING],
  rest: "any",
  bind: bindFormatString,
});
