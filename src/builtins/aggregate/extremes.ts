import { typeMismatch } from "../../errors/common.js";
import type { Fold } from "../../plan/kernels.js";
import { ArrayType, type DataType, INT } from "../../types/data-type.js";
import { type Comparator, comparatorOf } from "../../types/ordering.js";
import { isHeldAsNumber } from "../../types/type-families.js";
import type { Value } from "../../types/value.js";
import { constantArgument } from "../constant-argument.js";
import { aggregate, type AggregateFunction } from "../definition.js";
import { framedExtreme } from "./framed/extreme.js";
import { type Direction, GroupedExtremes } from "./grouped/extremes.js";
import { reduction } from "./reduction.js";

function comparatorTowards(direction: Direction, type: DataType): Comparator {
  const compare = comparatorOf(type);
  return direction === 1 ? compare : (left, right) => compare(right, left);
}

function extreme(name: string, direction: Direction): AggregateFunction {
  return aggregate({
    name,
    parameters: ["orderable"],
    bind({ args: [{ type }] }) {
      const compare = comparatorTowards(direction, type);
      const fold = reduction<Value>((earlier, later) => (compare(later, earlier) > 0 ? later : earlier));
      const framed = framedExtreme(type, direction === 1);
      if (!isHeldAsNumber(type)) return { type, fold, framed };
      return { type, fold, framed, grouped: () => new GroupedExtremes(type, direction, fold) };
    },
  });
}

interface Candidate {
  readonly value: Value;
  readonly order: Value;
}

/** Of rows that tie, the last wins, as in Spark. */
function bestCandidate(compare: Comparator): Fold<Candidate | null> {
  const merge = (earlier: Candidate | null, later: Candidate | null): Candidate | null =>
    later === null || (earlier !== null && compare(earlier.order, later.order) > 0) ? earlier : later;
  return {
    create: () => null,
    add: (best, [values, orders], row) =>
      orders.isNull(row) ? best : merge(best, { value: values.get(row), order: orders.get(row) }),
    merge,
    finish: (best) => best?.value ?? null,
  };
}

function bestCandidates(compare: Comparator, count: number): Fold<Candidate[]> {
  const leading = (all: readonly Candidate[]): Candidate[] =>
    all.toSorted((a, b) => compare(b.order, a.order)).slice(0, count);
  return {
    create: () => [],
    add(kept, [values, orders], row) {
      if (!orders.isNull(row)) kept.push({ value: values.get(row), order: orders.get(row) });
      return kept.length > 2 * count ? leading(kept) : kept;
    },
    finish: (kept) => (kept.length === 0 ? null : leading(kept).map(({ value }) => value)),
  };
}

const MAX_CANDIDATES = 100_000;

function extremeBy(name: string, direction: Direction): AggregateFunction {
  return aggregate({
    name,
    parameters: ["any", "orderable", INT],
    required: 2,
    bind({ args: [value, order, k] }) {
      const compare = comparatorTowards(direction, order.type);
      if (k === undefined) return { type: value.type, fold: bestCandidate(compare) };
      const count = Number(constantArgument(name, "k", k));
      if (count < 1 || count > MAX_CANDIDATES) {
        throw typeMismatch(`${name} takes a k from 1 to ${MAX_CANDIDATES}, not ${count}.`);
      }
      return { type: new ArrayType(value.type), fold: bestCandidates(compare, count) };
    },
  });
}

export const extremes = [extreme("max", 1), extreme("min", -1), extremeBy("max_by", 1), extremeBy("min_by", -1)];
