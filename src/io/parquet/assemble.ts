// Rebuilds nested values from the levels of their leaves.
import type { Settings } from "../../settings/settings.js";
import type { DataType } from "../../types/data-type.js";
import { partsOf } from "../../types/type-families.js";
import { valueKey } from "../../types/value-key.js";
import { MapValue, type Value } from "../../types/value.js";
import { sameName } from "../files/field-names.js";
import type { LeafData } from "./read-chunk.js";
import type { Leaf, Levels, ListShape, Shape, StructShape } from "./shapes.js";

/** Without a type, only the levels are of use. */
export type LeafSource = (leaf: Leaf, type?: DataType) => LeafData;

/** The values of a shape, one for each item of the list around it, and the levels of a leaf inside it. */
interface Assembled {
  readonly values: readonly Value[];
  readonly data: LeafData;
}

export function fieldShapeOf({ fields }: StructShape, name: string, settings: Settings): Shape | undefined {
  return (fields.find(([field]) => field === name) ?? fields.find(([field]) => sameName(field, name, settings)))?.[1];
}

function firstLeaf(shape: Shape): Leaf {
  return shape.kind === "leaf" ? shape : firstLeaf(shape.kind === "struct" ? shape.fields[0][1] : shape.item);
}

function forEachLevel({ pages }: LeafData, visit: (definition: number, repetition: number) => void): void {
  for (const { count, definitions, repetitions } of pages) {
    for (let i = 0; i < count; i++) visit(definitions?.[i] ?? 0, repetitions?.[i] ?? 0);
  }
}

export function checkCount(found: number, expected: number): void {
  if (found !== expected) throw new Error("Its columns disagree on the number of values, so it is damaged.");
}

/** Of a repeated key the last value counts, as the format prescribes. */
function mapOf(entries: readonly Value[]): MapValue {
  const distinct = [...new Map((entries as readonly Value[][]).map((entry) => [valueKey(entry[0]), entry])).values()];
  if (distinct.some(([key]) => key === null)) throw new Error("A map has a NULL key.");
  return new MapValue(
    distinct.map(([key]) => key),
    distinct.map(([, value]) => value),
  );
}

export class Assembler {
  constructor(
    private readonly source: LeafSource,
    private readonly settings: Settings,
  ) {}

  /** `within` are the levels of the items of the nearest list around the shape, or zeros for a row. */
  assemble(shape: Shape, type: DataType, within: Levels): Assembled {
    if (shape.kind === "leaf") {
      const data = this.source(shape, type);
      const values: Value[] = [];
      let entry = 0;
      forEachLevel(data, (definition) => {
        if (definition >= within.definition) values.push(data.values.get(entry));
        entry++;
      });
      return { values, data };
    }
    if (shape.kind === "struct" && type.kind === "struct") {
      return this.struct(
        shape,
        type.fields.map((field) => [fieldShapeOf(shape, field.name, this.settings), field.dataType]),
        within,
      );
    }
    const parts = partsOf(type).map((part) => part.type);
    if (shape.kind === "list" && type.kind === "array")
      return this.list(shape, this.assemble(shape.item, parts[0], shape.items), within);
    if (shape.kind === "map" && type.kind === "map") {
      const entry = shape.item as StructShape;
      const { values, data } = this.list(
        shape,
        this.struct(
          entry,
          entry.fields.map(([, inner], i) => [inner, parts[i]]),
          shape.items,
        ),
        within,
      );
      return { values: values.map((entries) => entries && mapOf(entries as readonly Value[])), data };
    }
    throw new Error(`It has a ${shape.kind} where the schema has ${type.simpleString()}.`);
  }

  /** A field that the file lacks is NULL. */
  private struct(
    shape: StructShape,
    fields: readonly (readonly [Shape | undefined, DataType])[],
    within: Levels,
  ): Assembled {
    const columns = fields.map(([inner, type]) => inner && this.assemble(inner, type, within));
    const data = columns.find(Boolean)?.data ?? this.source(firstLeaf(shape));
    const values: Value[] = [];
    forEachLevel(data, (definition, repetition) => {
      if (repetition > within.repetition || definition < within.definition) return;
      const row = values.length;
      values.push(definition < shape.definition ? null : columns.map((column) => column?.values[row] ?? null));
    });
    for (const column of columns) checkCount(column?.values.length ?? values.length, values.length);
    return { values, data };
  }

  private list(shape: ListShape, { values: items, data }: Assembled, within: Levels): Assembled {
    const values: (Value[] | null)[] = [];
    let next = 0;
    forEachLevel(data, (definition, repetition) => {
      if (repetition <= within.repetition && definition >= within.definition)
        values.push(definition < shape.definition ? null : []);
      if (repetition > shape.items.repetition || definition < shape.items.definition) return;
      const list = values.at(-1);
      if (!list) throw new Error("A list goes on before it has begun, so the file is damaged.");
      list.push(items[next++]);
    });
    checkCount(next, items.length);
    return { values, data };
  }
}
