import { asNullable } from "../../builtins/text-format/nullable.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { ReadRequest } from "../../plan/data-source.js";
import type { Settings } from "../../settings/settings.js";
import { ArrayType, type DataType, MapType, StructField, StructType } from "../../types/data-type.js";
import { sameType } from "../../types/type-families.js";
import { Batch } from "../../vector/batch.js";
import { vectorOf } from "../../vector/build.js";
import { ConstantVector, type Vector } from "../../vector/vector.js";
import type { FormatContext } from "../file-format.js";
import { findField } from "../files/field-names.js";
import { reading } from "../files/file-system.js";
import type { InputFile } from "../files/input-file.js";
import { Assembler, checkCount, fieldShapeOf, type LeafSource } from "./assemble.js";
import { type ColumnChunk, readFooter, type RowGroup } from "./footer.js";
import { SPARK_SCHEMA_KEY } from "./format-codes.js";
import { leafReading } from "./leaf-reading.js";
import { storedLeaf } from "./leaf-types.js";
import { readChunk } from "./read-chunk.js";
import { type Leaf, rootShape, typeOfShape } from "./shapes.js";
import { chunkMayHold } from "./statistics.js";

/** Spark notes its own schema, which alone tells an interval from a number. */
function notedSchema(note: string | undefined): StructType | undefined {
  try {
    return note === undefined ? undefined : asNullable(StructType.fromJson(JSON.parse(note)));
  } catch {
    return undefined;
  }
}

function schemaOfFile(file: InputFile): StructType {
  return reading(file.name, () => {
    const { elements, notes } = readFooter(file);
    const shape = rootShape(elements);
    const noted = notedSchema(notes.get(SPARK_SCHEMA_KEY));
    const isTrue = noted?.names.join() === shape.fields.map(([name]) => name).join();
    return isTrue ? noted : (typeOfShape(shape, "") as StructType);
  });
}

function merge(left: DataType, right: DataType, settings: Settings): DataType {
  if (left.kind === "void") return right;
  if (right.kind === "void" || sameType(left, right)) return left;
  if (left.kind === "array" && right.kind === "array")
    return new ArrayType(merge(left.elementType, right.elementType, settings));
  if (left.kind === "map" && right.kind === "map") {
    return new MapType(merge(left.keyType, right.keyType, settings), merge(left.valueType, right.valueType, settings));
  }
  if (left.kind !== "struct" || right.kind !== "struct") {
    throw new MullionError(
      "CANNOT_MERGE_SCHEMAS",
      `One file has ${left.simpleString()} where another has ${right.simpleString()}. Give a schema.`,
    );
  }
  const merged = left.fields.map(
    ({ name, dataType, metadata }) =>
      new StructField(
        name,
        merge(dataType, findField(right, name, settings)?.dataType ?? dataType, settings),
        true,
        metadata,
      ),
  );
  return new StructType([...merged, ...right.fields.filter(({ name }) => !findField(left, name, settings))]);
}

/** The first file's schema or, with the option `mergeSchema`, the union of all. */
export function inferParquetSchema(files: readonly InputFile[], { options, settings }: FormatContext): StructType {
  const merges = options.flag("mergeSchema", settings.isOn("spark.sql.parquet.mergeSchema"));
  return (merges ? files : files.slice(0, 1))
    .map(schemaOfFile)
    .reduce((left, right) => merge(left, right, settings) as StructType);
}

function chunkOf({ chunks }: RowGroup, leaf: Leaf): ColumnChunk {
  const chunk = chunks.at(leaf.index);
  if (chunk === undefined) throw new Error("A row group lacks a column.");
  return chunk;
}

/** A batch for each row group that may hold a wanted row. Columns are found by name; one that the file lacks is NULL. */
export function* readParquet(
  file: InputFile,
  schema: StructType,
  request: ReadRequest,
  { options, settings }: FormatContext,
): Generator<Batch> {
  const footer = readFooter(file);
  const root = rootShape(footer.elements);
  const verifies = options.flag("parquet.page.verify-checksum.enabled", true);

  for (const group of footer.rowGroups) {
    const isWanted = request.bounds.every((bound) => {
      const { name, dataType } = schema.fields[bound.column];
      const shape = fieldShapeOf(root, name, settings);
      return shape?.kind !== "leaf" || chunkMayHold(chunkOf(group, shape), shape, dataType, bound);
    });
    if (group.rowCount === 0 || !isWanted) continue;

    const source: LeafSource = (leaf, type) => {
      const stored = storedLeaf(leaf.element);
      const how =
        type === undefined
          ? { leaf, decode: stored.decode, type: stored.type as DataType }
          : leafReading(footer, leaf, type);
      return readChunk(file, chunkOf(group, leaf), how, verifies);
    };
    const columnOf = ({ name, dataType }: StructField): Vector => {
      const shape = fieldShapeOf(root, name, settings);
      if (shape === undefined) return new ConstantVector(null, group.rowCount);
      if (shape.kind === "leaf") return source(shape, dataType).values;
      return vectorOf(dataType, new Assembler(source, settings).assemble(shape, dataType, root).values);
    };
    const columns = request.columns.map((column) => columnOf(schema.fields[column]));
    for (const column of columns) checkCount(column.length, group.rowCount);
    yield new Batch(columns, group.rowCount);
  }
}
