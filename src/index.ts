/**
 * Spark's DataFrame API and Spark SQL, in process. Start from {@link createDataFrame}, {@link readCsv} or
 * {@link SparkSession}.
 *
 * @module mullion
 */
export * from "./api/functions/index.js";
export * as functions from "./api/functions/index.js";
export * from "./api/default-session.js";
export * from "./api/files/public.js";
export * from "./api/out-of-scope-types.js";
export * from "./api/public-types.js";
export * from "./types/public.js";
export { Catalog } from "./api/catalog.js";
export { Column } from "./api/column.js";
export { DataFrame } from "./api/data-frame.js";
export { GroupedData } from "./api/grouped-data.js";
export { DataFrameNaFunctions } from "./api/na-functions.js";
export { SparkSession } from "./api/session.js";
export { DataFrameStatFunctions } from "./api/stat-functions.js";
export { Window, windowOrderBy, windowPartitionBy, WindowSpec } from "./api/window-spec.js";
export { MullionError } from "./errors/mullion-error.js";
