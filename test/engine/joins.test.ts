import fc from "fast-check";
import { SparkSession } from "mullion";
import { describe, expect, it } from "vitest";

type Row = [key: number | null, text: string | null, value: number];

const spark = SparkSession.builder.getOrCreate().newSession();
const rows = fc.array<Row>(fc.tuple(fc.option(fc.nat(3)), fc.option(fc.constantFrom("x", "y")), fc.nat(5)));
const equal = (left: unknown, right: unknown) => left !== null && left === right;
const NULLS = [null, null, null];

const CONDITIONS: [string, (left: Row, right: Row) => boolean][] = [
  ["l.k = r.k", (l, r) => equal(l[0], r[0])],
  ["r.k <=> l.k and l.s = r.s", (l, r) => l[0] === r[0] && equal(l[1], r[1])],
  ["l.s = r.s and l.v < r.v", (l, r) => equal(l[1], r[1]) && l[2] < r[2]],
  ["l.v > r.v + 1", (l, r) => l[2] > r[2] + 1],
];

/** Nested loops, in the order that the engine promises. */
function naiveJoin(type: string, left: Row[], right: Row[], matches: (left: Row, right: Row) => boolean) {
  const orPadding = (found: Row[], pad: boolean) => (found.length === 0 && pad ? [NULLS] : found);
  if (type === "semi" || type === "anti")
    return left.filter((l) => right.some((r) => matches(l, r)) === (type === "semi"));
  if (type === "right")
    return right.flatMap((r) =>
      orPadding(
        left.filter((l) => matches(l, r)),
        true,
      ).map((l) => [...l, ...r]),
    );
  const pairs = left.flatMap((l) =>
    orPadding(
      right.filter((r) => matches(l, r)),
      type !== "inner",
    ).map((r) => [...l, ...r]),
  );
  const unmatched = type === "full" ? right.filter((r) => !left.some((l) => matches(l, r))) : [];
  return [...pairs, ...unmatched.map((r) => [...NULLS, ...r])];
}

function query(text: string) {
  return spark.sql(text).collect({ arrays: true });
}

describe("joins", () => {
  it.each(["inner", "left", "right", "full", "semi", "anti"])(
    "%s gives the rows of nested loops, in their order",
    (type) => {
      const property = fc.property(rows, rows, fc.constantFrom(...CONDITIONS), (left, right, [condition, matches]) => {
        spark.createDataFrame(left, "k int, s string, v int").createOrReplaceTempView("l");
        spark.createDataFrame(right, "k int, s string, v int").createOrReplaceTempView("r");
        expect(query(`select * from l ${type} join r on ${condition}`)).toEqual(naiveJoin(type, left, right, matches));
      });
      fc.assert(property, { seed: 3, numRuns: 80 });
    },
  );

  it("carries on across batches and blocks of pairs", () => {
    // 30,000 ids on the left have a key on the right, with 2 rows each; 5,000 keys on the right have no partner.
    const text = `select count(*), count(l.id), count(r.id) from range(100000) l
      full join (select id, id div 2 - 5000 as k from range(70000)) r on l.id = r.k`;
    expect(query(text)).toEqual([[60_000 + 70_000 + 10_000, 130_000, 70_000]]);
  });

  it.each([1000, 150_000])("pairs %i rows with a much larger right side", (rows) => {
    const text = `select count(*), sum(l.id), sum(r.id) from range(${rows}) l
      join range(250000) r on l.id = r.id div 2 and r.id > 0`;
    const [keys, pairs] = [Math.min(rows, 125_000), Math.min(2 * rows, 250_000)];
    expect(query(text)).toEqual([[pairs - 1, keys * (keys - 1), (pairs * (pairs - 1)) / 2]]);
  });

  // Each of these would try 10^10 pairs or more if it were quadratic.
  it.each([
    [
      "a comma join",
      "select count(*) from range(2e5) a, range(2e5) b, range(2e5) c where a.id = c.id and b.id = c.id",
      200_000,
    ],
    ["IN", "select count(*) from range(2e5) where id in (select id * 2 from range(2e5))", 100_000],
    ["NOT IN", "select count(*) from range(2e5) where nullif(id, 1) not in (select id * 2 from range(2e5))", 99_999],
    [
      "NOT IN with a NULL",
      "select count(*) from range(2e5) where id not in (select nullif(id * 2, 0) from range(2e5))",
      0,
    ],
    [
      "EXISTS",
      "select count(*) from range(2e5) a where exists (select * from range(2e5) b where b.id % 2 = a.id % 2 and b.id != a.id)",
      200_000,
    ],
    [
      "a scalar subquery",
      "select sum((select count(*) from range(2e5) b where b.id div 4 = a.id)) from range(2e5) a",
      200_000,
    ],
    [
      "a lateral top 1",
      "select count(*) from range(2e5) a, lateral (select * from range(2e5) b where b.id div 4 = a.id order by b.id limit 1)",
      50_000,
    ],
  ])("answers %s by hashing", (_, text, expected) => {
    expect(query(text.replaceAll("2e5", "200000"))).toEqual([[expected]]);
  });

  it("runs a subquery row by row where it cannot be a join", () => {
    const text = "select id, (select count(*) from range(4) b where b.id < a.id and rand() < 2) from range(3) a";
    expect(query(text)).toEqual([
      [0, 0],
      [1, 1],
      [2, 2],
    ]);
  });
});
