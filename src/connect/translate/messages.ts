// Builders of the protocol's expressions and relations.
import type { MessageInitShape } from "@bufbuild/protobuf";
import type { Attribute } from "../../plan/expression.js";
import type { DataType } from "../../types/data-type.js";
import {
  Expression_Cast_EvalMode as EvalMode,
  type ExpressionSchema,
} from "../generated/spark/connect/expressions_pb.js";
import type { RelationSchema } from "../generated/spark/connect/relations_pb.js";
import { dataTypeMessage } from "./data-type.js";

/** A message as plain data, which is how we build them. */
type Plain<Shape> = Exclude<Shape, { $typeName: string }>;

export type ExpressionMessage = Plain<MessageInitShape<typeof ExpressionSchema>>;
export type RelationMessage = Plain<MessageInitShape<typeof RelationSchema>>;

/** Columns go by their ids, so that no name of a user's can be ambiguous or need quoting. */
export function wireName({ id }: Attribute): string {
  return `c${id}`;
}

export function column(name: string): ExpressionMessage {
  return { exprType: { case: "unresolvedAttribute", value: { unparsedIdentifier: name } } };
}

export const ALL_COLUMNS: ExpressionMessage = { exprType: { case: "unresolvedStar", value: {} } };

export function alias(expr: ExpressionMessage, ...name: string[]): ExpressionMessage {
  return { exprType: { case: "alias", value: { expr, name } } };
}

export function call(
  functionName: string,
  args: ExpressionMessage[],
  modifiers?: { isDistinct?: boolean; isInternal?: boolean },
): ExpressionMessage {
  return { exprType: { case: "unresolvedFunction", value: { functionName, arguments: args, ...modifiers } } };
}

const EVAL_MODES = { ansi: EvalMode.ANSI, legacy: EvalMode.LEGACY, try: EvalMode.TRY };

export function cast(
  expr: ExpressionMessage,
  type: DataType,
  mode: keyof typeof EVAL_MODES = "ansi",
): ExpressionMessage {
  const castToType = { case: "type", value: dataTypeMessage(type) } as const;
  return { exprType: { case: "cast", value: { expr, castToType, evalMode: EVAL_MODES[mode] } } };
}

export function project(input: RelationMessage, expressions: ExpressionMessage[]): RelationMessage {
  return { relType: { case: "project", value: { input, expressions } } };
}

export function renamed(input: RelationMessage, columnNames: string[]): RelationMessage {
  return { relType: { case: "toDf", value: { input, columnNames } } };
}

export function limited(input: RelationMessage, limit: number): RelationMessage {
  return limit >= 2 ** 31 ? input : { relType: { case: "limit", value: { input, limit } } };
}

export function withRelations(root: RelationMessage, references: RelationMessage[]): RelationMessage {
  return references.length === 0 ? root : { relType: { case: "withRelations", value: { root, references } } };
}
