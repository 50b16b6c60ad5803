import { typeMismatch } from "../../errors/common.js";
import { checkLimit } from "../../errors/limits.js";
import { MullionError } from "../../errors/mullion-error.js";
import { ArrayType, type DataType, TIMESTAMP } from "../../types/data-type.js";
import { MICROS_PER_DAY, microsOfDays, wholeUnits } from "../../types/datetime/calendar.js";
import { timestampPlusInterval } from "../../types/datetime/shift.js";
import { Zone } from "../../types/datetime/zone.js";
import { isAnsiInterval, isDatetime, isIntegral } from "../../types/type-families.js";
import { addExact, CalendarInterval, type Exact, multiplyExact, subtractExact } from "../../types/value.js";
import { unify } from "../coercion/common-type.js";
import { zoneFor } from "../datetime/binding.js";
import { type CallSite, scalar, type ScalarBinding } from "../definition.js";

/** Near enough to tell an interval's direction, and never too few to bound a sequence's length. */
const SHORTEST_MONTH = 28;

function strayStep(): MullionError {
  return new MullionError("ILLEGAL_SEQUENCE_BOUNDARIES", "The step of sequence must lead from its start to its stop.");
}

/** `itemAt(0)`, `itemAt(1)` and so on, up to `stop`. `stride` is about the distance between two. */
function sequence(start: Exact, stop: Exact, stride: Exact, itemAt: (index: number) => Exact): Exact[] {
  if (start === stop) return [start];
  const rises = stop > start;
  if (stride === 0 || stride > 0 !== rises) throw strayStep();
  checkLimit("arrayLength", Number(subtractExact(stop, start)) / Number(stride));
  const items: Exact[] = [];
  for (let item = start; rises ? item <= stop : item >= stop; item = itemAt(items.length)) {
    // A step such as 29 days less a month seems to lead forwards, and does not.
    if (rises ? item < start : item > start) throw strayStep();
    items.push(item);
  }
  return items;
}

function wholeNumbers(start: Exact, stop: Exact, step: Exact = start <= stop ? 1 : -1): Exact[] {
  return sequence(start, stop, step, (index) => addExact(start, multiplyExact(step, index)));
}

/** Each item is counted from the start, so that a short month does not shorten those after it. */
function instants(start: Exact, stop: Exact, { months, days, micros }: CalendarInterval, zone: Zone): Exact[] {
  const stride = addExact(microsOfDays(months * SHORTEST_MONTH + days), micros);
  return sequence(start, stop, stride, (index) =>
    timestampPlusInterval(
      start,
      new CalendarInterval(months * index, days * index, multiplyExact(micros, index)),
      zone,
    ),
  );
}

function asCalendarInterval(step: Exact | CalendarInterval, type: DataType): CalendarInterval {
  if (step instanceof CalendarInterval) return step;
  if (type.kind === "year_month_interval") return new CalendarInterval(Number(step), 0, 0);
  const days = Number(wholeUnits(step, MICROS_PER_DAY));
  return new CalendarInterval(0, days, subtractExact(step, microsOfDays(days)));
}

function dates(start: number, stop: number, step: CalendarInterval, zone: Zone): number[] {
  if (step.months === 0 && step.days === 0) {
    throw new MullionError("ILLEGAL_SEQUENCE_BOUNDARIES", "The step of a sequence of dates must be a day or more.");
  }
  return instants(zone.startOfDay(start), zone.startOfDay(stop), step, zone).map((instant) => zone.dayOf(instant));
}

function bindTemporal({ name, args, settings }: CallSite): ScalarBinding {
  const { type, args: bounds } = unify(name, args.slice(0, 2), settings, "numeric");
  const stepType = args.at(2)?.type;
  if (stepType !== undefined && stepType.kind !== "interval" && !isAnsiInterval(stepType)) {
    throw typeMismatch(`The step of a sequence of ${type.kind}s must be an interval, not ${stepType.simpleString()}.`);
  }
  const zone = zoneFor(type, settings);
  return {
    args: [...bounds, ...args.slice(2)],
    type: new ArrayType(type, false),
    row(start: Exact, stop: Exact, given: Exact | CalendarInterval) {
      const step = stepType ? asCalendarInterval(given, stepType) : new CalendarInterval(0, start <= stop ? 1 : -1, 0);
      return type.kind === "date"
        ? dates(Number(start), Number(stop), step, step.micros === 0 ? zone : zoneFor(TIMESTAMP, settings))
        : instants(start, stop, step, zone);
    },
  };
}

export const sequenceFunction = scalar({
  name: "sequence",
  parameters: ["any", "any", "any"],
  required: 2,
  bind(call) {
    if (call.args.slice(0, 2).some(({ type }) => isDatetime(type))) return bindTemporal(call);
    const { type, args } = unify(call.name, call.args, call.settings);
    if (isIntegral(type)) return { args, type: new ArrayType(type, false), row: wholeNumbers };
    throw typeMismatch(`sequence counts whole numbers, dates or timestamps, not ${type.simpleString()}.`);
  },
});
