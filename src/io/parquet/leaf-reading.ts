// Reads a leaf as the type that the query's schema gives it, which need not be the file's own.
import { valueCaster } from "../../builtins/cast/cast.js";
import { type DataType, DecimalType } from "../../types/data-type.js";
import { MICROS_PER_DAY } from "../../types/datetime/calendar.js";
import { INTEGRAL_BITS } from "../../types/integral.js";
import { isAnsiInterval, isDatetime, isIntegral, isTimestamp, sameType } from "../../types/type-families.js";
import type { Exact } from "../../types/value.js";
import { buildVector, valuesOf } from "../../vector/build.js";
import type { Footer } from "./footer.js";
import { Physical } from "./format-codes.js";
import { type LeafType, leafTypeOf, storedLeaf, stringLeaf } from "./leaf-types.js";
import type { LeafReading } from "./read-chunk.js";
import type { Leaf } from "./shapes.js";

/** Before these, a date or a time depends on which calendar its writer kept. */
const GREGORIAN_START = -141_427;
const START_OF_1900 = -25_567 * MICROS_PER_DAY;

function widens(from: DataType, to: DataType): boolean {
  if (isIntegral(from)) {
    if (isIntegral(to)) return INTEGRAL_BITS[from.kind] < INTEGRAL_BITS[to.kind];
    return to.kind === "double"
      ? from.kind !== "bigint"
      : widens(new DecimalType(from.kind === "bigint" ? 20 : 10, 0), to);
  }
  if (from.kind === "decimal" && to.kind === "decimal")
    return to.scale >= from.scale && to.precision - to.scale >= from.precision - from.scale;
  return (
    from.kind === "void" ||
    (from.kind === "float" && to.kind === "double") ||
    (from.kind === "date" && to.kind === "timestamp_ntz")
  );
}

function decoderAs(leaf: Leaf, wanted: DataType): LeafType["decode"] {
  const { element } = leaf;
  const { type, decode } = leafTypeOf(element);
  const own = typeof type === "string" ? undefined : type;
  if (own !== undefined) {
    const holdsInterval =
      isAnsiInterval(wanted) && own.kind === (wanted.kind === "year_month_interval" ? "int" : "bigint");
    if (sameType(own, wanted) || holdsInterval || (isTimestamp(own) && isTimestamp(wanted))) return decode;
    if (own.kind === "binary" && wanted.kind === "string") return stringLeaf(element).decode;
    if (widens(own, wanted)) {
      const cast = valueCaster(own, wanted, "ansi", "UTC");
      return (stored) => {
        const values = decode(stored);
        return buildVector(wanted, values.length, (row) => cast(values.get(row)));
      };
    }
  }
  const stored = storedLeaf(element);
  if (stored.type === wanted || (typeof stored.type !== "string" && sameType(stored.type, wanted))) {
    if (own === undefined || isDatetime(own) || own.kind === "string") return stored.decode;
  }
  throw new Error(
    `Its column "${element.name}" holds ${String(type)}, not ${wanted.simpleString()}. Read it as that and cast it.`,
  );
}

/** Spark before version 3, and later if told to, wrote old dates in the Julian calendar. */
function keepsOldCalendar({ notes }: Footer, leaf: Leaf): boolean {
  const key =
    leaf.element.physical === Physical.int96 ? "org.apache.spark.legacyINT96" : "org.apache.spark.legacyDateTime";
  return notes.has(key) || /^[12]\./.test(notes.get("org.apache.spark.version") ?? "");
}

export function leafReading(footer: Footer, leaf: Leaf, type: DataType): LeafReading {
  const decode = decoderAs(leaf, type);
  if ((type.kind !== "date" && type.kind !== "timestamp") || !keepsOldCalendar(footer, leaf))
    return { leaf, type, decode };
  const earliest = type.kind === "date" ? GREGORIAN_START : START_OF_1900;
  const checked: LeafType["decode"] = (stored) => {
    const values = decode(stored);
    if (valuesOf(values).every((value) => (value as Exact) >= earliest)) return values;
    throw new Error(
      `Its column "${leaf.element.name}" holds early dates in Spark's legacy calendar. Write it anew with Spark 3 or later.`,
    );
  };
  return { leaf, type, decode: checked };
}
