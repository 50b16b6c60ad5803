// The queries behind `df.stat`.
import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { callTerm, nameTerm, type Term } from "../../plan/term.js";
import { parseColumnName, parseExpression } from "../../sql/parse.js";
import { DOUBLE, STRING } from "../../types/data-type.js";
import { isNumeric } from "../../types/type-families.js";
import { checkBetween, checkChoice, checkNames, isList, wrongArgument } from "../arguments.js";
import { aliased, castTerm, toLiteralTerm } from "../to-term.js";
import type { FrameCore, UntypedFrame } from "./core.js";
import { distinctValues } from "./pivot-values.js";

type Frame = FrameCore<unknown>;

/** The greatest accuracy that `percentile_approx` takes, at which it is exact. */
const EXACT = 2 ** 31 - 1;
const MIN_SUPPORT = 1e-4;

function asDoubles(frame: Frame, method: string, names: unknown): Term[] {
  return checkNames(`A name in ${method}`, names).map((name) => {
    const term = parseColumnName(name);
    const [{ type }] = frame.project([term]).relation.plan.output;
    if (isNumeric(type)) return castTerm(term, DOUBLE);
    throw typeMismatch(`${method} takes numbers, and "${name}" is ${type.simpleString()}. Cast it first.`);
  });
}

export function quantiles(frame: Frame, names: unknown, probabilities: unknown, error: unknown): number[] | number[][] {
  if (!isList(probabilities)) throw wrongArgument("The probabilities of approxQuantile", "an array", probabilities);
  const points = probabilities.map((point) => checkBetween("A probability of approxQuantile", point, 0, 1));
  const accuracy = Math.min(
    Math.ceil(1 / checkBetween("The relative error of approxQuantile", error, 0, Number.MAX_VALUE)),
    EXACT,
  );
  const lists = asDoubles(frame, "approxQuantile", names).map((column) => {
    if (points.length === 0) return [];
    const present = callTerm("nanvl", column, toLiteralTerm(null));
    const quantile = callTerm("percentile_approx", present, toLiteralTerm(points), toLiteralTerm(accuracy));
    return (frame.project([quantile]).firstValues()[0] ?? []) as number[];
  });
  return isList(names) ? lists : lists[0];
}

function zeroForNull(frame: Frame, method: string, names: unknown): Term[] {
  return asDoubles(frame, method, names).map((column) => callTerm("coalesce", column, toLiteralTerm(0)));
}

export function covariance(frame: Frame, names: unknown): number {
  return (frame.project([callTerm("covar_samp", ...zeroForNull(frame, "cov", names))]).firstValues()[0] ?? 0) as number;
}

export function correlation(frame: Frame, names: unknown, method: unknown): number {
  checkChoice("The method of corr", ["pearson"], method ?? "pearson");
  return (frame.project([callTerm("corr", ...zeroForNull(frame, "corr", names))]).firstValues()[0] ?? NaN) as number;
}

export function crossTable(frame: Frame, given: unknown): UntypedFrame {
  const names = checkNames("A name in crosstab", given);
  const [row, heading] = names.map((name) =>
    callTerm("coalesce", castTerm(parseColumnName(name), STRING), toLiteralTerm("null")),
  );
  const column = callTerm("replace", heading, toLiteralTerm("`"), toLiteralTerm(""));
  const counts = frame.derive({
    kind: "pivot",
    input: frame.relation,
    groupBy: [aliased(row, names.join("_"))],
    column,
    values: distinctValues(frame, column),
    aggregates: [callTerm("count", toLiteralTerm(1))],
  });
  return counts.fillna(0) as UntypedFrame;
}

/** Each value stands in a struct, so that NULL is collected like any other. */
function frequentIn(frame: Frame, name: string, support: number): UntypedFrame {
  const counts = frame.derive({
    kind: "select",
    input: frame.project([aliased(parseColumnName(name), "item")]).relation,
    items: ["count(*) AS n", "sum(count(*)) OVER () AS total", "count(*) OVER () AS items"].map((text) =>
      parseExpression(text),
    ),
    groupBy: [{ kind: "key", term: nameTerm("item") }],
    keysFirst: true,
  });
  const isFrequent = `n > total * ${support}D OR items <= ${Math.floor(1 / support)}`;
  const items = parseExpression(`(collect_list(struct(item)) FILTER (WHERE ${isFrequent})).item`);
  return counts.project([aliased(items, `${name}_freqItems`)]);
}

export function frequentItems(frame: Frame, given: unknown, givenSupport: unknown): UntypedFrame {
  const support = checkBetween("The support of freqItems", givenSupport ?? 0.01, MIN_SUPPORT, 1);
  const lists = checkNames("A name in freqItems", given).map((name) => frequentIn(frame, name, support));
  if (lists.length === 0) throw new MullionError("CANNOT_BE_EMPTY", "freqItems needs at least one column.");
  return lists.reduce((left, right) =>
    left.derive({ kind: "join", type: "inner", left: left.relation, right: right.relation }),
  );
}
