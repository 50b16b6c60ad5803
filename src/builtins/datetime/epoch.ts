// Dates and timestamps as counts since 1970.
import { MullionError } from "../../errors/mullion-error.js";
import { BIGINT, type DataType, DATE, INT, TIMESTAMP } from "../../types/data-type.js";
import { floorUnits, MICROS_PER_MILLI, MICROS_PER_SECOND } from "../../types/datetime/calendar.js";
import { checkedTimestamp } from "../../types/datetime/shift.js";
import { decimalText, rescale } from "../../types/decimal.js";
import { saturateLong } from "../../types/integral.js";
import { isFloating } from "../../types/type-families.js";
import { type Exact, multiplyExact } from "../../types/value.js";
import { type Builtin, exactly, type RowFunction, scalar } from "../definition.js";
import { byRow } from "./binding.js";

function countSinceEpoch(name: string, unit: number): Builtin {
  const row = (micros: Exact): Exact => floorUnits(micros, unit);
  return scalar({ name, parameters: [exactly("anyTimestamp")], type: BIGINT, row: row });
}

function timestampOfCount(name: string, unit: number): Builtin {
  const row = (count: Exact): Exact => checkedTimestamp(multiplyExact(count, unit));
  return scalar({ name, parameters: ["integral"], type: TIMESTAMP, row: row });
}

function secondsReader(type: DataType): RowFunction {
  if (isFloating(type)) {
    return (seconds: number) => (Number.isFinite(seconds) ? saturateLong(seconds * MICROS_PER_SECOND) : null);
  }
  const scale = type.kind === "decimal" ? type.scale : 0;
  return (seconds: Exact) => {
    const micros = rescale(seconds, scale, 6);
    if (scale <= 6 || rescale(micros, 6, scale) === seconds) return checkedTimestamp(micros);
    const message = `${decimalText(seconds, scale)} seconds is finer than a microsecond. Round it to six places.`;
    throw new MullionError("ARITHMETIC_OVERFLOW", message);
  };
}

export const epochFunctions: readonly Builtin[] = [
  countSinceEpoch("unix_seconds", MICROS_PER_SECOND),
  countSinceEpoch("unix_millis", MICROS_PER_MILLI),
  countSinceEpoch("unix_micros", 1),
  timestampOfCount("timestamp_millis", MICROS_PER_MILLI),
  timestampOfCount("timestamp_micros", 1),
  scalar({
    name: "timestamp_seconds",
    parameters: [exactly("numeric")],
    bind: ({ args: [{ type, nullable }] }) => ({
      ...byRow(TIMESTAMP, secondsReader(type)),
      nullable: nullable || isFloating(type),
    }),
  }),
  scalar({ name: "unix_date", parameters: [exactly(DATE)], type: INT, kernel: ([days]) => days }),
  scalar({ name: "date_from_unix_date", parameters: [INT], type: DATE, kernel: ([days]) => days }),
];
