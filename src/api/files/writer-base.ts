import { MullionError } from "../../errors/mullion-error.js";
import type { SaveMode } from "../../io/write/save-mode.js";
import { checkBoolean, checkNames, checkString, flatten } from "../arguments.js";
import { refuseMembers } from "../out-of-scope.js";
import { type Entry, keywordEntries } from "./arguments.js";
import type { WriteOptions } from "./options.js";
import { type FormatChoice, OptionHolder } from "./option-holder.js";

type Names = string | readonly string[];

interface WriteChoices extends FormatChoice {
  readonly mode: SaveMode;
  readonly partitionBy: readonly string[];
}

/** All that a writer was told, checked. */
export interface SaveRequest extends WriteChoices {
  /** The method that ends the chain, with `save` for those of the formats. */
  readonly action: "save" | "saveAsTable" | "insertInto";
  /** A path for `save`, else a table's name. */
  readonly target: string;
}

const SAVE_MODES = new Map<string, SaveMode>([
  ["append", "append"],
  ["overwrite", "overwrite"],
  ["ignore", "ignore"],
  ["error", "error"],
  ["errorifexists", "error"],
  ["default", "error"],
]);

/** The steps of a writer, wherever the files go. `Result` is nothing, or a promise. */
export abstract class WriterBase<Result> extends OptionHolder<WriteChoices> {
  /** @internal */
  constructor() {
    super({ format: "parquet", options: new Map(), mode: "error", partitionBy: [] });
  }

  /**
   * Says what to do if there is data already: `error` (the default), `append`, `overwrite` or `ignore`.
   *
   * @example
   * ```ts
   * spark.range(3).write.parquet("numbers");
   * spark.range(2).write.mode("append").parquet("numbers");
   * spark.read.parquet("numbers").count(); // => 5
   * ```
   */
  mode(saveMode: string | null | undefined): this {
    if (saveMode === undefined || saveMode === null) return this;
    const mode = SAVE_MODES.get(checkString("The mode of a writer", saveMode).toLowerCase());
    if (mode !== undefined) return this.choose({ mode });
    const message = `There is no mode "${saveMode}". Use error, append, overwrite or ignore.`;
    throw new MullionError("INVALID_SAVE_MODE", message);
  }

  /**
   * Puts the rows in a `column=value` folder for each value of these columns.
   *
   * @example
   * ```ts
   * readCsv("mtcars.csv").write.partitionBy("cyl").parquet("cars");
   * spark.read.parquet("cars/cyl=6").count(); // => 7
   * ```
   */
  partitionBy(...columns: Names[]): this {
    return this.choose({ partitionBy: checkNames("A column of partitionBy", flatten(columns)) });
  }

  /**
   * Writes a folder in the chosen format.
   *
   * @example
   * ```ts
   * spark.range(3).write.format("json").save("numbers");
   * spark.read.json("numbers").count(); // => 3
   * ```
   */
  save(path?: string, options?: WriteOptions): Result;
  save(path: string, format?: string, mode?: string | WriteOptions, partitionBy?: Names | WriteOptions): Result;
  save(path?: unknown, ...rest: unknown[]): Result {
    return this.finish("save", path, keywordEntries("save", ["format", "mode", "partitionBy"], rest));
  }

  /**
   * Writes a folder of CSV, with Spark's bytes. The option `escapeFormulas` makes it safe for a spreadsheet.
   *
   * @example
   * ```ts
   * spark.range(1).write.csv("numbers", { header: true });
   * spark.read.text("numbers").toColumns(); // => { value: ["id", "0"] }
   * ```
   */
  csv(path: string, options?: WriteOptions): Result;
  csv(path: string, mode?: string, compression?: string | WriteOptions, options?: WriteOptions): Result;
  csv(path: unknown, ...rest: unknown[]): Result {
    return this.format("csv").finish("save", path, keywordEntries("csv", ["mode", "compression"], rest));
  }

