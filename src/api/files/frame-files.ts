import { encodeArrow } from "../../io/arrow/encode-arrow.js";
import { storageOf } from "../../io/storage.js";
import { checkString } from "../arguments.js";
import { FrameStorage } from "../frame/storage.js";
import { formatOptions, keywordEntries } from "./arguments.js";
import type { FileOptions } from "./options.js";
import { DataFrameWriter } from "./writer.js";

/** The methods that put a frame's rows into files or bytes. */
export abstract class FrameFiles<out Row, Dropped extends string> extends FrameStorage<Row, Dropped> {
  /**
   * Starts the writing of a folder or a table, as in Spark.
   *
   * @example
   * ```ts
   * range(3).write.mode("overwrite").parquet("numbers");
   * read.parquet("numbers").count(); // => 3
   * ```
   */
  get write(): DataFrameWriter {
    return new DataFrameWriter(this);
  }

  /**
   * Writes one CSV file with a header, in place of any file of that name. Text that a spreadsheet would run as a formula
   * gets a `'` before it, unless `escapeFormulas` is false. The other options are those of {@link DataFrameWriter.csv}.
   *
   * @example
   * ```ts
   * createDataFrame({ note: ["=1+1", 'a "b"'] }).writeCsv("notes.csv");
   * read.text("notes.csv").toColumns(); // => { value: ["note", "'=1+1", '"a ""b"""'] }
   * ```
   */
  writeCsv(path: string, options?: FileOptions): void {
    this.writeFile("writeCsv", "csv", path, options);
  }

  /**
   * Writes one file with a JSON object on each line, in place of any file of that name.
   *
   * @example
   * ```ts
   * range(2).writeJson("numbers.json");
   * read.text("numbers.json").toColumns(); // => { value: ['{"id":0}', '{"id":1}'] }
   * ```
   */
  writeJson(path: string, options?: FileOptions): void {
    this.writeFile("writeJson", "json", path, options);
  }

  /**
   * Writes one Parquet file, in place of any file of that name.
   *
   * @example
   * ```ts
   * range(2).writeParquet("numbers.parquet");
   * read.parquet("numbers.parquet").toColumns(); // => { id: [0, 1] }
   * ```
   */
  writeParquet(path: string, options?: FileOptions): void {
    this.writeFile("writeParquet", "parquet", path, options);
  }

  /**
   * The rows as the bytes of an Arrow IPC stream, which Arrow's libraries and Polars read.
   *
   * @example
   * ```ts
   * fromArrow(range(2).toArrow()).collect(); // => [{ id: 0 }, { id: 1 }]
   * ```
   */
  toArrow(): Uint8Array {
    return this.limited(() => encodeArrow(this.schema, this.batches(), this.state.settings.timeZone));
  }

  private writeFile(method: string, format: string, path: unknown, given: unknown): void {
    const target = checkString(`The path of ${method}`, path);
    const options = formatOptions(keywordEntries(method, [], [given]));
    storageOf(this.state).writePlainFile(this.state, {
      format,
      path: target,
      options: options.over({ keepMicroseconds: "true", ...(target.endsWith(".gz") && { compression: "gzip" }) }),
      schema: this.schema,
      batches: this.batches(),
    });
  }
}
