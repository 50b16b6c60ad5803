import type { StructType } from "../../types/data-type.js";
import { flatten, isPlainObject } from "../arguments.js";
import { refuseMembers } from "../out-of-scope.js";
import { toSchema } from "../to-type.js";
import { checkInputs, type Entry, keywordEntries } from "./arguments.js";
import type { FileInput, ReadOptions } from "./options.js";
import { type FormatChoice, OptionHolder } from "./option-holder.js";

interface ReadChoices extends FormatChoice {
  readonly schema?: StructType;
}

/** All that a reader was told, checked. */
export interface LoadRequest extends ReadChoices {
  /** At least one path, glob, or file's bytes. */
  readonly inputs: readonly (string | Uint8Array)[];
}

/** The steps of a reader, wherever the files are. `Result` is a frame, or the promise of one. */
export abstract class ReaderBase<Result> extends OptionHolder<ReadChoices> {
  /** @internal */
  constructor() {
    super({ format: "parquet", options: new Map() });
  }

  /**
   * Gives the columns and their types, so that none is inferred.
   *
   * @example
   * ```ts
   * spark.read.schema("model string, mpg float").csv("mtcars.csv").dtypes[1]; // => ["mpg", "float"]
   * ```
   */
  schema(schema: string | StructType): this {
    return this.choose({ schema: toSchema("The schema of a reader", schema) });
  }

  /**
   * Reads files in the chosen format.
   *
   * @example
   * ```ts
   * spark.read.format("csv").option("header", true).load("mtcars.csv").count(); // => 32
   * ```
   */
  load(source?: FileInput, options?: ReadOptions): Result;
  load(source: FileInput, format?: string, schema?: string | StructType | ReadOptions, options?: ReadOptions): Result;
  load(source?: unknown, ...rest: unknown[]): Result {
    return this.finish("load", source, keywordEntries("load", ["format", "schema"], rest));
  }

  /**
   * Reads CSV as Spark does: with no header and only strings, unless the options say otherwise. `readCsv` works
   * the options out by itself.
   *
   * @example
   * ```ts
   * spark.read.csv("mtcars.csv", { header: true, inferSchema: true }).select("model", "hp").first();
   * // => { model: "Mazda RX4", hp: 110 }
   * ```
   */
  csv(source: FileInput, options?: ReadOptions): Result;
  csv(source: FileInput, schema?: string | StructType, sep?: string | ReadOptions, options?: ReadOptions): Result;
  csv(source: unknown, ...rest: unknown[]): Result {
    return this.format("csv").finish("csv", source, keywordEntries("csv", ["schema", "sep"], rest));
  }

  /**
   * Reads JSON with an object on each line or, with the option `multiLine`, an object or an array in each file.
   *
   * @example
   * ```ts
   * spark.read.json(new TextEncoder().encode('{"id": 1, "tags": ["a"]}')).first(); // => { id: 1, tags: ["a"] }
   * ```
   */
  json(source: FileInput, options?: ReadOptions): Result;
  json(source: FileInput, schema?: string | StructType, options?: ReadOptions): Result;
  json(source: unknown, ...rest: unknown[]): Result {
    return this.format("json").finish("json", source, keywordEntries("json", ["schema"], rest));
  }

  /**
   * Reads Parquet. A query decodes only the columns and the row groups that it needs.
   *
   * @example
   * ```ts
   * spark.range(3).write.parquet("numbers");
   * spark.read.parquet("numbers").count(); // => 3
   * ```
   */
  parquet(...sources: FileInput[] | [...FileInput[], ReadOptions | undefined]): Result;
  parquet(...args: unknown[]): Result {
    const options = isPlainObject(args.at(-1)) || args.at(-1) === undefined ? args.splice(-1) : [];
    return this.format("parquet").finish("parquet", flatten(args), keywordEntries("parquet", [], options));
  }

  /**
   * Reads each line, or with `wholetext` each file, as a row with the one column `value`.
   *
   * @example
   * ```ts
   * spark.read.text("mtcars.csv").count(); // => 33
   * ```
   */
  text(source: FileInput, options?: ReadOptions): Result;
  text(source: FileInput, wholetext?: boolean, lineSep?: string | ReadOptions, options?: ReadOptions): Result;
  text(source: unknown, ...rest: unknown[]): Result {
    return this.format("text").finish("text", source, keywordEntries("text", ["wholetext", "lineSep"], rest));
  }

  /** @internal */
  protected abstract open(request: LoadRequest): Result;

  private finish(method: string, source: unknown, keywords: readonly Entry[]): Result {
    const { choices } = keywords.reduce((reader, [name, value]) => {
      if (name === "schema") return reader.schema(value as string);
      return name === "format" ? reader.format(value as string) : reader.withOptions([[name, value]]);
    }, this);
    const inputs = checkInputs(method, source ?? choices.options.get("path"));
    return this.open({ ...choices, inputs });
  }
}

refuseMembers("DataFrameReader", ReaderBase.prototype, { methods: "orc xml jdbc changes" });
