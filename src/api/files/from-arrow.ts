import { decodeArrow } from "../../io/arrow/decode-arrow.js";
import type { DataSource } from "../../plan/data-source.js";
import { memorySource } from "../../plan/leaves.js";
import { wrongArgument } from "../arguments.js";

export function arrowSource(source: unknown): DataSource {
  const data = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (typeof data !== "object" || data === null || !(data instanceof Uint8Array || "getChildAt" in data)) {
    throw wrongArgument("The argument of fromArrow", "an Arrow table or IPC bytes", source);
  }
  const { schema, batches } = decodeArrow(data);
  return memorySource(schema, () => batches, "arrow");
}
