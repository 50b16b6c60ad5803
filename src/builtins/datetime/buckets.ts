// Timestamps sorted into spans of time: `window`, whose spans may overlap, and `time_bucket`.
import { typeMismatch } from "../../errors/common.js";
import { checkLimit } from "../../errors/limits.js";
import { MullionError } from "../../errors/mullion-error.js";
import { type Expression, literal } from "../../plan/expression.js";
import type { GeneratorKernel } from "../../plan/kernels.js";
import { type DataType, StructField, StructType } from "../../types/data-type.js";
import { MICROS_PER_DAY, microsOfDays } from "../../types/datetime/calendar.js";
import { readUnits } from "../../types/datetime/interval-units.js";
import { checkedTimestamp, timestampPlusMicros, timestampPlusMonths } from "../../types/datetime/shift.js";
import type { Zone } from "../../types/datetime/zone.js";
import { divideRounded } from "../../types/decimal.js";
import { literalLabel } from "../../types/literal-text.js";
import { isTimestamp } from "../../types/type-families.js";
import { addExact, type Exact, multiplyExact, negateExact, subtractExact, type Value } from "../../types/value.js";
import { BoxedVector } from "../../vector/vector.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import { constantArgument } from "../constant-argument.js";
import { type Builtin, type CallSite, exactly, generator, scalar, type ScalarBinding } from "../definition.js";
import { constantValue, isFoldable } from "../evaluate.js";
import { rowKernel } from "../row-kernel.js";
import { zoneFor } from "./binding.js";

const MICROS_PER_MEAN_MONTH = 2_629_746_000_000;

/** The last of the instants `origin + n * step` that is not after `instant`. */
function stepAtOrBefore(instant: Exact, origin: Exact, step: Exact): Exact {
  return addExact(origin, multiplyExact(divideRounded(subtractExact(instant, origin), step, "floor"), step));
}

/** A duration in microseconds, from constant text such as "10 minutes" or a constant count. */
function durationOf(arg: Expression): Exact {
  const value = ["string", "int", "bigint"].includes(arg.type.kind) && isFoldable(arg) ? constantValue(arg) : null;
  if (value === null) {
    throw new MullionError(
      "INVALID_WINDOW_DURATION",
      'The durations of window must be constant text, as in "10 minutes".',
    );
  }
  if (typeof value !== "string") return value as Exact;
  const interval = readUnits(value)?.interval;
  if (interval?.months === 0) return addExact(microsOfDays(interval.days), interval.micros);
  throw interval === undefined
    ? new MullionError("CANNOT_PARSE_INTERVAL", `"${value}" is not a duration. Write one as in "10 minutes".`)
    : new MullionError(
        "INVALID_WINDOW_DURATION",
        `"${value}" has no fixed length. Use days, or time_bucket for months.`,
      );
}

function windowKernel(duration: Exact, slide: Exact, offset: Exact): GeneratorKernel {
  return ([times], length) => {
    checkLimit("arrayLength", length * Math.ceil(Number(duration) / Number(slide)));
    const rows: number[] = [];
    const windows: Value[] = [];
    for (let row = 0; row < length; row++) {
      const time = times.get(row) as Exact | null;
      if (time === null) continue;
      let start = stepAtOrBefore(time, offset, slide);
      for (; addExact(start, duration) > time; start = subtractExact(start, slide)) {
        rows.push(row);
        windows.push([checkedTimestamp(start), checkedTimestamp(addExact(start, duration))]);
      }
    }
    return { rows: Int32Array.from(rows), columns: [new BoxedVector(windows)] };
  };
}

/** The type of the bounds, if `type` is that of a window. */
function boundTypeOf(type: DataType): DataType | undefined {
  if (type.kind !== "struct" || type.fields.map(({ name }) => name).join() !== "start,end") return undefined;
  return type.fields.every(({ dataType }) => isTimestamp(dataType)) ? type.fields[1].dataType : undefined;
}

/** A window stands for its last microsecond. */
function timeOfWindow([, end]: readonly (Exact | null)[]): Exact | null {
  return end === null ? null : addExact(end, -1);
}

const window = generator({
  name: "window",
  actsAsColumn: true,
  parameters: ["any", "any", "any", "any"],
  required: 2,
  label: () => "window",
  bind(call) {
    const [source, ...lengths] = call.args;
    const [duration, slide = duration, offset = 0] = lengths.map(durationOf);
    if (slide <= 0 || slide > duration || offset >= slide || negateExact(offset) >= slide) {
      throw typeMismatch("A window must last at least as long as it slides, and slide by more than its start offset.");
    }
    const innerBound = boundTypeOf(source.type);
    const time = innerBound ? source : coerceArgument(source, "anyTimestamp", { ...call, position: 0 });
    const bound = innerBound ?? time.type;
    const type = new StructType([new StructField("start", bound), new StructField("end", bound)]);
    const generate = windowKernel(duration, slide, offset);
    const timesOf = rowKernel(bound, timeOfWindow);
    const kernel: GeneratorKernel = innerBound
      ? ([inner], length) => generate([timesOf([inner], length)], length)
      : generate;
    return { args: [time, ...lengths], fields: [new StructField("window", type, false)], kernel };
  },
});

function bindWindowTime({ args: [{ type }] }: CallSite): ScalarBinding {
  const bound = boundTypeOf(type);
  if (bound !== undefined) return { type: bound, nullable: true, row: timeOfWindow };
  throw typeMismatch(`window_time takes the column that window made, not ${type.simpleString()}.`);
}

function bucketStart(instant: Exact, origin: Exact, size: Exact, inMonths: boolean, zone: Zone): Exact {
  if (!inMonths && (size < MICROS_PER_DAY || zone.fixedOffset !== undefined)) {
    return checkedTimestamp(stepAtOrBefore(instant, origin, size));
  }
  const boundary = (index: number): Exact =>
    inMonths
      ? timestampPlusMonths(origin, index * Number(size), zone)
      : timestampPlusMicros(origin, multiplyExact(index, size), zone);
  // Months and days vary in length, so the estimate may be a bucket out.
  let index = Math.floor(
    Number(subtractExact(instant, origin)) / Number(size) / (inMonths ? MICROS_PER_MEAN_MONTH : 1),
  );
  while (boundary(index) > instant) index--;
  while (boundary(index + 1) <= instant) index++;
  return boundary(index);
}

function bindTimeBucket(call: CallSite): ScalarBinding {
  const { name, settings } = call;
  const [size, time] = call.args;
  const zone = zoneFor(time.type, settings);
  const epoch = { ...literal(zone.startOfDay(0), time.type), label: literalLabel(0, time.type) };
  const origin = coerceArgument(call.args.at(2) ?? epoch, exactly(time.type), { ...call, position: 2 });
  constantArgument(name, "origin", origin);
  if (((constantArgument(name, "size", size) as Exact | null) ?? 1) <= 0) {
    throw typeMismatch("The size of a time_bucket must be a positive interval.");
  }
  const inMonths = size.type.kind === "year_month_interval";
  const row = (length: Exact, instant: Exact, from: Exact): Exact => bucketStart(instant, from, length, inMonths, zone);
  return { type: time.type, args: [size, time, origin], row };
}

export const bucketFunctions: readonly Builtin[] = [
  window,
  scalar({ name: "window_time", parameters: ["any"], bind: bindWindowTime }),
  scalar({
    name: "time_bucket",
    parameters: [exactly("dayTimeInterval", "yearMonthInterval"), exactly("anyTimestamp"), "any"],
    required: 2,
    bind: bindTimeBucket,
  }),
];
