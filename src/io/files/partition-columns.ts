// The columns that `key=value` folders add to the files in them.
import { valueCaster } from "../../builtins/cast/cast.js";
import { parseWholeNumber } from "../../builtins/text-format/value-formats.js";
import { decimalTypeOf, widenInferred } from "../../builtins/text-format/widen.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Settings } from "../../settings/settings.js";
import {
  BIGINT,
  type DataType,
  DATE,
  DOUBLE,
  INT,
  STRING,
  StructField,
  type StructType,
  TIMESTAMP,
  VOID,
} from "../../types/data-type.js";
import { parseDate, parseTimestampNtz } from "../../types/datetime/text.js";
import { parseDouble } from "../../types/float-text.js";
import { fitsIntegral } from "../../types/integral.js";
import { isNumeric } from "../../types/type-families.js";
import type { Value } from "../../types/value.js";
import { findField, sameName } from "./field-names.js";
import type { InputFile } from "./input-file.js";

function typeOfValue(text: string | null): DataType {
  if (text === null) return VOID;
  const whole = parseWholeNumber(text);
  if (whole !== undefined)
    return [INT, BIGINT].find((type) => fitsIntegral(whole, type)) ?? decimalTypeOf(text) ?? STRING;
  if (/\d|NaN|Infinity/.test(text) && parseDouble(text) !== undefined) return DOUBLE;
  if (/^\d{4}-\d\d-\d\d$/.test(text) && parseDate(text) !== undefined) return DATE;
  return /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(\.\d)?$/.test(text) && parseTimestampNtz(text) !== undefined
    ? TIMESTAMP
    : STRING;
}

/** A double cannot hold every long number, so a column with both is text. */
function widen(left: DataType, right: DataType): DataType {
  const wider = widenInferred(left, right);
  const losesDigits =
    wider === DOUBLE && [left, right].some((type) => isNumeric(type) && type !== INT && type !== DOUBLE);
  return losesDigits ? STRING : wider;
}

function keysOf(file: InputFile): string {
  return file.partition.map(([key]) => key).join(", ");
}

/** A column of `schema` has its type; the others' types are inferred. */
export function partitionFields(
  files: readonly InputFile[],
  schema: StructType | undefined,
  settings: Settings,
): StructField[] {
  const first = files.at(0);
  if (first === undefined) return [];
  const other = files.find((file) => !sameName(keysOf(file), keysOf(first), settings));
  if (other !== undefined) {
    throw new MullionError(
      "CONFLICTING_PARTITION_COLUMN_NAMES",
      `${first.name} is partitioned by (${keysOf(first)}), but ${other.name} by (${keysOf(other)}). Read them apart.`,
    );
  }
  const infers = settings.get("spark.sql.sources.partitionColumnTypeInference.enabled")?.toLowerCase() !== "false";
  return first.partition.map(([key], level) => {
    const inferred = infers ? files.map((file) => typeOfValue(file.partition[level][1])).reduce(widen) : STRING;
    return findField(schema, key, settings) ?? new StructField(key, inferred);
  });
}

export function partitionValue(file: InputFile, { name, dataType }: StructField, settings: Settings): Value {
  const text = file.partition.find(([key]) => sameName(key, name, settings))?.[1] ?? null;
  const value =
    text === null || dataType.kind === "void" ? null : valueCaster(STRING, dataType, "try", settings.timeZone)(text);
  if (value === null && text !== null) {
    throw new MullionError(
      "INVALID_PARTITION_VALUE",
      `The folder of ${file.name} gives "${name}" a value that is no ${dataType.simpleString()}.`,
    );
  }
  return value;
}
