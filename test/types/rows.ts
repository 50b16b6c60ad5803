import {
  avg,
  coalesce,
  col,
  count,
  createDataFrame,
  cumeDist,
  type Decimal,
  explode,
  lag,
  lit,
  max,
  nthValue,
  over,
  range,
  rowNumber,
  sql,
  sum,
  udf,
  upper,
  when,
  Window,
  windowPartitionBy,
} from "mullion";
import { type Car, cars, rowOf, typeOf } from "./expect-row.js";

const ws = windowPartitionBy("am").orderBy("hp");

// createDataFrame
typeOf(cars.collect()).is<{ model: string; hp: number; am: number; mpg: number | null }[]>();
rowOf(createDataFrame([{ a: 1, b: "x" }, { a: null }])).is<{ a: number | null; b: string | null }>();
rowOf(createDataFrame([{ at: new Date(), big: 1n, tags: ["a"], point: { x: 1 } }])).is<{
  at: Date;
  big: number;
  tags: string[];
  point: { x: number };
}>();
rowOf(createDataFrame({ a: new Float64Array(2), b: ["x", null] })).is<{ a: number; b: string | null }>();
rowOf(createDataFrame([[1, "x"]], ["a", "b"])).is<{ a: number; b: string }>();
rowOf(
  createDataFrame(
    [],
    "id INT NOT NULL, `unit price` decimal(9, 2), m: map<string, array<date>>, p struct<x: int, y double>",
  ),
).is<{
  id: number;
  "unit price": Decimal | null;
  m: Map<string, (Date | null)[] | null> | null;
  p: { x: number | null; y: number | null } | null;
}>();
rowOf(createDataFrame([], "tags array<int> not null, n\tint")).is<{ tags: (number | null)[]; n: number | null }>();
typeOf(sql("select 1").collect()).is<Record<string, unknown>[]>();
typeOf(sql("select 1").as<Car>().first()).is<Car | null>();

// Windows
rowOf(
  cars.select({
    dist: over(cumeDist(), ws),
    previous: over(lag("hp"), ws),
    previousOrZero: over(lag("hp", 1, 0), ws),
    previousMpg: over(lag("mpg", 1, 0), ws),
    third: over(nthValue("hp", 3, true), ws),
    running: sum("hp").over(ws),
    earlier: sum("hp").over(ws.rowsBetween(-2, -1)),
    whole: sum("hp").over(ws.rowsBetween(Window.unboundedPreceding, Window.unboundedFollowing)),
  }),
).is<{
  dist: number;
  previous: number | null;
  previousOrZero: number;
  previousMpg: number | null;
  third: number | null;
  running: number;
  earlier: number | null;
  whole: number;
}>();

// select, mutate, drop, rename
rowOf(cars.select("model", col("mpg").alias("economy"))).is<{ model: string; economy: number | null }>();
rowOf(cars.select(["MODEL"], col("hp").cast("string"), cars.col("am"))).is<{ MODEL: string; hp: string; am: number }>();
rowOf(cars.select("model").select("*", upper("model").alias("loud"))).is<{ model: string; loud: string }>();
rowOf(cars.select("hp", "mpg").mutate({ hp: col("hp").gt(1), ratio: col("hp").divide(col("mpg")), unit: "km" })).is<{
  hp: boolean;
  mpg: number | null;
  ratio: number | null;
  unit: string;
}>();
rowOf(range(1).withColumn("day", lit("2020-01-01", "date").plus(1))).is<{ id: number; day: Date }>();
rowOf(cars.drop("model", col("hp"), ["AM"])).is<{ mpg: number | null }>();
rowOf(cars.select("hp", "am").rename({ power: "hp" })).is<{ power: number; am: number }>();
rowOf(cars.select("mpg").withColumnRenamed("mpg", "economy")).is<{ economy: number | null }>();
rowOf(cars.select("hp").withColumnsRenamed({ hp: "power", absent: "x" })).is<{ power: number }>();
rowOf(
  cars.select({
    some: when(col("hp").gt(1), "a"),
    all: when(col("hp").gt(1), "a").otherwise("b"),
    inner: when(col("hp").gt(1), when(col("hp").gt(2), "a")).otherwise("b"),
    filled: coalesce("mpg", lit(0)),
    constant: { tags: ["a"] },
  }),
).is<{ some: string | null; all: string; inner: string | null; filled: number; constant: { tags: string[] } }>();
const nested = createDataFrame([{ point: { x: 1 }, tags: ["a"] }]);
rowOf(nested.select("point.x", explode("tags").alias("tag"), col("point").getField("x").alias("y"))).is<{
  x: number;
  tag: string;
  y: number;
}>();
rowOf(cars.select({ n: udf((hp: number) => hp, "int")("hp") })).is<{ n: number | null }>();

