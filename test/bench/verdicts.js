// A verdict is { goal, figure, limit }: it holds when the figure is at most the limit.
import { geometricMean } from "./measure.js";

function verdict(goal, summarize, rows, against, limit) {
  const ratios = rows.map((row) => row.ratios[against]).filter((ratio) => ratio !== undefined);
  return ratios.length === 0 ? [] : [{ goal, figure: summarize(ratios), limit }];
}

export function meanRatio(rows, against, limit) {
  return verdict(`geometric mean, ÷ ${against}`, geometricMean, rows, against, limit);
}

export function worstRatio(rows, against, limit) {
  return verdict(
    `${rows.length > 1 ? "worst, " : ""}÷ ${against}`,
    (ratios) => Math.max(...ratios),
    rows,
    against,
    limit,
  );
}
