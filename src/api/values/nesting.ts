import { checkLimit } from "../../errors/limits.js";

/** The depth of what stands inside a value at `depth`. The limit also stops a value that holds itself. */
export function deeper(depth: number): number {
  checkLimit("valueNesting", depth + 1);
  return depth + 1;
}
