// The loops over columns must give what the same expression gives on constants, which go one row at a time.
import fc from "fast-check";
import {
  col,
  type Column,
  createDataFrame,
  type DataFrame,
  functions as F,
  lit,
  MullionError,
  range,
  SparkSession,
  udf,
} from "mullion";
import { describe, expect, test } from "vitest";

const SAMPLES = {
  tinyint: [0, -1, 7, 127, -128],
  int: [0, -1, 7, 46_341, 2 ** 31 - 1, -(2 ** 31)],
  bigint: [0, -1, 7, 94_906_267, 2 ** 53 - 1, 1 - 2 ** 53, 2n ** 63n - 1n],
  float: [0, -0, 0.5, 2 ** 24, 2 ** 127, NaN],
  double: [0, -0, 0.1, -7, 1e308, Infinity, NaN],
  "decimal(5,2)": ["0", "-0.05", "999.99"],
  "decimal(38,10)": ["0", "1.5", "-900719.9254740991", "9999999999999999999999999999"],
};
const OPERATORS = ["+", "-", "*", "/", "%", "div", "=", "!=", "<=>", "<", "<=", ">", ">="];

const column = fc.constantFrom(...Object.entries(SAMPLES)).chain(([type, samples]) =>
  fc.record({
    type: fc.constant(type),
    values: fc.array(fc.constantFrom<number | bigint | string | null>(null, ...samples), {
      minLength: 3,
      maxLength: 3,
    }),
  }),
);

function outcome(compute: () => unknown[]) {
  try {
    return compute();
  } catch (error) {
    if (error instanceof MullionError) return error.condition;
    throw error;
  }
}

function constant(value: number | bigint | string | null, type: string) {
  return lit(Object.is(value, -0) ? "-0.0" : value === null ? null : String(value)).cast(type);
}

function valuesOf(frame: DataFrame, expression: Column) {
  return frame.select(expression).collect({ arrays: true, bigint: true }).flat();
}

test.each([true, false])("columns and constants agree, with ANSI mode %s", (ansi) => {
  const spark = SparkSession.builder.getOrCreate().newSession();
  spark.conf.set("spark.sql.ansi.enabled", ansi);
  const property = fc.property(column, column, fc.constantFrom(...OPERATORS), fc.boolean(), (a, b, operator, fixed) => {
    const rows = a.values.map((value, row) => [value, b.values[fixed ? 0 : row]]);
    const frame = spark.createDataFrame(rows, `a ${a.type}, b ${b.type}`);
    const right = fixed ? constant(b.values[0], b.type) : col("b");
    const byRow = () =>
      rows.flatMap(([x, y]) =>
        valuesOf(spark.range(1), F.callFunction(operator, constant(x, a.type), constant(y, b.type))),
      );
    expect(outcome(() => valuesOf(frame, F.callFunction(operator, col("a"), right)))).toEqual(outcome(byRow));
  });
  fc.assert(property, { seed: 5, numRuns: 600 });
});

test.each(["int", "bigint", "double", "decimal(5,2)", "decimal(12,0)", "decimal(38,12)"])(
  "a column and its constants cast alike to %s",
  (target) => {
    const property = fc.property(column, ({ type, values }) => {
      const frame = createDataFrame(
        values.map((value) => [value]),
        `a ${type}`,
      );
      const byRow = values.flatMap((value) => valuesOf(range(1), constant(value, type).tryCast(target)));
      expect(valuesOf(frame, col("a").tryCast(target))).toEqual(byRow);
    });
    fc.assert(property, { seed: 5, numRuns: 60 });
  },
);

describe("only the rows that need a value compute it", () => {
  test("a dictionary entry that no row uses is not cast", () => {
    const frame = createDataFrame({ s: ["x", ...Array<string>(20).fill("7")] });
    expect(frame.where("s != 'x'").selectExpr("sum(cast(s as int)) as total").first()).toEqual({ total: 140 });
  });

  test("the right side of OR sees the rows that the left leaves open", () => {
    const seen: unknown[] = [];
    const spy = udf((value) => seen.push(value) > 0, "boolean");
    createDataFrame({ n: [1, 2, null, 3] })
      .select(col("n").eq(2).or(spy("n")))
      .collect();
    expect(seen).toEqual([1, null, 3]);
  });
});

test("a list of 200,000 constants is hashed", () => {
  const evens = Array.from({ length: 200_000 }, (_, index) => 2 * index);
  expect(range(100_000).where(col("id").isin(evens)).count()).toBe(50_000);
});

test.each([
  ["cast('1x' as int)", /"1x" cannot be cast to int.*try_cast/],
  ["2147483647 + 1", /2147483647 \+ 1 does not fit in int.*try_add/],
  ["1.5 / 0", /1\.5 \/ 0 divides by zero.*try_divide/],
  ["sqrt(flag)", /Argument 1 of sqrt must be double, but the column "flag" is boolean/],
  ["flag + 1", /"\+" cannot take boolean \("flag"\) and int/],
  ["abs(1, 2)", /abs takes 1 argument, but was given 2/],
])("the error of %s names the culprit", (expression, message) => {
  expect(() =>
    createDataFrame({ flag: [true] })
      .selectExpr(expression)
      .collect(),
  ).toThrow(message);
});
