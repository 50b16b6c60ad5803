import { sameType } from "../types/type-families.js";
import { isCallOf, isVolatile, readsOnly, referencesOf } from "./expression-tree.js";
import type { Call, Expression } from "./expression.js";

/** An equality between the two sides of a join, which a hash table can answer. */
export interface JoinKey {
  readonly left: Expression;
  readonly right: Expression;
  /** NULL matches NULL. */
  readonly nullSafe: boolean;
}

type Ids = Pick<ReadonlySet<number>, "has">;

export function isEquality(node: Expression): node is Call {
  return isCallOf(node, "=", "==", "<=>");
}

export function asJoinKey(conjunct: Expression, leftIds: Ids, rightIds: Ids): JoinKey | undefined {
  if (!isEquality(conjunct) || isVolatile(conjunct)) return undefined;
  const [first, second] = conjunct.args;
  if (!sameType(first.type, second.type) || referencesOf(first).size * referencesOf(second).size === 0)
    return undefined;
  const nullSafe = conjunct.name === "<=>";
  if (readsOnly(first, leftIds) && readsOnly(second, rightIds)) return { left: first, right: second, nullSafe };
  if (readsOnly(second, leftIds) && readsOnly(first, rightIds)) return { left: second, right: first, nullSafe };
  return undefined;
}
