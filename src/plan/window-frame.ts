import type { Frame } from "./expression.js";

/** Whether every row's frame is its whole partition. */
export function coversPartition({ start, end }: Frame): boolean {
  return (start === -Infinity || start === "unbounded") && (end === Infinity || end === "unbounded");
}
