export type { FileInput, FileOptions, OptionValue } from "./arguments.js";
export { fromArrow, read, readCsv } from "./default-session.js";
export type { ReadCsvOptions } from "./read-csv.js";
export type { ReadOptions } from "./reader-base.js";
export { DataFrameReader } from "./reader.js";
export type { WriteOptions } from "./writer-base.js";
export { DataFrameWriter } from "./writer.js";
