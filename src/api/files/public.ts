export { fromArrow, read, readCsv } from "./default-session.js";
export type * from "./options.js";
export { DataFrameReader } from "./reader.js";
export { DataFrameWriter } from "./writer.js";
