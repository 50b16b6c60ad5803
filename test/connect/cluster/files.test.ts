import { join } from "node:path";
import { SparkSession } from "mullion";
import { expect, it } from "vitest";
import { everyType } from "../../io/scratch.js";
import { openCluster, scratchFolder } from "./connections.js";

it.each([
  ["parquet", {}, []],
  ["parquet", { compression: "gzip" }, []],
  ["json", { compression: "gzip" }, []],
  ["csv", { header: true }, ["bytes", "list", "dict", "nest"]],
])("Spark reads the %s that is written here with %j, as it was", async (format, options, unheld) => {
  const [cluster, path] = [await openCluster(), join(scratchFolder(), "out")];
  const frame = everyType(SparkSession.active()).drop(...unheld);
  frame.write.format(format).options(options).partitionBy("day").save(path);
  const schema = format === "parquet" ? undefined : frame.schema;
  const remote = (await cluster.read.format(format).load(path, { ...options, schema })).select(frame.columns);
  expect(remote.dtypes).toEqual(frame.dtypes);
  expect(await remote.orderBy("id").on(cluster).showString(9, false)).toBe(frame.showString(9, false));
});
