import { describe, expect, it } from "vitest";
import { optimize } from "../../src/optimizer/optimize.js";
import { explainPlan } from "../../src/plan/explain.js";
import { plannerWith } from "../optimizer/plans.js";

const analyze = plannerWith({ t: "select * from values (1, 2) as t(a, b)" });

describe("explain", () => {
  it("draws each operator above its inputs, and numbers columns that share a name", () => {
    const plan = optimize(analyze("select * from range(3) x join range(4) y on x.id = y.id where x.id > 1 limit 2"));
    expect(explainPlan(plan).split("\n")).toEqual([
      "Limit 2",
      "+- Join inner, (id = id#2)",
      "   :- Filter (id > 1)",
      "   :  +- Range (0, 3, step 1) [id]",
      "   +- Range (0, 4, step 1) [id#2]",
    ]);
  });

  it("writes a shared subtree once", () => {
    const text = explainPlan(analyze("with s as (select sum(a) from t) select * from s union all select * from s"));
    expect(text.match(/Aggregate/g)).toHaveLength(1);
    expect(text).toContain("Same as (1)");
  });

  it("shows a subquery's outer references, and the join that replaces them", () => {
    const plan = analyze("select * from t where exists (select * from range(3) where id = a)");
    expect(explainPlan(plan)).toMatch(/Subquery exists[^]*outer\(a\)/);
    expect(explainPlan(optimize(plan))).toMatch(/Join exists .*, \(id(#\d)? = a\)/);
  });

  it.each([
    ["select * from t order by a desc limit 5", "Top 5 [a DESC NULLS LAST]"],
    ["select col1 from values (1, 2) where col2 > 1", "bounds on [col2]"],
    ["select distinct a from t", "Distinct [a]"],
    ["select a from t except all select b from t", "Except all [a"],
    ["select explode(array(a, b)) from t", "Generate explode(array(a, b))"],
    ["select a, count(*) from t group by rollup(a)", "Expand [["],
    ["select * from t qualify rank() over (order by a) = 1", ", top 1"],
    ["select * from t tablesample (50 percent) repeatable (3)", "Sample 0 to 0.5, seed 3"],
    ["with recursive r(n) as (select 1 union all select n + 1 from r) select * from r", "RecursionInput [n"],
    [`select ${Array.from({ length: 30 }, (_, index) => index).join()}`, "... 5 more]"],
  ])("describes %s", (query, line) => {
    expect(explainPlan(optimize(analyze(query)))).toContain(line);
  });
});
