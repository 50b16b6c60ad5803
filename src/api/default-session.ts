// The ways to a frame that need no session in hand.
import type { DataFrame } from "./data-frame.js";
import { dataFrame, rangeFrame } from "./new-frames.js";
import { type Schema, SparkSession, type SqlParameters } from "./session.js";
import { activeState } from "./sessions.js";
import type { Created, FrameData } from "./typing/input.js";

/**
 * Makes a frame from rows or columns, as {@link SparkSession.createDataFrame} does in the default session.
 *
 * @example
 * ```ts
 * createDataFrame([{ name: "Ada" }, { name: "Alan" }]).count(); // => 2
 * ```
 * @group Session
 */
export function createDataFrame<const Data extends FrameData, const S extends Schema | undefined = undefined>(
  data: Data,
  schema?: S,
): DataFrame<Created<Data, S>> {
  return dataFrame(activeState(), data, schema);
}

/**
 * A run of whole numbers, as {@link SparkSession.range} gives in the default session.
 *
 * @example
 * ```ts
 * range(3).toColumns(); // => { id: [0, 1, 2] }
 * ```
 * @group Session
 */
export function range(
  start: number | bigint,
  end?: number | bigint,
  step?: number | bigint,
): DataFrame<{ id: number }> {
  return rangeFrame(activeState(), start, end, step);
}

/**
 * Takes a statement of Spark SQL, as {@link SparkSession.sql} does in the default session.
 *
 * @example
 * ```ts
 * sql("select ? * 2 as twice", [21]).first(); // => { twice: 42 }
 * ```
 * @group Session
 */
export function sql(text: string, args?: SqlParameters<DataFrame>): DataFrame {
  return SparkSession.active().sql(text, args);
}
