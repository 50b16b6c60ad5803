import { MullionError } from "../../errors/mullion-error.js";
import { type Attribute, type GeneratorCall, newAttribute } from "../../plan/expression.js";

/** The columns that a generator adds, under the names given, or else its own. */
export function generatedColumns({ name, fields, outer }: GeneratorCall, names: readonly string[] = []): Attribute[] {
  if (names.length > 0 && names.length !== fields.length) {
    throw new MullionError(
      "UDTF_ALIAS_NUMBER_MISMATCH",
      `${name} makes ${fields.length} columns, but is given ${names.length} names.`,
    );
  }
  return fields.map((field, index) => ({
    ...newAttribute(names.at(index) ?? field.name, field.dataType, field.nullable || outer),
    metadata: field.metadata,
  }));
}
