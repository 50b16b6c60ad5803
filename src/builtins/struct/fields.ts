import { MullionError } from "../../errors/mullion-error.js";
import type { Settings } from "../../settings/settings.js";
import type { StructField, StructType } from "../../types/data-type.js";

export function isNamed(name: string, { caseSensitive }: Settings): (field: StructField) => boolean {
  return (field) => (caseSensitive ? field.name === name : field.name.toLowerCase() === name.toLowerCase());
}

export function fieldIndex({ fields }: StructType, name: string, settings: Settings): number {
  const matches = isNamed(name, settings);
  const index = fields.findIndex(matches);
  if (index === -1) {
    const names = fields.map((field) => `"${field.name}"`).join(", ");
    throw new MullionError("FIELD_NOT_FOUND", `The struct has no field "${name}". It has ${names || "none"}.`);
  }
  if (index !== fields.findLastIndex(matches)) {
    throw new MullionError("AMBIGUOUS_REFERENCE_TO_FIELDS", `The struct has several fields named "${name}".`);
  }
  return index;
}
