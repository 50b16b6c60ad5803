// Runs the queries, off the page's thread so that a long one can be stopped.
import { MullionError, readCsv, SparkSession } from "mullion";
import "mullion/parquet";
import mtcars from "../examples/mtcars.csv";
import { SAMPLE_TABLES } from "./samples.js";
import { MARK_COUNT, withWindowMarks } from "./window-marks.js";

const SHOWN_ROWS = 200;
const NUMERIC = /^(tinyint|smallint|int|bigint|float|double|decimal)/;

const spark = SparkSession.builder.getOrCreate();
for (const statement of SAMPLE_TABLES) spark.sql(statement);
readCsv(mtcars).createOrReplaceTempView("mtcars");

function readJson(bytes) {
  const lines = new TextDecoder().decode(bytes.subarray(0, 65536)).trimStart().split("\n");
  const isLineEach = lines[0].startsWith("{") && lines[0].trimEnd().endsWith("}");
  return spark.read.json(bytes, { multiLine: !isLineEach, mode: "FAILFAST" });
}

function load({ fileName, bytes }) {
  const isJson = /\.(json|jsonl|ndjson)$/i.test(fileName);
  const frame = /\.parquet$/i.test(fileName) ? spark.read.parquet(bytes) : isJson ? readJson(bytes) : readCsv(bytes);
  const table = fileName
    .replace(/\.\w+$/, "")
    .replace(/\W+/g, "_")
    .replace(/^(?=\d|$)/, "t_");
  frame.cache().createOrReplaceTempView(table);
  return { table };
}

/** Cells as Spark writes them. Columns go by position, as a query may repeat a name. */
function textRows(frame) {
  const names = frame.columns.map((_, position) => `c${position}`);
  return frame
    .toDF(names)
    .selectExpr(names.map((name) => `string(${name})`))
    .take(SHOWN_ROWS + 1, { arrays: true });
}

function markedRows(sql) {
  const marked = withWindowMarks(sql);
  try {
    return marked && textRows(spark.sql(marked));
  } catch (error) {
    // The marks are an extra: a query that cannot take them is shown without.
    if (error instanceof MullionError) return undefined;
    throw error;
  }
}

function query({ sql }) {
  const started = performance.now();
  const frame = spark.sql(sql);
  const plain = textRows(frame);
  const milliseconds = performance.now() - started;
  const marked = markedRows(sql)?.slice(0, SHOWN_ROWS);
  const rows = marked?.map((row) => row.slice(MARK_COUNT)) ?? plain.slice(0, SHOWN_ROWS);
  const marks = marked?.map(([partition, ...places]) => {
    const [position, first, last] = places.slice(0, MARK_COUNT - 1).map((place) => Number(place ?? NaN));
    return { partition, position, first, last };
  });
  const columns = frame.dtypes.map(([name, type]) => ({ name, type, numeric: NUMERIC.test(type) }));
  return { columns, rows, marks, milliseconds, truncated: plain.length > SHOWN_ROWS, plan: frame.explainString() };
}

function tables() {
  return spark.catalog
    .listTables()
    .map(({ name }) => ({ name, columns: spark.table(`\`${name.replaceAll("`", "``")}\``).dtypes }));
}

self.addEventListener("message", ({ data }) => {
  try {
    self.postMessage({ ...("sql" in data ? query(data) : load(data)), tables: tables() });
  } catch (error) {
    self.postMessage({ error: error.message });
  }
});
