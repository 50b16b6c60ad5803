// Which arithmetic an operator does when a date, a timestamp or an interval is among its operands.
import { typeMismatch } from "../../errors/common.js";
import type { Expression, Label } from "../../plan/expression.js";
import type { Settings } from "../../settings/settings.js";
import {
  type DataType,
  DATE,
  DAY_TIME_INTERVAL,
  DOUBLE,
  INT,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
} from "../../types/data-type.js";
import { isAnsiInterval, isDatetime, isNumeric, isTimestamp } from "../../types/type-families.js";
import type { Value } from "../../types/value.js";
import { castTo, valueCaster } from "../cast/cast.js";
import { commonType } from "../coercion/common-type.js";
import type { CallSite, ScalarBinding } from "../definition.js";
import { rowKernel } from "../row-kernel.js";
import { byRow, type TypedKernel } from "./binding.js";
import {
  bindIntervalQuotient,
  bindIntervalSign,
  bindIntervalSum,
  calendarIntervalScaler,
  intervalScaler,
} from "./interval-arithmetic.js";
import { datePlusDays, momentDifference, momentMover, momentPlusInterval } from "./moment-arithmetic.js";

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "div" | "negative" | "positive" | "abs";

/** A binding whose operands stand in their standard order: the moment before the interval, that before the number. */
interface Operation extends TypedKernel {
  readonly args: readonly Expression[];
  readonly label: Label;
  readonly nullable?: boolean;
}

function isInterval(type: DataType): boolean {
  return isAnsiInterval(type) || type.kind === "interval";
}

function isTextOrNull({ kind }: DataType): boolean {
  return kind === "string" || kind === "void";
}

/** Binds operands that were written the other way round. Spark names the column in the standard order. */
function swapped(operation: Operation | undefined): ScalarBinding | undefined {
  if (operation === undefined) return undefined;
  const { args, label, kernel } = operation;
  return {
    ...operation,
    args: args.toReversed(),
    label: (labels) => label(labels.toReversed()),
    kernel: (vectors, length) => kernel(vectors.toReversed(), length),
  };
}

/** Text is read as a timestamp, moved, and written again. */
function textPlusInterval(interval: DataType, sign: 1 | -1, settings: Settings): TypedKernel {
  const move = momentMover(TIMESTAMP, interval, sign, settings);
  const write = valueCaster(TIMESTAMP, STRING, "ansi", settings.timeZone);
  const read = valueCaster(STRING, TIMESTAMP, settings.ansi ? "ansi" : "legacy", settings.timeZone);
  const row = (text: string, by: never): Value => {
    const instant = read(text);
    return instant === null ? null : write(move(instant as never, by));
  };
  return byRow(STRING, row);
}

function bindMove(operator: "+" | "-", moment: Expression, by: Expression, settings: Settings): Operation | undefined {
  const sign = operator === "+" ? 1 : -1;
  const args = [moment, by];
  if (moment.type.kind === "date" && ["tinyint", "smallint", "int"].includes(by.type.kind)) {
    const label: Label = ([date, days]) => `${sign > 0 ? "date_add" : "date_sub"}(${date}, ${days})`;
    return { ...datePlusDays(sign, 1), args: [moment, castTo(by, INT, settings)], label };
  }
  if (by.type.kind === "void" && isDatetime(moment.type)) {
    return bindMove(operator, moment, castTo(by, DAY_TIME_INTERVAL, settings), settings);
  }
  const label: Label = ([from, interval]) => `${from} ${operator} ${interval}`;
  if (moment.type.kind === "string" && (by.type.kind === "day_time_interval" || by.type.kind === "interval")) {
    return { ...textPlusInterval(by.type, sign, settings), args, label, nullable: true };
  }
  if (!isDatetime(moment.type) || !isInterval(by.type)) return undefined;
  if (moment.type.kind !== "date" || by.type.kind !== "day_time_interval") {
    return { ...momentPlusInterval(moment.type, by.type, sign, settings), args, label };
  }
  if (by.type.endField !== "day") return bindMove(operator, castTo(moment, TIMESTAMP, settings), by, settings);
  const daysLabel: Label = ([date, interval]) =>
    `date_add(${date}, ${sign > 0 ? "" : "(- "}extractansiintervaldays(${interval})${sign > 0 ? "" : ")"})`;
  return { ...momentPlusInterval(DATE, by.type, sign, settings), args, label: daysLabel };
}

