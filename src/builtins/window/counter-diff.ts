import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { WindowKernel } from "../../plan/kernels.js";
import { type DataType, DOUBLE, TIMESTAMP } from "../../types/data-type.js";
import { literalLabel } from "../../types/literal-text.js";
import { compareNumbers } from "../../types/ordering.js";
import { isFloating, isNumeric, isTimestamp } from "../../types/type-families.js";
import { type Exact, subtractExact } from "../../types/value.js";
import { buildVector } from "../../vector/build.js";
import { castTo } from "../cast/cast.js";
import { windowFunction } from "../definition.js";

function subtract(type: DataType, left: Exact, right: Exact): Exact {
  if (!isFloating(type)) return subtractExact(left, right);
  const difference = Number(left) - Number(right);
  return type.kind === "float" ? Math.fround(difference) : difference;
}

function counterDiffKernel(type: DataType): WindowKernel {
  return (args, { length, partitionStarts }) => {
    let nextPartition = 0;
    let previous: { readonly count: Exact; readonly startTime: Exact | null } | undefined;
    return buildVector(type, length, (row) => {
      if (row === partitionStarts[nextPartition]) {
        nextPartition++;
        previous = undefined;
      }
      const count = args[0].get(row) as Exact | null;
      if (count === null) return null;
      if (count < 0) {
        const message = `counter_diff was given ${literalLabel(count, type)}, but a counter cannot be negative.`;
        throw new MullionError("COUNTER_DIFF_NEGATIVE_COUNTER_VALUE", message);
      }
      const startTime = (args.at(1)?.get(row) ?? null) as Exact | null;
      const before = previous;
      previous = { count, startTime };
      if (before === undefined) return null;
      const restart = startTime === null || before.startTime === null ? 0 : compareNumbers(startTime, before.startTime);
      if (restart < 0) {
        const message =
          "A start time given to counter_diff is earlier than the row before's. Check the window's order.";
        throw new MullionError("COUNTER_DIFF_START_TIME_DECREASED", message);
      }
      return restart > 0 || compareNumbers(count, before.count) < 0 ? null : subtract(type, count, before.count);
    });
  };
}

export const counterDiff = windowFunction({
  name: "counter_diff",
  parameters: ["any", "any"],
  parameterNames: ["value", "start_time"],
  required: 1,
  bind(call) {
    // Spark coerces nothing here but a bare NULL.
    const args = call.args.map((arg, position) =>
      arg.type.kind === "void" ? castTo(arg, position === 0 ? DOUBLE : TIMESTAMP, call.settings) : arg,
    );
    const [{ type }] = args;
    const startType = args.at(1)?.type;
    if (!isNumeric(type)) throw typeMismatch(`The value of counter_diff must be a number, not ${type.simpleString()}.`);
    if (startType !== undefined && !isTimestamp(startType)) {
      throw typeMismatch(`The start time of counter_diff must be a timestamp, not ${startType.simpleString()}.`);
    }
    return { args, type, kernel: counterDiffKernel(type) };
  },
});
