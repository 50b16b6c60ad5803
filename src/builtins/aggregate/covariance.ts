// Statistics of two columns, over the rows where neither is NULL. As in regr_slope(y, x), y is the first.
import type { Fold } from "../../plan/kernels.js";
import { DOUBLE } from "../../types/data-type.js";
import { aggregate, type AggregateFunction } from "../definition.js";

/** `yy`, `xx` and `xy` are the sums of the products of distances from the means. */
interface CoMoments {
  n: number;
  meanY: number;
  meanX: number;
  yy: number;
  xx: number;
  xy: number;
}

function include(state: CoMoments, y: number, x: number): CoMoments {
  const [dy, dx] = [y - state.meanY, x - state.meanX];
  state.n++;
  state.meanY += dy / state.n;
  state.meanX += dx / state.n;
  state.yy += dy * (y - state.meanY);
  state.xx += dx * (x - state.meanX);
  state.xy += dy * (x - state.meanX);
  return state;
}

function merge(a: CoMoments, b: CoMoments): CoMoments {
  if (a.n === 0 || b.n === 0) return { ...(a.n === 0 ? b : a) };
  const n = a.n + b.n;
  const [dy, dx] = [b.meanY - a.meanY, b.meanX - a.meanX];
  const weight = (a.n * b.n) / n;
  return {
    n,
    meanY: a.meanY + (dy / n) * b.n,
    meanX: a.meanX + (dx / n) * b.n,
    yy: a.yy + b.yy + dy * dy * weight,
    xx: a.xx + b.xx + dx * dx * weight,
    xy: a.xy + b.xy + dy * dx * weight,
  };
}

function statistic(name: string, result: (state: CoMoments) => number | null): AggregateFunction {
  const fold: Fold<CoMoments> = {
    create: () => ({ n: 0, meanY: 0, meanX: 0, yy: 0, xx: 0, xy: 0 }),
    add: (state, [y, x], row) =>
      y.isNull(row) || x.isNull(row) ? state : include(state, y.get(row) as number, x.get(row) as number),
    merge,
    finish: (state) => (state.n === 0 ? null : result(state)),
  };
  return aggregate({ name, parameters: [DOUBLE, DOUBLE], bind: () => ({ type: DOUBLE, fold }) });
}

export const covariances = [
  statistic("covar_pop", ({ n, xy }) => xy / n),
  statistic("covar_samp", ({ n, xy }) => (n === 1 ? null : xy / (n - 1))),
  statistic("corr", ({ n, xx, yy, xy }) => (n === 1 || xx * yy === 0 ? null : xy / Math.sqrt(xx * yy))),
  statistic("regr_sxx", ({ xx }) => xx),
  statistic("regr_syy", ({ yy }) => yy),
  statistic("regr_sxy", ({ xy }) => xy),
  statistic("regr_slope", ({ xx, xy }) => (xx === 0 ? null : xy / xx)),
  statistic("regr_intercept", ({ meanY, meanX, xx, xy }) => (xx === 0 ? null : meanY - (xy / xx) * meanX)),
  statistic("regr_r2", ({ xx, yy, xy }) => {
    if (xx === 0) return null;
    return yy === 0 ? 1 : (xy / Math.sqrt(xx * yy)) ** 2;
  }),
];
