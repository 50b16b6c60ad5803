// Variance and its kin. Welford's update and Chan's merge keep their digits when the mean dwarfs the spread.
import type { Fold, FramedKernel, GroupedAccumulator } from "../../plan/kernels.js";
import { DOUBLE } from "../../types/data-type.js";
import { asNumbers } from "../../vector/build.js";
import type { NumberVector, Vector } from "../../vector/vector.js";
import { aggregate, type AggregateFunction } from "../definition.js";
import { groupedFold } from "../grouped-fold.js";
import { framedSpread, type Spread } from "./framed/variance.js";

/** `m2` to `m4` are the sums of the powers of each value's distance from the mean. */
interface Moments {
  n: number;
  mean: number;
  m2: number;
  m3: number;
  m4: number;
}

function include(moments: Moments, value: number): Moments {
  const delta = value - moments.mean;
  const step = delta / ++moments.n;
  const [delta2, step2] = [delta * delta, step * step];
  moments.mean += step;
  moments.m2 += delta * (delta - step);
  moments.m3 = moments.m3 - 3 * step * moments.m2 + delta * (delta2 - step2);
  moments.m4 = moments.m4 - 4 * step * moments.m3 - 6 * step2 * moments.m2 + delta * (delta * delta2 - step * step2);
  return moments;
}

function merge(a: Moments, b: Moments): Moments {
  if (a.n === 0 || b.n === 0) return { ...(a.n === 0 ? b : a) };
  const n = a.n + b.n;
  const delta = b.mean - a.mean;
  const step = delta / n;
  const between = delta * step * a.n * b.n;
  return {
    n,
    mean: a.mean + step * b.n,
    m2: a.m2 + b.m2 + between,
    m3: a.m3 + b.m3 + between * step * (a.n - b.n) + 3 * step * (a.n * b.m2 - b.n * a.m2),
    m4:
      a.m4 +
      b.m4 +
      between * step * step * (a.n * a.n - a.n * b.n + b.n * b.n) +
      6 * step * step * (a.n * a.n * b.m2 + b.n * b.n * a.m2) +
      4 * step * (a.n * b.m3 - b.n * a.m3),
  };
}

function includeRows(states: readonly Moments[], [vector]: readonly Vector[], groups: Int32Array): void {
  const { values, nulls } = asNumbers(vector) as NumberVector;
  for (let row = 0; row < groups.length; row++) {
    if (nulls === undefined || nulls[row] === 0) include(states[groups[row]], values[row]);
  }
}

function statistic(
  name: string,
  aliases: string[],
  result: (moments: Moments) => number | null,
  framed?: FramedKernel,
): AggregateFunction {
  const fold: Fold<Moments> = {
    create: () => ({ n: 0, mean: 0, m2: 0, m3: 0, m4: 0 }),
    add: (moments, [values], row) => (values.isNull(row) ? moments : include(moments, values.get(row) as number)),
    merge,
    finish: (moments) => (moments.n === 0 ? null : result(moments)),
  };
  const grouped = (): GroupedAccumulator => groupedFold(fold, DOUBLE, includeRows);
  return aggregate({ name, aliases, parameters: [DOUBLE], bind: () => ({ type: DOUBLE, fold, grouped, framed }) });
}

function spread(name: string, aliases: string[], kind: Spread): AggregateFunction {
  const result = ({ n, m2 }: Moments): number | null => {
    const variance = m2 / (n - kind.lost);
    return n === kind.lost ? null : kind.isRoot ? Math.sqrt(variance) : variance;
  };
  return statistic(name, aliases, result, framedSpread(kind));
}

export const moments = [
  spread("var_pop", [], { lost: 0, isRoot: false }),
  spread("var_samp", ["variance"], { lost: 1, isRoot: false }),
  spread("stddev_pop", [], { lost: 0, isRoot: true }),
  spread("stddev_samp", ["stddev", "std"], { lost: 1, isRoot: true }),
  statistic("skewness", [], ({ n, m2, m3 }) => (m2 === 0 ? null : (Math.sqrt(n) * m3) / Math.sqrt(m2 * m2 * m2))),
  statistic("kurtosis", [], ({ n, m2, m4 }) => (m2 === 0 ? null : (n * m4) / (m2 * m2) - 3)),
];
