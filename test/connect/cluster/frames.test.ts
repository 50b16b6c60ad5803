import { readdirSync } from "node:fs";
import { join } from "node:path";
import { col, createDataFrame, fromArrow, lit, range, read, SparkSession, sum } from "mullion";
import { describe, expect, it } from "vitest";
import { openCluster, scratchFolder } from "./connections.js";

const failure = (condition) => expect.objectContaining({ name: "MullionError", condition });

describe("a frame on a cluster", () => {
  it("takes a million rows there and back", async () => {
    const id = Float64Array.from({ length: 1_000_000 }, (_, row) => row + 0.5);
    const name = Array.from(id, (_, row) => (row % 7 === 0 ? null : `name ${row % 1000}`));
    const returned = await createDataFrame({ id, name })
      .on(await openCluster())
      .toColumns();
    expect(returned.id).toHaveLength(id.length);
    expect(returned.id.findIndex((value, row) => value !== id[row] || returned.name[row] !== name[row])).toBe(-1);
  });

  it("keeps awkward names and text as they are", async () => {
    const rows = [JSON.parse('{ "__proto__": "a\'); DROP TABLE t; --", "a.b `c`": "${env:HOME}" }')];
    const df = createDataFrame(rows).mutate({ "it's": lit("\\' OR 1 = 1") });
    expect(await df.on(await openCluster()).collect()).toEqual([{ ...rows[0], "it's": "\\' OR 1 = 1" }]);
  });

  it("takes a chain of more steps than Spark resolves by default", async () => {
    let df = range(1);
    for (let step = 0; step < 150; step++) df = df.withColumn("id", col("id").plus(1));
    expect(await df.on(await openCluster()).collect()).toEqual([{ id: 150 }]);
  });

  it("shows, counts, explains and gives Arrow", async () => {
    const remote = range(30).on(await openCluster());
    expect(await remote.showString(2)).toBe(range(30).showString(2));
    expect(await remote.count()).toBe(30);
    expect(await remote.explainString(true)).toContain("== Physical Plan ==");
    expect(
      fromArrow(await remote.toArrow())
        .agg({ total: sum("id") })
        .first(),
    ).toEqual({ total: 435 });
  });

  it("brings its own session's settings, beside frames with others", async () => {
    const cluster = await openCluster();
    const ask = (ansi, zone) => {
      const spark = SparkSession.builder.getOrCreate().newSession();
      spark.conf.set("spark.sql.ansi.enabled", ansi);
      spark.conf.set("spark.sql.session.timeZone", zone);
      return spark.sql("select hour(timestamp_seconds(id)) as hour, 1 / id as ratio from range(1)").on(cluster).first();
    };
    expect(await Promise.allSettled([ask(false, "Asia/Tokyo"), ask(true, "UTC"), ask(false, "-02:00")])).toEqual([
      { status: "fulfilled", value: { hour: 9, ratio: null } },
      { status: "rejected", reason: failure("DIVIDE_BY_ZERO") },
      { status: "fulfilled", value: { hour: 22, ratio: null } },
    ]);
  });

  it("writes files that it and the local reader read back", async () => {
    const [cluster, path] = [await openCluster(), join(scratchFolder(), "out")];
    const df = range(4).mutate({ odd: col("id").mod(2) });
    await df.on(cluster).write.partitionBy("odd").parquet(path);
    await expect(df.on(cluster).write.parquet(path)).rejects.toEqual(failure("PATH_ALREADY_EXISTS"));
    expect(readdirSync(path).filter((name) => name.startsWith("odd"))).toEqual(["odd=0", "odd=1"]);
    const remote = await cluster.read.parquet(path);
    expect(await remote.orderBy("id").on(cluster).collect()).toEqual(df.collect());
    expect(read.parquet(path).orderBy("id").collect()).toEqual(df.collect());
  });

  it("joins the cluster's table to local rows", async () => {
    const cluster = await openCluster();
    await range(3).on(cluster).write.mode("overwrite").saveAsTable("numbers");
    const joined = (await cluster.table("numbers")).join(createDataFrame([{ id: 2, word: "two" }]), "id");
    expect(await joined.on(cluster).collect()).toEqual([{ id: 2, word: "two" }]);
    expect(() => joined.collect()).toThrow(/\.on\(cluster\)/);
    await expect(joined.on(await openCluster()).collect()).rejects.toEqual(failure("SESSION_NOT_SAME"));
  });

  it("says so when a table's types have changed under it", async () => {
    const cluster = await openCluster();
    await cluster.sql("create temp view changing as select 1 as x");
    const df = await cluster.table("changing");
    await cluster.sql("create or replace temp view changing as select 1.5 as x");
    await expect(df.on(cluster).collect()).rejects.toEqual(failure("CONNECT_SCHEMA_CHANGED"));
  });

  it("gives Spark's errors with their conditions", async () => {
    const cluster = await openCluster();
    await expect(cluster.table("missing")).rejects.toEqual(failure("TABLE_OR_VIEW_NOT_FOUND"));
    await expect(cluster.sql("select 1 + from (")).rejects.toEqual(failure("PARSE_SYNTAX_ERROR"));
    await expect(cluster.conf.set("spark.sql.warehouse.dir", "x")).rejects.toEqual(
      failure(expect.stringMatching(/^CANNOT_MODIFY/)),
    );
    expect(await range(1).on(cluster).count()).toBe(1);
  });
});
