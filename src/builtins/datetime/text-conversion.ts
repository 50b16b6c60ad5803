// Dates and timestamps to and from text, by a pattern or as a cast would.
import { literal } from "../../plan/expression.js";
import { BIGINT, type DataType, DATE, STRING, TIMESTAMP, TIMESTAMP_NTZ } from "../../types/data-type.js";
import { MICROS_PER_SECOND, wholeUnits } from "../../types/datetime/calendar.js";
import { currentMicros } from "../../types/datetime/clock.js";
import { compilePattern } from "../../types/datetime/pattern.js";
import { checkedTimestamp } from "../../types/datetime/shift.js";
import { type Exact, multiplyExact, type Value, wrapLong } from "../../types/value.js";
import { isNumeric } from "../../types/type-families.js";
import { bindCast } from "../cast/cast.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import { type Builtin, type CallSite, exactly, type Parameter, scalar, type ScalarBinding } from "../definition.js";
import { remembering } from "../remembering.js";
import { byRow, refusalOf, zoneFor } from "./binding.js";

const STANDARD_PATTERN = "yyyy-MM-dd HH:mm:ss";
const STANDARD_PATTERN_LITERAL = literal(STANDARD_PATTERN, STRING);
const SOURCE_TYPES = [STRING, DATE, TIMESTAMP, TIMESTAMP_NTZ];

function formatter({ settings }: CallSite): (instant: Exact, pattern: string) => string {
  const compiled = remembering(compilePattern);
  const { timeZone } = settings;
  return (instant, pattern) => compiled(pattern).format(instant, timeZone);
}

function textReader(call: CallSite, target: DataType): (text: string, pattern: string) => Exact | null {
  const { id } = zoneFor(target, call.settings);
  const refusal = refusalOf(call);
  const compiled = remembering(compilePattern);
  return (text, pattern) =>
    (target.kind === "timestamp" ? compiled(pattern).parse(text, id) : compiled(pattern).parseNtz(text)) ??
    refusal.refuse(
      "CANNOT_PARSE_TIMESTAMP",
      `"${text}" is no date or time of the pattern "${pattern}". Use try_to_timestamp to get NULL instead.`,
    );
}

/** Reads text by a pattern. A date or a timestamp needs none, and takes no notice of it. */
function bindByPattern(call: CallSite, type: DataType, finish: (micros: Exact) => Exact): ScalarBinding {
  const source = coerceArgument(call.args[0], exactly(...SOURCE_TYPES), { ...call, position: 0 });
  const target = type.kind === "timestamp_ntz" ? type : TIMESTAMP;
  const head = { type, args: [source, call.args[1]], nullable: refusalOf(call).nullable };
  if (source.type.kind === "string") {
    const read = textReader(call, target);
    const row = (text: string, pattern: string): Value => {
      const micros = read(text, pattern);
      return micros === null ? null : finish(micros);
    };
    return { ...head, row };
  }
  const zone = zoneFor(target, call.settings);
  const ofDate = (days: number): Exact => finish(checkedTimestamp(zone.startOfDay(days)));
  const { kernel } = byRow(type, source.type.kind === "date" ? ofDate : finish);
  return { ...head, kernel: ([moments], length) => kernel([moments], length) };
}

function converter(name: string, type: DataType): Builtin {
  const bind = (written: CallSite): ScalarBinding => {
    const { settings } = written;
    const takesNumber = type.kind === "timestamp" && written.args.length === 1 && isNumeric(written.args[0].type);
    const parameter: Parameter = takesNumber ? "numeric" : SOURCE_TYPES;
    const args = written.args.with(0, coerceArgument(written.args[0], parameter, { name, position: 0, settings }));
    const call = { ...written, args };
    const zone = zoneFor(TIMESTAMP, settings);
    if (args.length > 1)
      return bindByPattern(call, type, (micros) => (type.kind === "date" ? zone.dayOf(micros) : micros));
    return bindCast(args[0], type, settings, refusalOf(call).raises ? "ansi" : "legacy");
  };
  return scalar({ name, parameters: ["any", STRING], required: 1, bind });
}

function bindUnixTimestamp(call: CallSite): ScalarBinding {
  const toSeconds = (micros: Exact): Exact => wholeUnits(micros, MICROS_PER_SECOND);
  if (call.args.length > 0) return bindByPattern(call, BIGINT, toSeconds);
  const label = (): string => `unix_timestamp(current_timestamp(), ${STANDARD_PATTERN})`;
  return { type: BIGINT, label, row: () => toSeconds(currentMicros()) };
}

export const textConversionFunctions: readonly Builtin[] = [
  scalar({
    name: "date_format",
    parameters: [TIMESTAMP, STRING],
    bind: (call) => ({ type: STRING, row: formatter(call) }),
  }),
  scalar({
    name: "from_unixtime",
    parameters: [BIGINT, STRING],
    defaults: [STANDARD_PATTERN_LITERAL],
    bind(call) {
      const format = formatter(call);
      const row = (seconds: Exact, pattern: string): string =>
        format(wrapLong(multiplyExact(seconds, MICROS_PER_SECOND)), pattern);
      return { type: STRING, nullable: true, row };
    },
  }),
  converter("to_date", DATE),
  converter("try_to_date", DATE),
  converter("to_timestamp", TIMESTAMP),
  converter("try_to_timestamp", TIMESTAMP),
  converter("to_timestamp_ltz", TIMESTAMP),
  converter("to_timestamp_ntz", TIMESTAMP_NTZ),
  ...["unix_timestamp", "to_unix_timestamp"].map((name) =>
    scalar({
      name,
      parameters: ["any", STRING],
      required: name === "unix_timestamp" ? 0 : 1,
      defaults: [STANDARD_PATTERN_LITERAL],
      bind: bindUnixTimestamp,
    }),
  ),
];
