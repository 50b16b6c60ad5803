// The names, types and values are Spark's.
import { col, lit, sql } from "mullion";
import { describe, expect, it } from "vitest";
import { expectCondition } from "../../sql/session.js";

const frame = sql(`
  select * from values
    (named_struct('a', 1, 't', named_struct('w', 2, 'v', 3))), (named_struct('a', 4, 't', null)), (null) x(s)`);
const s = col("s");

describe("withField and dropFields", () => {
  it.each([
    {
      does: "add, replace in any letter case, and drop in turn",
      column: s.withField("x", lit(1)).withField("A", lit("b")).dropFields("t"),
      dtype: ["update_fields(s, WithField(1), WithField(b), dropfield())", "struct<A:string,x:int>"],
      texts: ["{b, 1}", "{b, 1}", null],
    },
    {
      does: "reach into an inner struct, and leave a NULL one as it is",
      column: s.withField("t.w", lit(9)),
      dtype: ["update_fields(s, WithField(update_fields(s.t, WithField(9))))", "struct<a:int,t:struct<w:int,v:int>>"],
      texts: ["{1, {9, 3}}", "{4, null}", null],
    },
    {
      does: "pass over a field to drop that is not there",
      column: s.dropFields("t.w", "nope"),
      dtype: [
        "update_fields(s, WithField(update_fields(s.t, dropfield())), dropfield())",
        "struct<a:int,t:struct<v:int>>",
      ],
      texts: ["{1, {3}}", "{4, null}", null],
    },
    {
      does: "take a dot between backticks as part of the name",
      column: s.withField("`t.w`", lit(0)),
      dtype: ["update_fields(s, WithField(0))", "struct<a:int,t:struct<w:int,v:int>,t.w:int>"],
      texts: ["{1, {2, 3}, 0}", "{4, null, 0}", null],
    },
  ])("$does", ({ column, dtype, texts }) => {
    expect(frame.select(column).dtypes).toEqual([dtype]);
    expect(frame.select({ text: column.cast("string") }).toColumns().text).toEqual(texts);
  });

  it("refuse to drop every field, or to follow a path that leads to no struct", () => {
    expectCondition(() => frame.select(s.dropFields("a", "t")), "DATATYPE_MISMATCH");
    expectCondition(() => frame.select(s.withField("a.b", lit(1))), "DATATYPE_MISMATCH");
    expectCondition(() => frame.select(s.withField("z.b", lit(1))), "FIELD_NOT_FOUND");
  });
});
