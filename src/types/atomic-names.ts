import { MullionError } from "../errors/mullion-error.js";
import { DecimalType, TYPES_WITHOUT_PARAMETERS } from "./atomic-types.js";
import type { DataType } from "./data-type.js";
import {
  CALENDAR_INTERVAL,
  type DayTimeField,
  DayTimeIntervalType,
  type YearMonthField,
  YearMonthIntervalType,
} from "./interval-types.js";

const PLAIN_TYPES = [...TYPES_WITHOUT_PARAMETERS, CALENDAR_INTERVAL];

/** The type whose `typeName()` this is. */
export function atomicTypeNamed(name: string): DataType {
  const typeName = name.replace(/^(?:var)?char\(\d+\)$/, "string");
  const plain = PLAIN_TYPES.find((type) => type.typeName() === typeName);
  if (plain !== undefined) return plain;
  const sizes = /^decimal\((.+),(.+)\)$/.exec(name);
  if (sizes !== null) return new DecimalType(Number(sizes[1]), Number(sizes[2]));
  const units = /^interval (\w+)(?: to (\w+))?$/.exec(name)?.slice(1);
  if (units === undefined) throw new MullionError("INVALID_JSON_DATA_TYPE", `There is no data type "${name}".`);
  return units[0] === "year" || units[0] === "month"
    ? new YearMonthIntervalType(...(units as [YearMonthField]))
    : new DayTimeIntervalType(...(units as [DayTimeField]));
}
