// `unionByName`: puts both sides' columns, and the fields of their structs, in one order.
import { bindExtraction } from "../../builtins/struct/extraction.js";
import { MullionError } from "../../errors/mullion-error.js";
import { type Expression, literal, newAttribute, textLiteral } from "../../plan/expression.js";
import { schemaOf } from "../../plan/leaves.js";
import { project } from "../../plan/operators.js";
import type { Plan } from "../../plan/plan.js";
import { nameKey } from "../../settings/name-key.js";
import type { Settings } from "../../settings/settings.js";
import { ArrayType, type DataType, StructField, StructType, VOID } from "../../types/data-type.js";
import { sameType } from "../../types/type-families.js";
import { repeatedName, unresolvedColumn } from "../names/matching.js";
import { columnFor } from "../operators.js";
import { callFunction } from "../terms/builders.js";

function namesOf({ fields }: StructType): string[] {
  return fields.map(({ name }) => name);
}

function positionsIn({ fields }: StructType, settings: Settings): (name: string) => number | undefined {
  const positions = new Map(fields.map(({ name }, position) => [nameKey(name, settings), position]));
  return (name) => positions.get(nameKey(name, settings));
}

/** The names and nesting that both sides get: the left's, then what only the right has. */
function mergedShape(
  left: StructType,
  right: StructType,
  allowMissing: boolean,
  settings: Settings,
  nested = false,
): StructType {
  const [inLeft, inRight] = [left, right].map((side) => positionsIn(side, settings));
  const merge = (own: DataType, other: DataType): DataType => {
    if (own.kind === "struct" && other.kind === "struct") return mergedShape(own, other, allowMissing, settings, true);
    return own.kind === "array" && other.kind === "array"
      ? new ArrayType(merge(own.elementType, other.elementType))
      : own;
  };
  const shared = left.fields.map((field) => {
    const position = inRight(field.name);
    if (position !== undefined)
      return new StructField(field.name, merge(field.dataType, right.fields[position].dataType));
    if (allowMissing) return field;
    throw unresolvedColumn(
      [field.name],
      namesOf(right),
      nested ? "FIELD_NOT_FOUND" : "UNRESOLVED_COLUMN_AMONG_FIELD_NAMES",
    );
  });
  const added = right.fields.filter(({ name }) => inLeft(name) === undefined);
  if (added.length > 0 && !allowMissing) {
    throw new MullionError(
      "NUM_COLUMNS_MISMATCH",
      `Only the right side has "${added[0].name}". Set allowMissingColumns to fill it with NULL.`,
    );
  }
  return new StructType([...shared, ...added]);
}

function pick(
  shape: StructType,
  own: StructType,
  read: (index: number) => Expression,
  settings: Settings,
): Expression[] {
  const positionOf = positionsIn(own, settings);
  return shape.fields.map(({ name, dataType }) => {
    const index = positionOf(name);
    return index === undefined ? literal(null, dataType) : reshape(read(index), dataType, settings);
  });
}

function reshape(value: Expression, shape: DataType, settings: Settings): Expression {
  const { type } = value;
  if (sameType(type, shape)) return value;
  if (type.kind === "array" && shape.kind === "array") {
    const element = newAttribute("element", type.elementType, type.containsNull);
    const body = reshape(element, shape.elementType, settings);
    const lambda: Expression = {
      kind: "lambda",
      parameters: [element],
      body,
      type: body.type,
      nullable: body.nullable,
    };
    return body === element ? value : callFunction("transform", [value, lambda], settings);
  }
  if (type.kind !== "struct" || shape.kind !== "struct") return value;
  const fields = pick(
    shape,
    type,
    (index) => bindExtraction(value, textLiteral(type.fields[index].name), settings),
    settings,
  );
  const struct = callFunction(
    "named_struct",
    fields.flatMap((field, index) => [textLiteral(shape.fields[index].name), field]),
    settings,
  );
  return value.nullable
    ? callFunction("if", [callFunction("isnull", [value], settings), literal(null, VOID), struct], settings)
    : struct;
}

export function alignByName(left: Plan, right: Plan, allowMissing: boolean, settings: Settings): Plan[] {
  const schemas = [left, right].map(({ output }) => schemaOf(output));
  for (const schema of schemas) {
    const repeated = repeatedName(namesOf(schema), settings);
    if (repeated !== undefined)
      throw new MullionError("COLUMN_ALREADY_EXISTS", `One side has two columns named "${repeated}". Rename one.`);
  }
  const shape = mergedShape(schemas[0], schemas[1], allowMissing, settings);
  return [left, right].map((plan, side) => {
    const values = pick(shape, schemas[side], (index) => plan.output[index], settings);
    if (values.every((value, index) => value === plan.output[index])) return plan;
    return project(
      plan,
      values,
      values.map((value, index) => (value.kind === "attribute" ? value : columnFor(shape.fields[index].name, value))),
    );
  });
}
