import { typeMismatch } from "../../errors/common.js";
import type { Fold, GroupedAccumulator } from "../../plan/kernels.js";
import { ArrayType, type DataType, INT } from "../../types/data-type.js";
import { type Comparator, comparatorOf } from "../../types/ordering.js";
import { isHeldAsNumber } from "../../types/type-families.js";
import type { Value } from "../../types/value.js";
import { asNumbers, buildVector } from "../../vector/build.js";
import type { NumberVector, Vector } from "../../vector/vector.js";
import { constantArgument } from "../constant-argument.js";
import { aggregate, type AggregateFunction } from "../definition.js";
import { framedExtreme } from "./framed/extreme.js";
import { withRoomFor } from "./group-slots.js";
import { reduction } from "./reduction.js";

/** 1 seeks the greatest value, -1 the least. */
type Direction = 1 | -1;

function comparatorTowards(direction: Direction, type: DataType): Comparator {
  const compare = comparatorOf(type);
  return direction === 1 ? compare : (left, right) => compare(right, left);
}

/** Keeps each group's best number in a typed array, and the rare one that needs a bigint beside it. */
class GroupedExtremes implements GroupedAccumulator {
  private best: Float64Array = new Float64Array(0);
  private seen: Float64Array = new Float64Array(0);
  private readonly boxed = new Map<number, Value>();

  constructor(
    private readonly type: DataType,
    private readonly direction: Direction,
    private readonly fold: Required<Fold<Value>>,
  ) {}

  add(args: readonly Vector[], groups: Int32Array, groupCount: number): void {
    this.best = withRoomFor(this.best, groupCount);
    this.seen = withRoomFor(this.seen, groupCount);
    const numbers = asNumbers(args[0]);
    if (numbers !== undefined) this.addNumbers(numbers, groups);
    else groups.forEach((group, row) => this.boxed.set(group, this.fold.add(this.boxed.get(group) ?? null, args, row)));
  }

  finish(groupCount: number): Vector {
    return buildVector(this.type, groupCount, (group) =>
      this.fold.merge(this.seen[group] === 1 ? this.best[group] : null, this.boxed.get(group) ?? null),
    );
  }

  private addNumbers({ values, nulls }: NumberVector, groups: Int32Array): void {
    const { best, seen, direction } = this;
    for (let row = 0; row < groups.length; row++) {
      if (nulls !== undefined && nulls[row] === 1) continue;
      const group = groups[row];
      const value = values[row];
      const held = best[group];
      // NaN stands above every number.
      const better = direction === 1 ? value > held || value !== value : value < held || held !== held;
      if (better || seen[group] === 0) best[group] = value;
      seen[group] = 1;
    }
  }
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
