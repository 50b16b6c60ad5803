import { MullionError } from "../../errors/mullion-error.js";

/** How deep arrays, objects and maps may stand inside one another in a value that is passed in. */
const MAX_INPUT_DEPTH = 100;

/** The depth of what stands inside a value at `depth`. */
export function deeper(depth: number): number {
  if (depth < MAX_INPUT_DEPTH) return depth + 1;
  throw new MullionError(
    "NESTING_TOO_DEEP",
    `A value holds itself, or nests more than ${MAX_INPUT_DEPTH} levels deep. Flatten it, or pass it as JSON text.`,
  );
}
