// The ways from a file to a frame that need no session in hand.
import type { DataFrame } from "../data-frame.js";
import { SparkSession } from "../session.js";
import type { LoadRequest } from "./reader-base.js";
import type { FileInput, ReadCsvOptions } from "./options.js";
import { DataFrameReader } from "./reader.js";

/** All code shares it, so it remembers nothing: its first step starts a reader of the default session. */
class SharedReader extends DataFrameReader {
  protected override choose(change: Partial<LoadRequest>): this {
    return (SparkSession.active().read as this).choose(change);
  }
}

/**
 * Reads files, as {@link SparkSession.read} does in the default session.
 *
 * @example
 * ```ts
 * read.option("header", true).csv("mtcars.csv").count(); // => 32
 * read.csv("mtcars.csv").count(); // => 33
 * ```
 * @group Files
 */
export const read: DataFrameReader = new SharedReader(() => SparkSession.active());

/**
 * Reads CSV as people and spreadsheets save it, as {@link SparkSession.readCsv} does in the default session.
 *
 * @example
 * ```ts
 * readCsv("mtcars.csv").select("model", "mpg").first(); // => { model: "Mazda RX4", mpg: 21 }
 * ```
 * @group Files
 */
export function readCsv(source: FileInput, options?: ReadCsvOptions): DataFrame {
  return SparkSession.active().readCsv(source, options);
}

/**
 * Makes a frame from Arrow data, as {@link SparkSession.fromArrow} does in the default session.
 *
 * @example
 * ```ts
 * fromArrow(range(3).toArrow()).toColumns(); // => { id: [0, 1, 2] }
 * ```
 * @group Files
 */
export function fromArrow(tableOrBytes: Uint8Array | ArrayBuffer | object): DataFrame {
  return SparkSession.active().fromArrow(tableOrBytes);
}
