import type { DataType } from "../types/data-type.js";
import { isFloating } from "../types/type-families.js";
import type { Value } from "../types/value.js";
import { buildVector } from "./build.js";
import type { Vector } from "./vector.js";

function withPlainZeros(value: Value): Value {
  if (Array.isArray(value)) return (value as readonly Value[]).map(withPlainZeros);
  return value === 0 ? 0 : value;
}

/** Keys as their groups show them: -0 is 0, however deep it lies. */
export function withoutNegativeZero(type: DataType, keys: Vector): Vector {
  const mayHoldOne = isFloating(type) || type.kind === "array" || type.kind === "struct";
  return mayHoldOne ? buildVector(type, keys.length, (row) => withPlainZeros(keys.get(row))) : keys;
}
