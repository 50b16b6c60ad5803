import { op, table as arqueroTable } from "arquero";
import { mapColumns, plainValues } from "../data.js";

const tables = {};

/** A query's `arquero(tables)` gives a table, whose column `r` is then summed. */
export const arquero = {
  name: "Arquero",
  load(table, name) {
    tables[name] = arqueroTable(mapColumns(table, plainValues));
  },
  task: (query) =>
    query.arquero &&
    (() =>
      query
        .arquero(tables)
        .ungroup()
        .unorder()
        .rollup({ total: op.sum("r") })
        .get("total", 0)),
};
