// Casts between numbers as loops over typed arrays. A loop gives up on a value out of range, for the row-by-row cast to judge.
import type { DataType } from "../../types/data-type.js";
import { MICROS_PER_SECOND } from "../../types/datetime/calendar.js";
import { powerOfTen, scaleOf } from "../../types/decimal.js";
import { isFloating, isNumeric } from "../../types/type-families.js";
import { NumberVector } from "../../vector/vector.js";
import {
  type ArithmeticLoop,
  divideLoop,
  multiplyLoop,
  quotientLoop,
  settleWholes,
  wholeLimit,
} from "../operator/number-loops.js";
import { decimalFor } from "./rules.js";

type CastLoop = (vector: NumberVector) => NumberVector | undefined;

function byPowerOfTen(loop: ArithmeticLoop, exponent: number, limit?: number): CastLoop | undefined {
  const factor = powerOfTen(exponent);
  if (typeof factor !== "number") return undefined;
  const constant = { values: Float64Array.of(factor), mask: 0, nulls: undefined };
  return ({ values, nulls }) => {
    const results = new Float64Array(values.length);
    loop(results, { values, mask: -1, nulls }, constant);
    return limit === undefined || settleWholes(results, nulls, limit) ? new NumberVector(results, nulls) : undefined;
  };
}

/** The quotient of two safe integers never rounds up to a whole number, so this is exact. */
const secondsOfTimestamps: CastLoop = ({ values, nulls }) => {
  const seconds = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) seconds[i] = Math.floor(values[i] / MICROS_PER_SECOND);
  return new NumberVector(seconds, nulls);
};

export function castLoop(from: DataType, to: DataType): CastLoop | undefined {
  if (from.kind === "timestamp" && to.kind === "bigint") return secondsOfTimestamps;
  if (!isNumeric(from) || !isNumeric(to) || to.kind === "float") return undefined;
  const shift = scaleOf(to) - scaleOf(from);
  if (to.kind === "double") return shift === 0 ? (vector) => vector : byPowerOfTen(divideLoop, -shift);
  if (isFloating(from) || shift < 0) {
    return to.kind === "decimal" ? undefined : byPowerOfTen(quotientLoop, scaleOf(from), wholeLimit(to));
  }
  // An int has ten digits, but not every number of ten digits is an int.
  const spareDigits = decimalFor(to).precision - decimalFor(from).precision - (to.kind === "decimal" ? 0 : 1);
  return shift === 0 && spareDigits >= 0 ? (vector) => vector : byPowerOfTen(multiplyLoop, shift, wholeLimit(to));
}
