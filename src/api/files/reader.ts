import { FormatOptions } from "../../builtins/text-format/format-options.js";
import { fileSource } from "../../io/file-source.js";
import { formatNamed } from "../../io/formats.js";
import type { DataFrame } from "../data-frame.js";
import { sourceFrame } from "../new-frames.js";
import type { SparkSession } from "../session.js";
import { type LoadRequest, ReaderBase } from "./reader-base.js";

/**
 * Makes frames from files: `spark.read`. The schema is worked out at once, and each action reads the files anew.
 *
 * @example
 * ```ts
 * spark.read.option("header", true).csv("mtcars.csv").count(); // => 32
 * ```
 * @group Files
 */
export class DataFrameReader extends ReaderBase<DataFrame> {
  /** @internal */
  constructor(private readonly session: () => SparkSession) {
    super();
  }

  /**
   * The same as {@link SparkSession.table}.
   *
   * @example
   * ```ts
   * spark.range(3).createTempView("numbers");
   * spark.read.table("numbers").count(); // => 3
   * ```
   */
  table(name: string): DataFrame {
    return this.session().table(name);
  }

  /** @internal */
  protected open({ format, inputs, options, schema }: LoadRequest): DataFrame {
    const session = this.session();
    const query = { format: formatNamed(format), inputs, options: new FormatOptions(options), schema };
    return sourceFrame(session.state, fileSource(session.state, query));
  }
}
