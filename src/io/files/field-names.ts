import { MullionError } from "../../errors/mullion-error.js";
import { nameKey } from "../../settings/name-key.js";
import type { Settings } from "../../settings/settings.js";
import type { DataType, StructField, StructType } from "../../types/data-type.js";
import { partsOf } from "../../types/type-families.js";

export function sameName(left: string, right: string, settings: Settings): boolean {
  return nameKey(left, settings) === nameKey(right, settings);
}

export function findField(
  schema: Pick<StructType, "fields"> | undefined,
  name: string,
  settings: Settings,
): StructField | undefined {
  return schema?.fields.find((field) => sameName(field.name, name, settings));
}

/** A file's columns are found by name, so no two in one struct may share theirs. */
export function checkDistinctNames(type: DataType, settings: Settings): void {
  const seen = new Set<string>();
  for (const { name } of type.kind === "struct" ? type.fields : []) {
    if (seen.has(nameKey(name, settings))) {
      throw new MullionError("COLUMN_ALREADY_EXISTS", `Two columns are named "${name}". Rename one, or give a schema.`);
    }
    seen.add(nameKey(name, settings));
  }
  for (const part of partsOf(type)) checkDistinctNames(part.type, settings);
}
