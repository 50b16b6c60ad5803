// Importing this switches Parquet on. Node's entry point does so by itself; a browser's leaves it out for its size.
import { installFormat } from "./io/formats.js";
import { parquetFormat } from "./io/parquet/parquet-format.js";

installFormat(parquetFormat);
