import { DOUBLE, DuckDBDataChunk, DuckDBInstance, VARCHAR } from "@duckdb/node-api";
import { plainValues } from "../data.js";

const CHUNK_ROWS = 2048;

export const connection = await (await DuckDBInstance.create(":memory:")).connect();

function conversion([name, { type }]) {
  return `${type === "timestamp" ? `epoch_ms(${name}::bigint)` : `${name}::${type}`} as ${name}`;
}

async function load(table, name) {
  const columns = Object.entries(table);
  const types = columns.map(([, { type }]) => (type === "string" ? VARCHAR : DOUBLE));
  await connection.run(
    `create table staging (${columns.map(([column], index) => `${column} ${types[index]}`).join()})`,
  );
  const appender = await connection.createAppender("staging");
  const values = columns.map(([, column]) => plainValues(column));
  for (let start = 0; start < values[0].length; start += CHUNK_ROWS) {
    const chunk = DuckDBDataChunk.create(types);
    chunk.setColumns(values.map((column) => column.slice(start, start + CHUNK_ROWS)));
    appender.appendDataChunk(chunk);
  }
  appender.closeSync();
  await connection.run(`create or replace table ${name} as select ${columns.map(conversion).join()} from staging`);
  await connection.run("drop table staging");
}

export const duckdb = {
  name: "DuckDB",
  load,
  task: (query) => async () => Number((await connection.runAndReadAll(query.duckdb ?? query.sql)).getRows()[0][0]),
};