/** The type in which two operands are subtracted as moments, if they can be. */
function differenceType(end: DataType, start: DataType, ansi: boolean): DataType | undefined {
  const types = [end, start];
  if (!types.some(isDatetime) || !types.every((type) => isDatetime(type) || isTextOrNull(type))) return undefined;
  if (!ansi && (start.kind === "string" || (end.kind === "string" && start.kind !== "date"))) return undefined;
  if (!types.some(isTimestamp)) return DATE;
  return types.some(({ kind }) => kind === "timestamp_ntz") ? TIMESTAMP_NTZ : TIMESTAMP;
}

/** The operands as intervals of one type, if they are intervals of one kind or NULL. */
function asLikeIntervals({ args, settings }: CallSite): Expression[] | undefined {
  const types = args.map(({ type }) => type);
  const type = types.every((each) => isInterval(each) || each.kind === "void")
    ? commonType(types, settings)
    : undefined;
  return type && args.map((arg) => castTo(arg, type, settings));
}

function bindSum(operator: "+" | "-", call: CallSite): ScalarBinding | undefined {
  const { settings } = call;
  const [left, right] = call.args;
  const label: Label = ([first, second]) => `(${first} ${operator} ${second})`;
  const intervals = asLikeIntervals(call);
  if (intervals !== undefined) {
    return { ...bindIntervalSum(intervals[0].type, operator === "+" ? 1 : -1, settings.ansi), args: intervals, label };
  }
  if (operator === "+") return bindMove("+", left, right, settings) ?? swapped(bindMove("+", right, left, settings));
  const type = differenceType(left.type, right.type, settings.ansi);
  if (type === undefined) return bindMove("-", left, right, settings);
  return { ...momentDifference(type, settings), args: call.args.map((arg) => castTo(arg, type, settings)), label };
}

function bindScale(operator: "*" | "/", interval: Expression, by: Expression, call: CallSite): Operation | undefined {
  if (!isInterval(interval.type) || !(isNumeric(by.type) || isTextOrNull(by.type))) return undefined;
  const isCalendar = interval.type.kind === "interval";
  const factor = isCalendar || !isNumeric(by.type) ? castTo(by, DOUBLE, call.settings) : by;
  const { type, scale } = isCalendar
    ? calendarIntervalScaler(operator, call)
    : intervalScaler(operator, interval.type, factor.type);
  const label: Label = ([first, second]) =>
    isCalendar
      ? `${operator === "*" ? "multiply" : "divide"}_interval(${first}, ${second})`
      : `(${first} ${operator} ${second})`;
  return { type, kernel: rowKernel(type, scale), args: [interval, factor], label, nullable: isCalendar || undefined };
}

function bindOperator(operator: ArithmeticOperator, call: CallSite): ScalarBinding | undefined {
  const [left, right] = call.args;
  switch (operator) {
    case "+":
    case "-":
      return bindSum(operator, call);
    case "*":
      return bindScale("*", left, right, call) ?? swapped(bindScale("*", right, left, call));
    case "/":
      return bindScale("/", left, right, call);
    case "div": {
      const args = asLikeIntervals(call);
      return args && isAnsiInterval(args[0].type) ? { ...bindIntervalQuotient(call), args } : undefined;
    }
    case "positive":
      return isInterval(left.type) ? { type: left.type, kernel: ([interval]) => interval } : undefined;
    case "negative":
    case "abs":
      return (operator === "abs" ? isAnsiInterval : isInterval)(left.type)
        ? bindIntervalSign(operator, call)
        : undefined;
  }
}

/** Undefined unless a date, a timestamp or an interval is involved; raises an error if Spark has no such operation. */
export function bindTemporalArithmetic(operator: ArithmeticOperator, call: CallSite): ScalarBinding | undefined {
  const types = call.args.map(({ type }) => type);
  if (!types.some((type) => isDatetime(type) || isInterval(type))) return undefined;
  const binding = bindOperator(operator, call);
  if (binding !== undefined) return binding;
  throw typeMismatch(
    `"${operator}" does not take ${types.join(" and ")}. ` +
      "A timestamp moves by an interval, a date by an interval or an int of days, and an interval scales by a number.",
  );
}
