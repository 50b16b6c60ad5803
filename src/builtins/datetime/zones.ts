// The present moment, and moments seen from other time zones.
import { type DataType, DATE, STRING, TIMESTAMP, TIMESTAMP_NTZ } from "../../types/data-type.js";
import { currentMicros } from "../../types/datetime/clock.js";
import { checkedTimestamp } from "../../types/datetime/shift.js";
import { checkZone, fromWallClock, toWallClock, type Zone } from "../../types/datetime/zone.js";
import type { Exact, Value } from "../../types/value.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import { type Builtin, type CallSite, scalar, type ScalarBinding } from "../definition.js";

/** A constant, which the optimizer works out once for each run of a query. */
function present(name: string, type: DataType, read: (zone: Zone) => Value, aliases?: string[]): Builtin {
  return scalar({
    name,
    aliases,
    parameters: [],
    label: () => `${name}()`,
    bind: ({ settings }) => ({ type, row: () => read(checkZone(settings.timeZone)) }),
  });
}

function zoneShift(name: string, shift: (micros: Exact, zone: string) => Exact): Builtin {
  const row = (micros: Exact, zone: string): Exact => checkedTimestamp(shift(micros, zone));
  return scalar({ name, parameters: [TIMESTAMP, STRING], type: TIMESTAMP, row: row });
}

function bindConvertTimezone(call: CallSite): ScalarBinding {
  const args = call.args.map((arg, position) =>
    coerceArgument(arg, position === call.args.length - 1 ? TIMESTAMP_NTZ : STRING, { ...call, position }),
  );
  const convert = (from: string, to: string, wallClock: Exact): Exact =>
    checkedTimestamp(toWallClock(fromWallClock(wallClock, from), to));
  if (args.length === 3) return { type: TIMESTAMP_NTZ, args, row: convert };
  const { timeZone } = call.settings;
  return {
    type: TIMESTAMP_NTZ,
    args,
    label: (labels) => `convert_timezone(current_timezone(), ${labels.join(", ")})`,
    row: (to: string, wallClock: Exact) => convert(timeZone, to, wallClock),
  };
}

export const zoneFunctions: readonly Builtin[] = [
  present("current_date", DATE, (zone) => zone.dayOf(currentMicros()), ["curdate"]),
  present("current_timestamp", TIMESTAMP, currentMicros),
  present("now", TIMESTAMP, currentMicros),
  present("localtimestamp", TIMESTAMP_NTZ, (zone) => zone.toWallClock(currentMicros())),
  scalar({
    name: "current_timezone",
    parameters: [],
    bind: ({ settings }) => ({ type: STRING, row: () => settings.timeZone }),
  }),
  zoneShift("from_utc_timestamp", toWallClock),
  zoneShift("to_utc_timestamp", fromWallClock),
  scalar({ name: "convert_timezone", parameters: ["any", "any", "any"], required: 2, bind: bindConvertTimezone }),
];