// Where the types cannot follow, they keep what they know and take any other name.
rowOf(cars.select("model", sum("hp"))).is<{ [name: string]: unknown; model: string }>();
rowOf(sql("select 1").mutate({ place: rowNumber().over(ws) })).is<{ [name: string]: unknown; place: number }>();

// Groups
rowOf(cars.groupBy("am").agg(sum("hp").alias("total"), { economy: avg("mpg"), n: count("*") })).is<{
  am: number;
  total: number;
  economy: number | null;
  n: number;
}>();
rowOf(cars.agg(max("model").alias("last"))).is<{ last: string | null }>();
rowOf(cars.groupBy("am").agg({ hp: "max" })).is<{ am: number; "max(hp)": number }>();
rowOf(cars.groupBy("am").sum("mpg")).is<{ am: number; "sum(mpg)": number | null }>();
rowOf(cars.rollup("am").count()).is<{ am: number | null; count: number }>();
rowOf(cars.groupBy("am").pivot("model").count()).is<{ [name: string]: unknown; am: number }>();
const prices = createDataFrame([], "item string not null, price decimal(9,2) not null");
rowOf(prices.groupBy("item").agg({ total: sum("price") })).is<{ item: string; total: Decimal }>();

// Joins and unions
const [left, right] = [cars.select("am", "hp"), createDataFrame([{ am: 1, gearbox: "manual" }])] as const;
rowOf(left.join(right, "am")).is<{ am: number; hp: number; gearbox: string }>();
rowOf(left.join(right, ["am"], "left")).is<{ am: number; hp: number; gearbox: string | null }>();
rowOf(left.join(right, "am", "right_outer")).is<{ am: number; hp: number | null; gearbox: string }>();
rowOf(left.join(right, "am", "full")).is<{ am: number; hp: number | null; gearbox: string | null }>();
rowOf(left.join(right, "am", "left_anti")).is<{ am: number; hp: number }>();
rowOf(left.join(right, left.col("am").eq(right.col("am")), "left").select(left.col("hp"), right.col("gearbox"))).is<{
  hp: number;
  gearbox: string | null;
}>();
rowOf(cars.select({ x: col("hp") }).union(cars.select({ x: col("mpg") }))).is<{ x: number | null }>();
rowOf(left.unionByName(right, true)).is<{ am: number; hp: number | null; gearbox: string | null }>();

typeOf(range(1).randomSplit([1, 2]).length).is<2>();

// Missing values
rowOf(cars.select("mpg").na.fill(0)).is<{ mpg: number }>();
rowOf(cars.select("mpg").fillna("text")).is<{ mpg: number | null }>();
rowOf(cars.select("mpg").dropna()).is<{ mpg: number }>();
rowOf(cars.select("mpg").dropna("all")).is<{ mpg: number | null }>();

// Options of actions
typeOf(prices.collect({ decimal: "number" })).is<{ item: string; price: number }[]>();
typeOf(range(1).collect({ bigint: true })).is<{ id: number | bigint }[]>();
typeOf(range(1).collect({ arrays: true })).is<unknown[][]>();
typeOf(cars.select("model", "mpg").toColumns()).is<{ model: string[]; mpg: (number | null)[] }>();
typeOf(range(1).toColumns({ typed: true }).id[0]).is<number>();
