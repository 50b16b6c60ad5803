import { sql } from "mullion";
import { describe, expect, it } from "vitest";

function unite(left: string, right: string, allowMissingColumns = false) {
  return sql(`select ${left}`).unionByName(sql(`select ${right}`), allowMissingColumns);
}

describe("unionByName", () => {
  it("matches columns in any order and letter case", () => {
    expect(unite("1 as a, 2 as b", "3 as B, 4 as A").collect()).toEqual([
      { a: 1, b: 2 },
      { a: 4, b: 3 },
    ]);
  });

  it("matches the fields of structs inside arrays", () => {
    const united = unite("array(named_struct('f', 1, 'g', 'h')) as s", "array(named_struct('g', 'q', 'f', 2)) as s");
    expect(united.collect()).toEqual([{ s: [{ f: 1, g: "h" }] }, { s: [{ f: 2, g: "q" }] }]);
  });

  it("fills missing columns and fields with NULL, and leaves a NULL struct as it is", () => {
    const left = "if(id = 0, named_struct('x', 1, 'y', 2), null) as s from range(2)";
    const united = unite(left, "named_struct('z', 3, 'x', 4L) as s, 5 as t", true);
    expect(united.schema.simpleString()).toBe("struct<s:struct<x:bigint,y:int,z:int>,t:int>");
    expect(united.collect()).toEqual([
      { s: { x: 1, y: 2, z: null }, t: null },
      { s: null, t: null },
      { s: { x: 4, y: null, z: 3 }, t: 5 },
    ]);
  });

  it.each([
    ["1 as a, 2 as b", "1 as a, 2 as c", "UNRESOLVED_COLUMN_AMONG_FIELD_NAMES"],
    ["1 as a", "1 as a, 2 as b", "NUM_COLUMNS_MISMATCH"],
    ["1 as a, 2 as A", "1 as a", "COLUMN_ALREADY_EXISTS"],
    ["named_struct('x', 1) as s", "named_struct('y', 1) as s", "FIELD_NOT_FOUND"],
  ])("refuses %s with %s", (left, right, condition) => {
    expect(() => unite(left, right)).toThrow(expect.objectContaining({ condition }));
  });
});
