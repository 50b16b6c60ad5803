// Reads and writes of the cluster's own files and tables.
import type { MessageInitShape } from "@bufbuild/protobuf";
import type { LoadRequest } from "../../api/files/reader-base.js";
import type { SaveRequest } from "../../api/files/writer-base.js";
import { FormatOptions } from "../../builtins/text-format/format-options.js";
import { unsupported } from "../../errors/common.js";
import {
  type CommandSchema,
  WriteOperation_SaveMode as SaveMode,
  WriteOperation_SaveTable_TableSaveMethod as TableSaveMethod,
} from "../generated/spark/connect/commands_pb.js";
import type { RelationMessage } from "./messages.js";

export type CommandMessage = MessageInitShape<typeof CommandSchema>;

const SAVE_MODES = {
  append: SaveMode.APPEND,
  overwrite: SaveMode.OVERWRITE,
  error: SaveMode.ERROR_IF_EXISTS,
  ignore: SaveMode.IGNORE,
};
const TABLE_METHODS = { saveAsTable: TableSaveMethod.SAVE_AS_TABLE, insertInto: TableSaveMethod.INSERT_INTO };

/** Spark refuses a path that is given both as an argument and as an option. */
function withoutPath(options: ReadonlyMap<string, string>): Record<string, string> {
  return Object.fromEntries([...options].filter(([name]) => name !== "path"));
}

export function readMessage({ format, inputs, options, schema }: LoadRequest): RelationMessage {
  const paths = inputs.filter((input) => typeof input === "string");
  if (paths.length < inputs.length) {
    throw unsupported("Reading bytes with cluster.read", "Pass a path that the cluster can reach.");
  }
  const value = { format, paths, options: withoutPath(options), schema: schema?.json() };
  return { relType: { case: "read", value: { readType: { case: "dataSource", value } } } };
}

export function writeMessage(input: RelationMessage, request: SaveRequest): CommandMessage {
  const { action, target, format, options, mode, partitionBy } = request;
  // Spark would ignore this option of ours, and the formulas would go out unescaped.
  if (new FormatOptions(options).flag("escapeFormulas")) {
    throw unsupported("The option escapeFormulas on a cluster", "Collect the rows, and write them locally.");
  }
  const destination =
    action === "save"
      ? ({ saveType: { case: "path", value: target }, options: withoutPath(options) } as const)
      : ({
          saveType: { case: "table", value: { tableName: target, saveMethod: TABLE_METHODS[action] } },
          options: Object.fromEntries(options),
        } as const);
  const value = {
    input,
    source: format,
    mode: SAVE_MODES[mode],
    partitioningColumns: [...partitionBy],
    ...destination,
  };
  return { commandType: { case: "writeOperation", value } };
}
