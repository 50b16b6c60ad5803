// `child[key]` and `child.key`.
import { MullionError } from "../../errors/mullion-error.js";
import type { Expression } from "../../plan/expression.js";
import type { Settings } from "../../settings/settings.js";
import { ArrayType, type StructType, VOID } from "../../types/data-type.js";
import type { Value } from "../../types/value.js";
import type { Elements } from "../array/elements.js";
import { bindIndex } from "../array/lookup.js";
import { bindCall } from "../bind-call.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import { type CallSite, scalar, type ScalarBinding } from "../definition.js";
import { bindMapLookup } from "../map/entries.js";
import { fieldIndex } from "./fields.js";

/** The name of the calls that `bindExtraction` makes. It is no function of Spark's. */
export const EXTRACTION = "[]";

function textOfLiteral(key: Expression): string | undefined {
  return key.kind === "literal" && typeof key.value === "string" ? key.value : undefined;
}

/** The struct whose field is read: the child itself, or each element of it when the key is a name. */
function structUnder({ type }: Expression, key: Expression): StructType | undefined {
  if (type.kind === "struct") return type;
  const isName = textOfLiteral(key) !== undefined;
  return isName && type.kind === "array" && type.elementType.kind === "struct" ? type.elementType : undefined;
}

function bindField({ args: [child, key], settings }: CallSite, struct: StructType): ScalarBinding {
  const name = textOfLiteral(key);
  if (name === undefined) {
    throw new MullionError("INVALID_EXTRACT_FIELD_TYPE", "A struct's field must be named by a constant string.");
  }
  const index = fieldIndex(struct, name, settings);
  const { dataType, nullable } = struct.fields[index];
  const label = ([owner]: readonly string[]): string => `${owner}.${name}`;
  const read = (fields: Value): Value => (fields === null ? null : (fields as Elements)[index]);
  if (child.type.kind !== "array") return { type: dataType, nullable: nullable || child.nullable, label, row: read };
  const type = new ArrayType(dataType, nullable || child.type.containsNull);
  return { type, label, row: (structs: Elements) => structs.map(read) };
}

const extraction = scalar({
  name: EXTRACTION,
  parameters: ["any", "any"],
  label: ([child, key]) => `${child}[${key}]`,
  bind(call) {
    const {
      args: [child, key],
      settings,
    } = call;
    const struct = structUnder(child, key);
    if (struct !== undefined) return bindField(call, struct);
    if (child.type.kind === "map") return bindMapLookup(call);
    if (child.type.kind === "void") return { type: VOID, row: () => null };
    if (child.type.kind !== "array") {
      const subject = child.kind === "attribute" ? `The column "${child.name}"` : "This value";
      const message = `${subject} is ${child.type.simpleString()}. Only a struct, an array or a map has parts to read.`;
      throw new MullionError("INVALID_EXTRACT_BASE_FIELD_TYPE", message);
    }
    const index = coerceArgument(key, "integral", { name: "an array's subscript", position: 1, settings });
    return { args: [child, index], ...bindIndex(call, settings.ansi) };
  },
});

export function bindExtraction(child: Expression, key: Expression, settings: Settings): Expression {
  return bindCall(extraction, { name: EXTRACTION, args: [child, key], settings });
}

/** The name of the struct field that an expression reads, if that is what it does. */
export function extractedFieldName(expression: Expression): string | undefined {
  if (expression.kind !== "call" || expression.name !== EXTRACTION) return undefined;
  const [child, key] = expression.args;
  return structUnder(child, key) && textOfLiteral(key);
}
