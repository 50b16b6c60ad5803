import { StructField, StructType } from "../types/data-type.js";
import { Batch } from "../vector/batch.js";
import type { DataSource } from "./data-source.js";
import { type Attribute, newAttribute } from "./expression.js";
import type { Scan } from "./plan.js";

export function attributesOf(schema: StructType): Attribute[] {
  return schema.fields.map(({ name, dataType, nullable, metadata }) => ({
    ...newAttribute(name, dataType, nullable),
    metadata,
  }));
}

export function schemaOf(attributes: readonly Attribute[]): StructType {
  return new StructType(attributes.map((a) => new StructField(a.name, a.type, a.nullable, a.metadata)));
}

export function scan(source: DataSource): Scan {
  const output = attributesOf(source.schema);
  return { kind: "scan", source, output, columns: output.map((_, index) => index) };
}

/** Rows in memory. `batches` is asked at every read, so a table may grow between queries. */
export function memorySource(schema: StructType, batches: () => readonly Batch[], description = "rows"): DataSource {
  return {
    schema,
    description,
    origin: { kind: "memory" },
    read: ({ columns }) =>
      batches().map(
        (batch) =>
          new Batch(
            columns.map((index) => batch.lazyColumn(index)),
            batch.length,
          ),
      ),
  };
}
