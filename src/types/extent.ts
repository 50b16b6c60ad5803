// A type may hold one part many times over, so a few steps can make one that no walk would get through.
import { checkLimit } from "../errors/limits.js";
import type { BaseType } from "./base-type.js";

interface Extent {
  readonly depth: number;
  readonly size: number;
}

const ATOMIC: Extent = { depth: 0, size: 1 };
const extents = new WeakMap<BaseType, Extent>();

/** Refuses a new nested type that is too deep or too large. */
export function checkExtent(type: BaseType, parts: readonly BaseType[]): void {
  let [depth, size] = [1, 1];
  for (const part of parts) {
    const inner = extents.get(part) ?? ATOMIC;
    depth = Math.max(depth, inner.depth + 1);
    size += inner.size;
  }
  checkLimit("valueNesting", depth);
  checkLimit("typeSize", size);
  extents.set(type, { depth, size });
}
