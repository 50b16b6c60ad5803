// Tells from a row group's statistics that it holds no row within a bound.
import type { ColumnBound } from "../../plan/data-source.js";
import type { DataType } from "../../types/data-type.js";
import { isFloating, sameType } from "../../types/type-families.js";
import type { Value } from "../../types/value.js";
import { mayHold } from "../bounds.js";
import type { ColumnChunk } from "./footer.js";
import { Physical } from "./format-codes.js";
import { leafTypeOf, widthOf } from "./leaf-types.js";
import type { Leaf } from "./shapes.js";

const NULL_COUNT = 3;
const MAX_VALUE = 5;
const MIN_VALUE = 6;

/** Undefined if the statistic is absent, or not to be relied on. */
function statistic({ statistics }: ColumnChunk, id: number, { element }: Leaf, type: DataType): Value | undefined {
  const bytes = statistics?.bytes(id);
  const own = leafTypeOf(element);
  if (
    bytes === undefined ||
    element.physical === Physical.int96 ||
    typeof own.type === "string" ||
    !sameType(own.type, type)
  )
    return undefined;
  if (bytes.length !== (widthOf(element) ?? bytes.length)) return undefined;
  const value = own.decode({ count: 1, bytes, spans: Int32Array.of(0, bytes.length) }).get(0);
  // A string may have been cut in the middle of a character.
  return Number.isNaN(value) || (typeof value === "string" && value.includes("\ufffd")) ? undefined : value;
}

export function chunkMayHold(chunk: ColumnChunk, leaf: Leaf, type: DataType, bound: ColumnBound): boolean {
  if (chunk.statistics?.number(NULL_COUNT) === chunk.valueCount && leaf.definition > 0) return false;
  if (type.kind === "interval" || type.kind === "void") return true;
  const [min, max] = [statistic(chunk, MIN_VALUE, leaf, type), statistic(chunk, MAX_VALUE, leaf, type)];
  if (min === undefined || max === undefined) return true;
  // Statistics leave NaN out, and in Spark it stands above every number.
  return mayHold(bound, type, min, max) || (isFloating(type) && mayHold(bound, type, NaN, NaN));
}