  /**
   * Writes a folder of JSON, with an object on each line.
   *
   * @example
   * ```ts
   * spark.range(1).write.json("numbers");
   * spark.read.text("numbers").first(); // => { value: '{"id":0}' }
   * ```
   */
  json(path: string, options?: WriteOptions): Result;
  json(path: string, mode?: string, compression?: string | WriteOptions, options?: WriteOptions): Result;
  json(path: unknown, ...rest: unknown[]): Result {
    return this.format("json").finish("save", path, keywordEntries("json", ["mode", "compression"], rest));
  }

  /**
   * Writes a folder of Parquet.
   *
   * @example
   * ```ts
   * spark.range(3).write.parquet("numbers", { compression: "gzip" });
   * spark.read.parquet("numbers").count(); // => 3
   * ```
   */
  parquet(path: string, options?: WriteOptions): Result;
  parquet(path: string, mode?: string, partitionBy?: Names | WriteOptions, compression?: string | WriteOptions): Result;
  parquet(path: unknown, ...rest: unknown[]): Result {
    const keywords = keywordEntries("parquet", ["mode", "partitionBy", "compression"], rest);
    return this.format("parquet").finish("save", path, keywords);
  }

  /**
   * Writes a frame of one string column as a folder of lines.
   *
   * @example
   * ```ts
   * createDataFrame({ line: ["a", "b"] }).write.text("lines");
   * spark.read.text("lines").toColumns(); // => { value: ["a", "b"] }
   * ```
   */
  text(path: string, options?: WriteOptions): Result;
  text(path: string, compression?: string, lineSep?: string | WriteOptions): Result;
  text(path: unknown, ...rest: unknown[]): Result {
    return this.format("text").finish("save", path, keywordEntries("text", ["compression", "lineSep"], rest));
  }

  /**
   * Keeps the rows as a table: in the folder that the option `path` names or, without it, in the session.
   *
   * @example
   * ```ts
   * spark.range(3).write.saveAsTable("numbers");
   * spark.table("numbers").count(); // => 3
   * ```
   */
  saveAsTable(name: string, options?: WriteOptions): Result;
  saveAsTable(name: string, format?: string, mode?: string | WriteOptions, partitionBy?: Names | WriteOptions): Result;
  saveAsTable(name: unknown, ...rest: unknown[]): Result {
    const keywords = keywordEntries("saveAsTable", ["format", "mode", "partitionBy"], rest);
    return this.finish("saveAsTable", checkString("The name of a table", name), keywords);
  }

  /**
   * Adds the rows to a table, or puts them in place of its own. Columns are matched by position, not by name.
   *
   * @example
   * ```ts
   * spark.sql("create table numbers (n bigint)");
   * spark.range(2).write.insertInto("numbers");
   * spark.table("numbers").toColumns(); // => { n: [0, 1] }
   * ```
   */
  insertInto(name: string, overwrite?: boolean | { readonly overwrite?: boolean }): Result;
  insertInto(name: unknown, ...rest: unknown[]): Result {
    const modes = keywordEntries("insertInto", ["overwrite"], rest).map(([key, value]): Entry => [
      "mode",
      checkBoolean(`The option ${key} of insertInto`, value) ? "overwrite" : "append",
    ]);
    return this.finish("insertInto", checkString("The name of a table", name), modes);
  }

  /** @internal */
  protected abstract run(request: SaveRequest): Result;

  private finish(action: SaveRequest["action"], target: unknown, keywords: readonly Entry[]): Result {
    for (const [name, value] of keywords) {
      if (name === "format" || name === "mode" || name === "partitionBy") this[name](value as string);
      else this.withOptions([[name, value]]);
    }
    const { choices } = this;
    return this.run({
      ...choices,
      action,
      target: checkString("The path to write", target ?? choices.options.get("path")),
    });
  }
}

refuseMembers("DataFrameWriter", WriterBase.prototype, { methods: "orc xml jdbc bucketBy sortBy clusterBy" });
