// Analysed expressions as the protocol's. They hold their coercions already, so Spark reaches the same types.
import { constantValue } from "../../builtins/evaluate.js";
import { findBuiltin } from "../../builtins/registry.js";
import { EXTRACTION } from "../../builtins/struct/extraction.js";
import { internalError, unsupported } from "../../errors/common.js";
import type { Attribute, Call, Cast, Expression, GeneratorCall, SortKey } from "../../plan/expression.js";
import {
  Expression_SortOrder_NullOrdering as NullOrdering,
  Expression_SortOrder_SortDirection as SortDirection,
} from "../generated/spark/connect/expressions_pb.js";
import { literalMessage } from "./literal.js";
import { call, cast, column, type ExpressionMessage, wireName } from "./messages.js";

/** What stands for the attributes that are no column of the input: subqueries, and lambdas' parameters. */
export type Substitutes = ReadonlyMap<number, ExpressionMessage>;

export const NO_SUBSTITUTES: Substitutes = new Map();

const UNARY_NAMES: Partial<Record<string, string>> = { "-": "negative", "+": "positive" };

export interface SortOrderMessage {
  child: ExpressionMessage;
  direction: SortDirection;
  nullOrdering: NullOrdering;
}

export function sortOrderMessage({ expression, descending, nullsFirst }: SortKey): SortOrderMessage {
  return {
    child: expressionMessage(expression),
    direction: descending ? SortDirection.DESCENDING : SortDirection.ASCENDING,
    nullOrdering: nullsFirst ? NullOrdering.SORT_NULLS_FIRST : NullOrdering.SORT_NULLS_LAST,
  };
}

/** Some functions insist on a bare literal, or on an array known to hold no NULL, and a cast would hide both. */
function isCoercedConstant({ implicit, child }: Cast): boolean {
  const isConstant = (node: Expression): boolean =>
    node.kind === "cast" ? isCoercedConstant(node) : node.kind === "literal" && node.type.kind !== "string";
  return (
    implicit && (isConstant(child) || (child.kind === "call" && child.name === "array" && child.args.every(isConstant)))
  );
}

function updateFields(
  structExpression: ExpressionMessage,
  name: Expression,
  valueExpression?: ExpressionMessage,
): ExpressionMessage {
  const fieldName = constantValue(name) as string;
  return { exprType: { case: "updateFields", value: { structExpression, fieldName, valueExpression } } };
}

function callMessage(node: Call, substitutes: Substitutes): ExpressionMessage {
  if (node.userFunction !== undefined) {
    throw unsupported(
      `Running the JavaScript function ${node.name} on a cluster`,
      "Use Spark's functions, or collect the rows first.",
    );
  }
  const args = node.args.map((arg) => expressionMessage(arg, substitutes));
  switch (node.name) {
    case EXTRACTION:
      return { exprType: { case: "unresolvedExtractValue", value: { child: args[0], extraction: args[1] } } };
    case "with_field":
      return updateFields(args[0], node.args[1], args[2]);
    case "drop_fields":
      return node.args.slice(1).reduce((struct, name) => updateFields(struct, name), args[0]);
    case "arrays_zip":
      // Spark names the fields after the columns, which go by their ids.
      return cast(call(node.name, args), node.type);
    case "!=":
      return call("not", [call("=", args)]);
    default:
      return call((args.length === 1 ? UNARY_NAMES[node.name] : undefined) ?? node.name, args);
  }
}

/** `LATERAL VIEW OUTER` goes as the generator's `_outer` twin. Those that have none always give a row. */
function generatorName({ name, outer }: GeneratorCall): string {
  return outer && findBuiltin(`${name}_outer`) !== undefined ? `${name}_outer` : name;
}

function lambdaMessage(
  parameters: readonly Attribute[],
  body: Expression,
  substitutes: Substitutes,
): ExpressionMessage {
  if (parameters.length === 0) return expressionMessage(body, substitutes);
  const variables = parameters.map((parameter) => ({ nameParts: [wireName(parameter)] }));
  const inner = new Map(substitutes);
  parameters.forEach(({ id }, i) =>
    inner.set(id, { exprType: { case: "unresolvedNamedLambdaVariable", value: variables[i] } }),
  );
  return {
    exprType: { case: "lambdaFunction", value: { function: expressionMessage(body, inner), arguments: variables } },
  };
}

export function expressionMessage(node: Expression, substitutes = NO_SUBSTITUTES): ExpressionMessage {
  switch (node.kind) {
    case "literal":
      return literalMessage(node.value, node.type);
    case "attribute":
      return substitutes.get(node.id) ?? column(wireName(node));
    case "outer":
      return column(wireName(node.attribute));
    case "cast":
      if (isCoercedConstant(node)) return literalMessage(constantValue(node), node.type);
      return cast(expressionMessage(node.child, substitutes), node.type, node.mode);
    case "call":
      return callMessage(node, substitutes);
    case "generator":
      return call(
        generatorName(node),
        node.args.map((arg) => expressionMessage(arg, substitutes)),
      );
    case "lambda":
      return lambdaMessage(node.parameters, node.body, substitutes);
    default:
      throw internalError(`An expression of kind ${node.kind} stands outside its operator.`);
  }
}
