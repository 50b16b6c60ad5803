import { FormatOptions } from "../../builtins/text-format/format-options.js";
import { storageOf } from "../../io/storage.js";
import { insertInto, saveAsTable } from "../../sql/catalog/creation.js";
import { withCaches } from "../frame/cache.js";
import type { FrameCore } from "../frame/core.js";
import { type SaveRequest, WriterBase } from "./writer-base.js";

/**
 * Writes a frame as a folder that Spark reads, or as a table: `df.write`. The old data stays until the new is whole.
 *
 * @example
 * ```ts
 * spark.range(3).write.mode("overwrite").json("numbers");
 * spark.read.json("numbers").count(); // => 3
 * ```
 * @group Files
 */
export class DataFrameWriter extends WriterBase<void> {
  /** @internal */
  constructor(private readonly frame: FrameCore<unknown>) {
    super();
  }

  /** @internal */
  protected run({ action, target, format, options, mode, partitionBy }: SaveRequest): void {
    const { frame } = this;
    const { state } = frame;
    if (action === "save") {
      const files = { format, path: target, options: new FormatOptions(options) };
      storageOf(state).writeFolder(state, {
        ...files,
        mode,
        partitionBy,
        schema: frame.schema,
        batches: frame.batches(),
      });
      return;
    }
    const plan = withCaches(frame.relation.plan);
    if (action === "insertInto") insertInto(state, target, plan, mode === "overwrite");
    else saveAsTable(state, target, plan, { format, options, mode, partitionBy, location: options.get("path") });
  }
}
