// Long queries keep their types: none of these may end in "type instantiation is excessively deep".
import { col, createDataFrame } from "mullion";
import { cars, typeOf } from "./expect-row.js";

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
declare const rows: Record<`c${Digit}${Digit}`, number | null>[];

// prettier-ignore
const wide = createDataFrame(rows)
  .fillna(0).dropna().withColumn("c00", col("c00").plus(col("c99"))).select("*").drop("c10").fillna(1)
  .fillna(0).dropna().withColumn("c00", col("c00").plus(col("c99"))).select("*").drop("c20").fillna(1)
  .fillna(0).dropna().withColumn("c00", col("c00").plus(col("c99"))).select("*").drop("c30").fillna(1)
  .fillna(0).dropna().withColumn("c00", col("c00").plus(col("c99"))).select("*").drop("c40").fillna(1)
  .fillna(0).dropna().withColumn("c00", col("c00").plus(col("c99"))).select("*").drop("c50").fillna(1)
  .fillna(0).dropna().withColumn("c00", col("c00").plus(col("c99"))).select("*").drop("c60").fillna(1)
  .fillna(0).dropna().withColumn("c00", col("c00").plus(col("c99"))).select("*").drop("c70").fillna(1)
  .fillna(0).dropna().withColumn("c00", col("c00").plus(col("c99"))).select("*").drop("c80").fillna(1)
  .fillna(0).dropna().withColumn("c00", col("c00").plus(col("c99"))).select("*").drop("c90").fillna(1)
  .fillna(0).dropna().withColumn("c00", col("c00").plus(col("c99"))).select("*").drop("c10").fillna(1);
typeOf(wide.collect()[0].c00).is<number>();

const [hp, mpg] = [col("hp"), col("mpg")];
// prettier-ignore
const total = mpg
  .plus(hp).minus(1).multiply(hp).divide(2).mod(hp).plus(hp).minus(1).multiply(hp).divide(2).mod(hp)
  .plus(hp).minus(1).multiply(hp).divide(2).mod(hp).plus(hp).minus(1).multiply(hp).divide(2).mod(hp)
  .plus(hp).minus(1).multiply(hp).divide(2).mod(hp).plus(hp).minus(1).multiply(hp).divide(2).mod(hp)
  .plus(hp).minus(1).multiply(hp).divide(2).mod(hp).plus(hp).minus(1).multiply(hp).divide(2).mod(hp)
  .plus(hp).minus(1).multiply(hp).divide(2).mod(hp).plus(hp).minus(1).multiply(hp).divide(2).mod(hp)
  .plus(hp).minus(1).multiply(hp).divide(2).mod(hp).plus(hp).minus(1).multiply(hp).divide(2).mod(hp);
typeOf(cars.select({ total }).collect()[0].total).is<number | null>();
