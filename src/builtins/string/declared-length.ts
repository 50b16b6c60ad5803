// CHAR(n) and VARCHAR(n). As in Spark, such a column is a string whose metadata remembers how it was declared.
import { checkLimit } from "../../errors/limits.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Expression } from "../../plan/expression.js";
import type { Settings } from "../../settings/settings.js";
import { STRING, type StructField } from "../../types/data-type.js";
import { bindCall } from "../bind-call.js";
import { scalar } from "../definition.js";
import { constantValue, isFoldable } from "../evaluate.js";
import { lengthOf, offsetOf } from "./code-points.js";

type Metadata = StructField["metadata"];

/** Spark's own key. */
const DECLARATION_KEY = "__CHAR_VARCHAR_TYPE_STRING";

export interface DeclaredLength {
  readonly kind: "char" | "varchar";
  readonly length: number;
}

export function metadataDeclaring({ kind, length }: DeclaredLength): Metadata {
  return { [DECLARATION_KEY]: `${kind}(${length})` };
}

/** Such as `char(4)`, for a column that was declared with a length. */
export function declaredTypeName(metadata: Metadata | undefined): string | undefined {
  const name = metadata?.[DECLARATION_KEY];
  return typeof name === "string" ? name : undefined;
}

function declaredLength(metadata: Metadata | undefined): DeclaredLength | undefined {
  const match = /^(var)?char\((\d+)\)$/.exec(declaredTypeName(metadata) ?? "");
  return match ? { kind: match[1] ? "varchar" : "char", length: Number(match[2]) } : undefined;
}

function padded(text: string, length: number): string {
  checkLimit("stringLength", length);
  return text + " ".repeat(Math.max(length - lengthOf(text), 0));
}

/** Has no label of its own, as the query did not ask for it. */
function mapText(value: Expression, settings: Settings, row: (text: string) => string): Expression {
  const builtin = scalar({ name: "fit_length", parameters: [STRING], type: STRING, label: ([text]) => text, row });
  return bindCall(builtin, { name: builtin.name, args: [value], settings });
}

/** What a table stores: CHAR is padded with spaces, and only spaces may be cut off to fit. */
export function fitDeclaredLength(value: Expression, field: StructField, settings: Settings): Expression {
  const declared = declaredLength(field.metadata);
  if (declared === undefined || field.dataType.kind !== "string") return value;
  const { kind, length } = declared;
  return mapText(value, settings, (text) => {
    const end = offsetOf(text, length);
    if (!/[^ ]/.test(text.slice(end))) return kind === "char" ? padded(text.slice(0, end), length) : text.slice(0, end);
    const message = `The column ${field.name} is ${kind}(${length}), and cannot take ${lengthOf(text)} characters.`;
    throw new MullionError("EXCEED_LIMIT_LENGTH", `${message} Shorten the text with substr, or widen the column.`);
  });
}

const COMPARISONS = new Set(["=", "==", "!=", "<>", "<=>", "<", "<=", ">", ">=", "in"]);

function charLength(operand: Expression): number | undefined {
  const column = operand.kind === "outer" ? operand.attribute : operand;
  const isText = column.kind === "attribute" && column.type.kind === "string";
  const declared = isText ? declaredLength(column.metadata) : undefined;
  return declared?.kind === "char" ? declared.length : undefined;
}

/** A column of a table's files, which others may have written without padding. */
export function paddedOnRead(column: Expression, settings: Settings): Expression {
  const length = charLength(column);
  return length === undefined ? column : mapText(column, settings, (text) => padded(text, length));
}

function constantLength(operand: Expression): number | undefined {
  if (operand.type.kind !== "string" || !isFoldable(operand)) return undefined;
  return lengthOf((constantValue(operand) as string | null) ?? "");
}

/** A CHAR column that is compared with another, or with constants, is compared at the length of the longest. */
export function alignedOperands(name: string, args: readonly Expression[], settings: Settings): readonly Expression[] {
  if (!COMPARISONS.has(name) || args.every((arg) => charLength(arg) === undefined)) return args;
  const lengths = args.map((arg, index) =>
    name === "in" && index > 0 ? constantLength(arg) : (charLength(arg) ?? constantLength(arg)),
  );
  if (!lengths.every((length) => length !== undefined)) return args;
  const longest = lengths.reduce((most, length) => Math.max(most, length));
  return args.map((arg, index) =>
    lengths[index] === longest ? arg : mapText(arg, settings, (text) => padded(text, longest)),
  );
}
