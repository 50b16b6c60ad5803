import {
  col,
  cumeDist,
  type DataFrame,
  desc,
  expr,
  functions as F,
  lag,
  lit,
  over,
  sql,
  sum,
  Window,
  windowPartitionBy,
} from "mullion";
import { type Car, cars, rowOf } from "./expect-row.js";

const byGearbox = windowPartitionBy("am").orderBy("hp");

// A misspelled name does not compile.
// @ts-expect-error in a function's argument
cars.mutate({ previous: over(lag("mgp"), byGearbox) });
// @ts-expect-error in a spec's partition
cars.mutate({ dist: over(cumeDist(), windowPartitionBy("ma").orderBy("hp")) });
// @ts-expect-error in a spec's order
cars.withColumn("total", sum("hp").over(Window.orderBy(desc("ph")).rowsBetween(-1, 0)));
// @ts-expect-error deep in an expression
cars.withColumn("x", col("hp").plus(F.abs(col("nope")).multiply(2)));
// @ts-expect-error in the names of select
cars.select("model", "nope");
// @ts-expect-error in a list of names
cars.select(["model", "nope"]);
// @ts-expect-error in an object
cars.select({ power: col("nope") });
// @ts-expect-error as its own alias
cars.select(col("nope").alias("nope"));
// @ts-expect-error as its own key
cars.mutate({ nope: col("nope") });
// @ts-expect-error in the condition of filter
cars.filter(col("nope").gt(1));
// @ts-expect-error in a branch of when
cars.select(F.when(col("hp").gt(1), 1).otherwise(col("nope")));
// @ts-expect-error in orderBy
cars.orderBy("hp", desc("nope"));
// @ts-expect-error in groupBy
cars.groupBy("nope");
// @ts-expect-error in an aggregate
cars.groupBy("am").agg(sum("nope"));
// @ts-expect-error as a key of agg's object
cars.agg({ nope: "max" });
// @ts-expect-error in a join's keys
cars.join(cars.select("am"), "hp");
// @ts-expect-error in a frame's col
cars.col("nope");
// @ts-expect-error in rename's old names
cars.rename({ power: "nope" });
// @ts-expect-error in fillna's keys
cars.fillna({ nope: 0 });
// @ts-expect-error after it was dropped
cars.drop("hp").select("hp");
// @ts-expect-error a JavaScript boolean is no condition
cars.filter(col("hp") === lit(1));

// Valid Spark needs no cast.
cars.select("MODEL", col("Hp").plus(1), "*", "t.anything", expr("anything"));
cars.filter("anything > 1").filter(col("model").eq("text, not a name"));
cars.orderBy(1, ["hp", "am"], { ascending: [true, false, true] });
cars.drop("never there").withColumnRenamed("never there", "x");
cars.select("model").filter(col("hp").gt(100)).limit(3).orderBy("mpg");
cars.groupBy("am").count().orderBy(sum("hp"));
cars.select(col("hp").alias("power"), col("power").plus(1));
cars.mutate({ twice: col("hp").multiply(2), more: col("twice").plus(1) });
cars.mutate({ hp: col("hp").plus(1) });
cars.join(cars.select({ gearbox: col("am") }), col("am").eq(col("gearbox")), "left_outer");
sql("select 1")
  .mutate({ x: over(lag("anything"), byGearbox) })
  .groupBy("other")
  .agg(sum("more"));

// Names held in variables pass unchecked.
declare const name: string;
declare const names: string[];
cars.select(name, col(name), names).orderBy(name);
cars
  .select(...names)
  .groupBy(...names)
  .agg(...names.map((each) => sum(each)));
cars.mutate({ [name]: over(lag(name), windowPartitionBy(names).orderBy(name)) }).select("anything");
cars.withColumn(name, lit(1)).select("anything");
cars.join(cars, names).dropDuplicates(names).na.drop({ subset: names });
for (let i = 0; i < 3; i++) cars.withColumn(`c${i}`, col(`c${i - 1}`)).select("c1");

// Every frame is a DataFrame.
let df: DataFrame = cars;
df = df.withColumn("power", col("hp")).drop("hp");
df = df.groupBy("am").agg({ power: "max" }).join(cars, "am");
df.show();
df = sql("select 1").as<Car>();
df.collect()[0].anything satisfies unknown;

let grown = cars;
grown = grown.withColumn("more", lit(1)).filter(col("more").gt(0));
rowOf(grown).is<Car>();

function strongest(frame: DataFrame<{ hp: number }>, count: number) {
  return frame.orderBy(desc("hp")).limit(count);
}
rowOf(strongest(cars.drop("mpg"), 3)).is<{ hp: number }>();
rowOf(cars.transform(strongest, 3)).is<{ hp: number }>();
// @ts-expect-error the frame has no hp
strongest(cars.select("model"), 3);

// Columns and frames fold, as they do with Python's reduce.
cars.filter(names.map((each) => col(each).isNull()).reduce((a, b) => a.or(b)));
cars.select(names.map((each) => col(each).isNull().cast("int")).reduce((a, b) => a.plus(b)));
cars.select(names.map((each) => F.coalesce(each, lit(0))).reduce((a, b) => a.plus(b)));
cars.filter((["hp", "mpg"] as const).map((each) => col(each).gt(0)).reduce((a, b) => a.and(b)));
[cars, cars].reduce((a, b) => a.unionByName(b));
names.reduce<DataFrame>((frame, each) => frame.withColumn(each, lit(1)), cars);

// Other shapes of argument that a port brings.
cars.filter(col("hp").isin(new Set([1]))).withColumns(new Map([["a", col("hp")]]));
cars
  .dropDuplicates({ subset: ["hp"] })
  .orderBy(["hp", "am"], { ascending: [1, 0] })
  .sample(null, 0.5);
cars.select("mpg").na.fill(0).filter(col("hp").gt(1));
// @ts-expect-error in a subset
cars.dropDuplicates({ subset: ["nope"] });
// @ts-expect-error in withColumns
cars.withColumns({ power: col("nope") });
