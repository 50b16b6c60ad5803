import { compileExpressions } from "../../builtins/evaluate.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Attribute, Expression, SortKey } from "../../plan/expression.js";
import { compareNumbers } from "../../types/ordering.js";
import type { Exact, Value } from "../../types/value.js";
import type { Batch } from "../../vector/batch.js";
import type { Direction } from "../../vector/sort/ordering.js";
import type { NumberVector, Vector } from "../../vector/vector.js";

/** -1, 0 or 1 as the key at `position` comes before, at or after the value where `row`'s frame starts or ends. */
export type TargetComparison = (position: number, row: number) => number;

function compareTyped(
  keys: NumberVector,
  targets: NumberVector,
  { descending, nullsFirst }: Direction,
): TargetComparison {
  const sign = descending ? -1 : 1;
  const nullSign = nullsFirst ? -1 : 1;
  const [keyValues, targetValues] = [keys.values, targets.values];
  const compare: TargetComparison = (position, row) => {
    const key = keyValues[position];
    const target = targetValues[row];
    return key < target ? -sign : key > target ? sign : key === target ? 0 : sign * compareNumbers(key, target);
  };
  if (keys.nulls === undefined && targets.nulls === undefined) return compare;
  return (position, row) => {
    if (keys.isNull(position)) return targets.isNull(row) ? 0 : nullSign;
    return targets.isNull(row) ? -nullSign : compare(position, row);
  };
}

function compareBoxed(keys: Vector, targetAt: (row: number) => Value, direction: Direction): TargetComparison {
  return (position, row) => {
    const key = keys.get(position) as Exact | null;
    const target = targetAt(row) as Exact | null;
    if (key === null || target === null)
      return (+(key === null) - +(target === null)) * (direction.nullsFirst ? -1 : 1);
    return direction.descending ? compareNumbers(target, key) : compareNumbers(key, target);
  };
}

/** Compares the order key of a sorted batch with one bound of a RANGE frame. */
export function compareToTarget(
  key: SortKey,
  target: Expression,
  attributes: readonly Attribute[],
  batch: Batch,
): TargetComparison {
  const [evaluateKey, evaluateTarget] = compileExpressions([key.expression, target], attributes);
  const keys = evaluateKey(batch);
  try {
    const targets = evaluateTarget(batch);
    return keys.kind === "number" && targets.kind === "number"
      ? compareTyped(keys, targets, key)
      : compareBoxed(keys, (row) => targets.get(row), key);
  } catch (error) {
    if (!(error instanceof MullionError)) throw error;
    // Spark computes a target only while rows are left to compare with it, so an overflow may never come to light.
    return compareBoxed(keys, (row) => evaluateTarget(batch.slice(row, row + 1)).get(0), key);
  }
}
