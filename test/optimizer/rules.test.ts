import { describe, expect, it } from "vitest";
import { optimize } from "../../src/optimizer/optimize.js";
import { operatorsOf } from "../../src/plan/plan-tree.js";
import type { Plan } from "../../src/plan/plan.js";
import { plannerWith } from "./plans.js";

const analyze = plannerWith({ t: "select * from values (1, 2, 3), (4, 5, 6) as t(a, b, c)" });

function optimized<Kind extends Plan["kind"]>(kind: Kind, query: string) {
  return operatorsOf(optimize(analyze(query))).filter((plan): plan is Plan & { kind: Kind } => plan.kind === kind);
}

/** The kinds of operator from the leaves up, but for projections. */
function shapeOf(query: string) {
  return operatorsOf(optimize(analyze(query)))
    .map(({ kind }) => kind)
    .filter((kind) => kind !== "project")
    .join(" ");
}

describe("pruning", () => {
  it("reads only the columns that the query uses", () => {
    expect(optimized("scan", "select a from (select * from t order by c)")[0].columns).toEqual([0, 2]);
    expect(optimized("scan", "select count(*) from (select * from t union all select * from t)")).toMatchObject([
      { columns: [] },
      { columns: [] },
    ]);
  });

  it("drops the windows, aggregates and subqueries that nothing reads", () => {
    expect(shapeOf("select a from (select a, rank() over (order by b), (select max(c) from t) from t)")).toBe("scan");
    expect(
      optimized("aggregate", "select s from (select sum(b) as s, max(c) from t group by a)")[0].aggregates,
    ).toHaveLength(1);
  });
});

describe("a filter", () => {
  it.each([
    ["a sort", "select * from t order by b", "scan filter sort"],
    ["grouping by its column", "select a, sum(b) from t group by a", "scan filter aggregate"],
    [
      "a window partitioned by its column",
      "select a, rank() over (partition by a order by b) from t",
      "scan filter window",
    ],
    ["a union", "select * from t union all select * from t", "scan filter scan filter union"],
    ["the kept side of an outer join", "select t.a from t left join t u on t.b = u.b", "scan filter scan join"],
  ])("goes below %s", (_, query, shape) => {
    expect(shapeOf(`select * from (${query}) where a > 1`)).toBe(shape);
  });

  it.each([
    ["a limit", "select * from t limit 1", "scan limit filter"],
    ["a window over all rows", "select a, rank() over (order by b) from t", "scan window filter"],
    ["the padded side of an outer join", "select u.a from t left join t u on t.b = u.b", "scan scan join filter"],
  ])("stays above %s", (_, query, shape) => {
    expect(shapeOf(`select * from (${query}) where a is null`)).toBe(shape);
  });

  it("gives a source the bounds of its comparisons with constants", () => {
    expect(
      optimized("scan", "select b from t where 1 + 1 < c and b between 3 and 4 and (b = 1 or c = 1)")[0].bounds,
    ).toEqual([
      { column: 2, comparison: ">", value: 2 },
      { column: 1, comparison: ">=", value: 3 },
      { column: 1, comparison: "<=", value: 4 },
    ]);
  });

  it("on a rank limits the window, unless another function needs the other rows", () => {
    const ranked = (more: string) =>
      `select * from (select rank() over w as r ${more} from t window w as (order by a)) where r < 3`;
    expect(optimized("window", ranked(""))[0].rankLimit).toBe(2);
    expect(optimized("window", ranked(", percent_rank() over w"))[0].rankLimit).toBeUndefined();
  });
});

it("a limit over a sort becomes a top-k, through projections and other limits", () => {
  const query = "select a + 1 from (select * from t order by b limit 10 offset 1) limit 3 offset 2";
  expect(optimized("sort", query)[0].limit).toBe(6);
  expect(optimized("limit", query)).toMatchObject([{ count: 3, offset: 3 }]);
});

it("constants are folded, but not a volatile call, nor one that fails", () => {
  const [{ expressions }] = optimized("project", "select upper('a') || 'b', rand(1) + 1, 1 / 0 from t");
  expect(expressions).toMatchObject([{ kind: "literal", value: "Ab" }, { kind: "call" }, { kind: "call" }]);
});

it("joins are ordered so that each has a condition", () => {
  const joins = optimized("join", "select * from t w, t x, t y, t z where w.a = z.a and x.b = y.b and y.c < z.c");
  expect(joins.map(({ condition }) => condition !== undefined)).toEqual([true, true, true]);
});

describe("projections", () => {
  it("that only pick and rename are merged", () => {
    expect(optimized("project", "select y as z from (select x + 1 as y from (select a as x from t))")).toHaveLength(1);
  });

  it("stay apart where a value would be computed twice", () => {
    expect(optimized("project", "select x, x as y from (select rand() as x from t)")).toHaveLength(2);
  });
});
