import { chainOf, conjunctsOf, operandsOf } from "../builtins/predicates.js";
import { foldTree } from "../plan/descent.js";
import { sameExpression } from "../plan/expression-key.js";
import { childrenOf, containsNode, isCallOf, isVolatile, mapChildren } from "../plan/expression-tree.js";
import { type Expression, literal } from "../plan/expression.js";
import { mapExpressions, transformPlan } from "../plan/plan-tree.js";
import type { Plan } from "../plan/plan.js";
import { BOOLEAN } from "../types/data-type.js";
import { limit } from "./operators.js";

type Connective = "and" | "or";

function connectiveOf(node: Expression): Connective | undefined {
  return isCallOf(node, "and") ? "and" : isCallOf(node, "or") ? "or" : undefined;
}

function isLiteral(node: Expression, value: boolean): boolean {
  return node.kind === "literal" && node.value === value;
}

/** A balanced chain, less the constants that decide nothing; or the constant that decides it all. */
function simplifiedChain(connective: Connective, operands: readonly Expression[]): Expression {
  const decisive = connective === "or";
  if (operands.some((operand) => isLiteral(operand, decisive))) return literal(decisive, BOOLEAN);
  const telling = operands.filter((operand) => !isLiteral(operand, !decisive));
  return telling.length === 0 ? literal(!decisive, BOOLEAN) : chainOf(connective, telling);
}

/** `(a and b) or (a and c)` is `a and (b or c)`, in which a join can find `a`. */
function factoredDisjunction(operands: readonly Expression[]): Expression {
  const branches = operands.map(conjunctsOf);
  const holds = (branch: readonly Expression[], wanted: Expression): boolean =>
    branch.some((conjunct) => sameExpression(conjunct, wanted));
  const common = branches[0].filter((first) => branches.every((branch) => holds(branch, first)) && !isVolatile(first));
  if (common.length === 0) return simplifiedChain("or", operands);
  const rests = branches.map((branch) =>
    simplifiedChain(
      "and",
      branch.filter((conjunct) => !holds(common, conjunct)),
    ),
  );
  return simplifiedChain("and", [...common, simplifiedChain("or", rests)]);
}

function partsOf(node: Expression): readonly Expression[] {
  const connective = connectiveOf(node);
  return connective === undefined ? childrenOf(node) : operandsOf(connective, node);
}

function simplify(root: Expression): Expression {
  if (!containsNode(root, (node) => connectiveOf(node) !== undefined)) return root;
  return foldTree<Expression, Expression>(root, partsOf, (node, simplified) => {
    const connective = connectiveOf(node);
    if (connective === undefined) return mapChildren(node, simplified);
    const operands = partsOf(node).map(simplified);
    return connective === "and" ? simplifiedChain("and", operands) : factoredDisjunction(operands);
  });
}

/** Tidies chains of `and` and `or`, balancing them so that they nest shallowly, and settles constant filters. */
export function simplifyLogic(root: Plan): Plan {
  return transformPlan(root, (original) => {
    const plan = mapExpressions(original, simplify);
    if (plan.kind !== "filter" || plan.condition.kind !== "literal") return plan;
    return plan.condition.value === true ? plan.input : limit(plan.input, 0);
  });
}
