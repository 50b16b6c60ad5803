import { containsNode, isCallOf } from "../plan/expression-tree.js";
import type { Cast, Expression } from "../plan/expression.js";
import { isNumeric } from "../types/type-families.js";

const TOTAL_FUNCTIONS = "= == != <=> < <= > >= and or not isnull isnotnull in between when coalesce".split(" ");

/** Coercion only ever widens a number. */
function isTotalCast({ mode, implicit, child, type }: Cast): boolean {
  return mode !== "ansi" || type.kind === "string" || (implicit && isNumeric(child.type) && isNumeric(type));
}

/** Whether some row might make the expression raise an error. In doubt, it might. */
export function mayFail(root: Expression): boolean {
  return containsNode(root, (node) =>
    node.kind === "cast" ? !isTotalCast(node) : node.kind === "call" && !isCallOf(node, ...TOTAL_FUNCTIONS),
  );
}
