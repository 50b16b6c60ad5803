import { typeMismatch } from "../../../errors/common.js";
import { MullionError } from "../../../errors/mullion-error.js";
import { type Expression, literal } from "../../../plan/expression.js";
import {
  ArrayType,
  BIGINT,
  type DataType,
  DATE,
  DAY_TIME_INTERVAL,
  DOUBLE,
  INT,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  YEAR_MONTH_INTERVAL,
} from "../../../types/data-type.js";
import { decimalToDouble } from "../../../types/decimal.js";
import { saturateLong } from "../../../types/integral.js";
import { isAnsiInterval, isIntegral } from "../../../types/type-families.js";
import { type Exact, toExact, type Value } from "../../../types/value.js";
import { coerceArgument } from "../../coercion/implicit-cast.js";
import { constantArgument } from "../../constant-argument.js";
import {
  aggregate,
  type AggregateBinding,
  type AggregateFunction,
  type CallSite,
  type Parameter,
} from "../../definition.js";
import { constantValue, isFoldable } from "../../evaluate.js";
import { ADDABLE } from "../sum.js";
import { orderingLabel, soleOrdering } from "../within-group.js";
import { percentileFold, percentileKernel } from "./kernel.js";
import {
  continuousQuantile,
  descending,
  discreteQuantile,
  lowerQuantile,
  type Quantiles,
  type Ranked,
  sketchQuantile,
} from "./quantile.js";

const FRACTIONS: Parameter = [DOUBLE, new ArrayType(DOUBLE)];
const MAX_ACCURACY = 2 ** 31 - 1;

/** How one fraction's result is picked, and its type. */
interface Picker {
  readonly type: DataType;
  readonly pick: (values: Ranked, fraction: number) => Value;
}

interface Percentiles {
  readonly type: DataType;
  readonly quantiles: Quantiles;
}

function checkFraction(name: string, fraction: Value): number {
  if (typeof fraction === "number" && fraction >= 0 && fraction <= 1) return fraction;
  const given = typeof fraction === "number" ? fraction : "NULL";
  throw typeMismatch(`${name} takes fractions from 0 to 1, not ${given}. For the 95th percentile, pass 0.95.`);
}

/** Applies the picker at one fraction, or at each of an array of them. */
function atFractions(name: string, argument: Expression, { type, pick }: Picker): Percentiles {
  const given = constantArgument(name, "fraction", argument);
  if (!Array.isArray(given)) {
    const fraction = checkFraction(name, given);
    return { type, quantiles: (values) => pick(values, fraction) };
  }
  const fractions = (given as Value[]).map((fraction) => checkFraction(name, fraction));
  return {
    type: new ArrayType(type, false),
    quantiles: (values) => (fractions.length === 0 ? null : fractions.map((fraction) => pick(values, fraction))),
  };
}

function truncated(value: number): Exact {
  return saturateLong(toExact(BigInt(Math.trunc(value))));
}

/** The exact percentiles are doubles, except those of intervals. Without `discrete` they interpolate. */
function exactPicker(input: DataType, discrete?: typeof discreteQuantile): Picker {
  const toDouble = input.kind === "decimal" ? (value: Exact): number => decimalToDouble(value, input.scale) : Number;
  const pick = (values: Ranked, fraction: number): number =>
    discrete ? toDouble(discrete(values, fraction)) : continuousQuantile(values, fraction, toDouble);
  if (!isAnsiInterval(input)) return { type: DOUBLE, pick };
  const type = input.kind === "year_month_interval" ? YEAR_MONTH_INTERVAL : DAY_TIME_INTERVAL;
  return { type, pick: (values, fraction) => truncated(pick(values, fraction)) };
}

function unweighted({ type, quantiles }: Percentiles, position = 0): AggregateBinding {
  return { type, ...percentileKernel(type, quantiles, position) };
}

function bindPercentile({ name, args: [value, fractions, frequency], settings }: CallSite): AggregateBinding {
  if (settings.dli && !isIntegral(value.type)) {
    const message = `DLI's percentile takes only whole numbers, not ${value.type.simpleString()}.`;
    throw new MullionError("DLI_RESTRICTION", `${message} Cast the column, or use percentile_approx.`);
  }
  const percentiles = atFractions(name, fractions, exactPicker(value.type));
  if (isFoldable(frequency) && constantValue(frequency) === 1) return unweighted(percentiles);
  const fold = percentileFold(percentiles.quantiles, 0, (args, row) => Number(args[2].get(row)));
  return { type: percentiles.type, fold };
}

function orderedSet(name: string, method: "continuous" | "discrete"): AggregateFunction {
  return aggregate({
    name,
    parameters: [FRACTIONS],
    withinGroup: "required",
    bind(call) {
      const key = soleOrdering(call);
      const expression = coerceArgument(key.expression, ADDABLE, { name, position: 0, settings: call.settings });
      const discrete = call.settings.isOn("spark.sql.legacy.percentileDiscCalculation")
        ? lowerQuantile
        : discreteQuantile;
      const { type, pick } = exactPicker(expression.type, method === "discrete" ? discrete : undefined);
      const picker: Picker = { type, pick: (values, at) => pick(key.descending ? descending(values) : values, at) };
      return {
        ...unweighted(atFractions(name, call.args[0], picker), 1),
        withinGroup: [{ ...key, expression }],
        label: ([fraction, value]) => `${name}(${fraction}) ${orderingLabel(value, key.descending)}`,
      };
    },
  });
}

function bindApproximate({ name, args: [value, fractions, accuracyArgument] }: CallSite): AggregateBinding {
  const accuracy = Number(constantArgument(name, "accuracy", accuracyArgument));
  if (accuracy < 1 || accuracy > MAX_ACCURACY) {
    throw typeMismatch(`${name} takes an accuracy from 1 to ${MAX_ACCURACY}, not ${accuracy}.`);
  }
  const pick = (values: Ranked, fraction: number): Value => {
    const picked = sketchQuantile(values, fraction, accuracy);
    // Spark's sketch holds doubles, so it rounds what they cannot.
    return typeof picked === "number" || value.type.kind === "decimal" ? picked : truncated(Number(picked));
  };
  return unweighted(atFractions(name, fractions, { type: value.type, pick }));
}

export const percentiles = [
  aggregate({
    name: "percentile",
    parameters: [ADDABLE, FRACTIONS, "integral"],
    defaults: [literal(1, BIGINT)],
    bind: bindPercentile,
  }),
  aggregate({
    name: "median",
    parameters: [ADDABLE],
    bind: ({ name, args }) => unweighted(atFractions(name, literal(0.5, DOUBLE), exactPicker(args[0].type))),
  }),
  orderedSet("percentile_cont", "continuous"),
  orderedSet("percentile_disc", "discrete"),
  aggregate({
    name: "percentile_approx",
    aliases: ["approx_percentile"],
    parameters: [
      ["numeric", DATE, TIMESTAMP, TIMESTAMP_NTZ, "yearMonthInterval", "dayTimeInterval"],
      FRACTIONS,
      "integral",
    ],
    defaults: [literal(10_000, INT)],
    bind: bindApproximate,
  }),
];
