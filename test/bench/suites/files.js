// Loading a million rows of five columns into memory, from files that DuckDB writes.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pl from "nodejs-polars";
import { read, readCsv, sum } from "../../../dist/node.js";
import { kinds, makeTable } from "../data.js";
import { connection, duckdb } from "../engines/duckdb.js";
import { race } from "../measure.js";
import { worstRatio } from "../verdicts.js";

const COLUMNS = {
  id: kinds.distinctInts,
  shop: kinds.ints(1000),
  word: kinds.strings(50),
  v: kinds.doubles,
  seen: kinds.timestamps,
};

const FORMATS = {
  CSV: { limit: 2, mullion: (path) => readCsv(path), polars: (path) => pl.readCSV(path, { tryParseDates: true }) },
  Parquet: { limit: 4, mullion: (path) => read.parquet(path), polars: (path) => pl.readParquet(path) },
};

async function measure(format, options) {
  const folder = mkdtempSync(join(tmpdir(), "mullion-bench-"));
  const path = join(folder, `rows.${format.toLowerCase()}`);
  const quoted = `'${path.replaceAll("'", "''")}'`;
  try {
    await duckdb.load(makeTable(COLUMNS), "written");
    await connection.run(`copy (select * replace (round(v, 2) as v) from written) to ${quoted}`);
    const tasks = {
      Mullion() {
        const frame = FORMATS[format].mullion(path).cache();
        const { total } = frame.agg({ total: sum("v") }).first();
        frame.unpersist();
        return total;
      },
      DuckDB: duckdb.task({ sql: `create or replace table loaded as from ${quoted}; select sum(v) from loaded` }),
      Polars: () => FORMATS[format].polars(path).getColumn("v").sum(),
    };
    return await race(tasks, { ...options, alwaysRepeat: true });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const files = Object.entries(FORMATS).map(([format, { limit }]) => ({
  name: "file",
  title: `Loading ${format}`,
  rows: (options) => [{ name: `load ${format}`, measure: () => measure(format, options) }],
  verdicts: (rows) => worstRatio(rows, "DuckDB", limit),
}));
