import type { Builtin } from "../definition.js";
import { approxCountDistinct } from "./approx-count-distinct.js";
import { collectors } from "./collect.js";
import { counts } from "./count.js";
import { covariances } from "./covariance.js";
import { extremes } from "./extremes.js";
import { firstAndLast } from "./first-last.js";
import { listagg } from "./listagg.js";
import { mode } from "./mode.js";
import { moments } from "./moments.js";
import { percentiles } from "./percentile/functions.js";
import { reductions } from "./reductions.js";
import { sums } from "./sum.js";

export const aggregateFunctions: readonly Builtin[] = [
  ...counts,
  ...sums,
  ...extremes,
  ...firstAndLast,
  ...reductions,
  ...moments,
  ...covariances,
  ...percentiles,
  ...collectors,
  approxCountDistinct,
  listagg,
  mode,
];
