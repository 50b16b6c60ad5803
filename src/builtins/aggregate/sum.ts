import { ANSI_ADVICE } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import {
  BIGINT,
  type DataType,
  DAY_TIME_INTERVAL,
  type DecimalType,
  DOUBLE,
  YEAR_MONTH_INTERVAL,
} from "../../types/data-type.js";
import { boundedDecimal, divideRounded, fitsPrecision, rescale } from "../../types/decimal.js";
import { isAnsiInterval, isIntegral } from "../../types/type-families.js";
import { type Exact, fitsLong, type Value, wrapLong } from "../../types/value.js";
import { castTo } from "../cast/cast.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import { aggregate, type AggregateBinding, type CallSite, type Parameter } from "../definition.js";
import { type Totalling, totalKernel } from "./totals.js";

type OnOverflow = "raise" | "lenient" | "null";

function overflowPolicy({ name, settings }: CallSite): OnOverflow {
  if (name.startsWith("try_")) return "null";
  return settings.ansi ? "raise" : "lenient";
}

function overflow(what: string, type: DataType, condition = "ARITHMETIC_OVERFLOW"): never {
  const advice = isAnsiInterval(type) ? "" : ` ${ANSI_ADVICE}`;
  throw new MullionError(
    condition,
    `The ${what} does not fit in ${type.simpleString()}. try_sum and try_avg give NULL instead.${advice}`,
  );
}

/** Passes on a sum that fits its type. Without ANSI mode whole numbers wrap and decimals turn NULL. */
function checkedSum(type: DataType, policy: OnOverflow): (sum: Exact) => Exact | null {
  if (type.kind === "decimal") {
    return (sum) => (fitsPrecision(sum, type.precision) ? sum : policy === "raise" ? overflow("sum", type) : null);
  }
  const fits = type.kind === "year_month_interval" ? (sum: Exact): boolean => sum === (Number(sum) | 0) : fitsLong;
  return (sum) => {
    if (fits(sum)) return sum;
    if (policy === "null") return null;
    if (isAnsiInterval(type)) return overflow("sum", type, "INTERVAL_ARITHMETIC_OVERFLOW");
    return policy === "lenient" ? wrapLong(sum) : overflow("sum", type);
  };
}

function decimalSumType({ precision, scale }: DecimalType): DecimalType {
  return boundedDecimal(precision + 10, scale);
}

function exactSumType(input: DataType): DataType | undefined {
  if (input.kind === "decimal") return decimalSumType(input);
  if (isAnsiInterval(input)) return input;
  return isIntegral(input) ? BIGINT : undefined;
}

function summing(input: DataType, policy: OnOverflow): Totalling {
  const type = exactSumType(input);
  if (type === undefined) return { type: DOUBLE, exact: false, finish: (sum) => sum, plainly: "sum" };
  const plainly = type.kind === "year_month_interval" ? undefined : "sum";
  return { type, exact: true, finish: checkedSum(type, policy), plainly };
}

function averagingDecimals(input: DecimalType, policy: OnOverflow): Totalling {
  const type = boundedDecimal(input.precision + 4, input.scale + 4);
  const checked = checkedSum(decimalSumType(input), policy);
  const finish = (sum: Exact, count: number): Value => {
    if (checked(sum) === null) return null;
    const mean = divideRounded(rescale(sum, input.scale, type.scale), count);
    if (fitsPrecision(mean, type.precision)) return mean;
    return policy === "raise" ? overflow("average", type, "NUMERIC_VALUE_OUT_OF_RANGE") : null;
  };
  return { type, exact: true, finish };
}

function averaging(input: DataType, policy: OnOverflow): Totalling {
  if (input.kind === "decimal") return averagingDecimals(input, policy);
  if (!isAnsiInterval(input))
    return { type: DOUBLE, exact: false, finish: (sum, count) => Number(sum) / count, plainly: "mean" };
  const checked = checkedSum(input, policy);
  return {
    type: input.kind === "year_month_interval" ? YEAR_MONTH_INTERVAL : DAY_TIME_INTERVAL,
    exact: true,
    finish: (sum, count) => (checked(sum) === null ? null : divideRounded(sum, count)),
  };
}

export const ADDABLE: Parameter = ["numeric", "yearMonthInterval", "dayTimeInterval"];

function bindWith(totalling: typeof summing): (call: CallSite) => AggregateBinding {
  return (call) => {
    const {
      name,
      args: [given],
      settings,
    } = call;
    // A timestamp counts as its seconds since 1970.
    const value =
      given.type.kind === "timestamp"
        ? castTo(given, DOUBLE, settings)
        : coerceArgument(given, ADDABLE, { name, position: 0, settings });
    const chosen = totalling(value.type, overflowPolicy(call));
    return { type: chosen.type, args: [value], ...totalKernel(chosen) };
  };
}

/** Averages one argument over the rows where neither is NULL. */
function bindPairedAverage(position: number): (call: CallSite) => AggregateBinding {
  return (call) => {
    const chosen = averaging(call.args[position].type, overflowPolicy(call));
    const { fold } = totalKernel(chosen);
    const add: typeof fold.add = (total, args, row) =>
      args[1 - position].isNull(row) ? total : fold.add(total, [args[position]], row);
    return { type: chosen.type, fold: { ...fold, add } };
  };
}

export const sums = [
  aggregate({ name: "sum", aliases: ["try_sum"], parameters: ["any"], bind: bindWith(summing) }),
  aggregate({ name: "avg", aliases: ["mean", "try_avg"], parameters: ["any"], bind: bindWith(averaging) }),
  aggregate({ name: "regr_avgy", parameters: ["numeric", "numeric"], bind: bindPairedAverage(0) }),
  aggregate({ name: "regr_avgx", parameters: ["numeric", "numeric"], bind: bindPairedAverage(1) }),
];
