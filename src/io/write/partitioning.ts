// Which folder each row is written to.
import { MullionError } from "../../errors/mullion-error.js";
import type { Settings } from "../../settings/settings.js";
import { type StructField, StructType } from "../../types/data-type.js";
import { isAtomic } from "../../types/type-families.js";
import { textOf } from "../../types/value-text.js";
import type { Value } from "../../types/value.js";
import { Batch } from "../../vector/batch.js";
import { GroupTable } from "../../vector/group-table.js";
import { checkDistinctNames, findField } from "../files/field-names.js";
import { partitionFolder } from "../files/partition-folder.js";

function partitionField(schema: StructType, name: string, settings: Settings): StructField {
  const field = findField(schema, name, settings);
  if (field === undefined) {
    throw new MullionError(
      "UNRESOLVED_COLUMN",
      `There is no column "${name}" to partition by. The columns are ${schema.names.join(", ")}.`,
    );
  }
  if (!isAtomic(field.dataType) || field.dataType.kind === "binary") {
    throw new MullionError(
      "INVALID_PARTITION_COLUMN_DATA_TYPE",
      `Cannot partition by "${name}", of type ${field.dataType.simpleString()}. Cast it to a string.`,
    );
  }
  if (/^(\.|$)/.test(field.name))
    throw new MullionError("INVALID_PATH", `Folders named after the column "${name}" would not be read. Rename it.`);
  return field;
}

export class Partitioning {
  readonly fields: readonly StructField[];
  /** The columns that go into the files. */
  readonly dataSchema: StructType;

  constructor(
    private readonly schema: StructType,
    names: readonly string[],
    private readonly settings: Settings,
  ) {
    this.fields = names.map((name) => partitionField(schema, name, settings));
    checkDistinctNames(new StructType(this.fields), settings);
    this.dataSchema = new StructType(schema.fields.filter((field) => !this.fields.includes(field)));
    if (this.dataSchema.fields.length > 0) return;
    throw names.length > 0
      ? new MullionError(
          "ALL_PARTITION_COLUMNS_NOT_ALLOWED",
          "Some column must be left for the files. Partition by fewer.",
        )
      : new MullionError("EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE", "There are no columns to write.");
  }

  folderName({ name, dataType }: StructField, value: Value): string {
    return partitionFolder(name, value === null ? null : textOf(dataType, this.settings.timeZone, "cast")(value));
  }

  /** The rows of a batch, without their partition columns, by the names of the folders that they go under. */
  split(batch: Batch): [folders: string[], rows: Batch][] {
    const positionOf = (field: StructField): number => this.schema.fields.indexOf(field);
    const data = new Batch(
      this.dataSchema.fields.map((field) => batch.lazyColumn(positionOf(field))),
      batch.length,
    );
    if (this.fields.length === 0) return [[[], data]];
    const keys = this.fields.map((field) => batch.column(positionOf(field)));
    const codes = new GroupTable(this.fields.map((field) => field.dataType)).add(keys, batch.length);
    const groups: number[][] = [];
    codes.forEach((code, row) => (groups[code] ??= []).push(row));
    return groups.map((rows) => [
      this.fields.map((field, i) => this.folderName(field, keys[i].get(rows[0]))),
      data.take(Int32Array.from(rows)),
    ]);
  }
}
