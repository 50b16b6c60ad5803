// A file's schema as lists, maps, structs and leaves, whichever of the format's layouts its writer chose.
import { unsupported } from "../../errors/common.js";
import { checkLimit } from "../../errors/limits.js";
import { ArrayType, type DataType, MapType, StructField, StructType } from "../../types/data-type.js";
import type { SchemaElement } from "./footer.js";
import { Converted, Logical, Repetition } from "./format-codes.js";
import { leafTypeOf } from "./leaf-types.js";

/** The definition level from which a node is there, and the repetition level of its innermost list. */
export interface Levels {
  readonly definition: number;
  readonly repetition: number;
}

export interface Leaf extends Levels {
  readonly kind: "leaf";
  readonly element: SchemaElement;
  /** Its place among a row group's chunks. */
  readonly index: number;
}

export interface StructShape extends Levels {
  readonly kind: "struct";
  readonly fields: readonly (readonly [name: string, shape: Shape])[];
  readonly isVariant: boolean;
}

/** A map's item is a struct of its key and its value. */
export interface ListShape extends Levels {
  readonly kind: "list" | "map";
  readonly items: Levels;
  readonly item: Shape;
}

export type Shape = Leaf | StructShape | ListShape;

interface Node extends Levels {
  readonly element: SchemaElement;
  readonly children: readonly Node[];
  readonly leafIndex: number;
}

function treeOf(elements: readonly SchemaElement[]): Node {
  let next = 0;
  let leafCount = 0;
  const read = (above: Levels, depth: number): Node => {
    checkLimit("valueNesting", depth);
    const element = elements.at(next++);
    if (element === undefined) throw new Error("Its schema is damaged.");
    const levels =
      depth === 0
        ? above
        : {
            definition: above.definition + Number(element.repetition !== Repetition.required),
            repetition: above.repetition + Number(element.repetition === Repetition.repeated),
          };
    const children: Node[] = [];
    while (children.length < element.childCount) children.push(read(levels, depth + 1));
    return { ...levels, element, children, leafIndex: children.length === 0 && depth > 0 ? leafCount++ : -1 };
  };
  return read({ definition: 0, repetition: 0 }, 0);
}

function levelsOf({ definition, repetition }: Levels): Levels {
  return { definition, repetition };
}

function structOf(node: Node): StructShape {
  const fields = node.children.map((child) => [child.element.name, fieldShape(child)] as const);
  return {
    kind: "struct",
    ...levelsOf(node),
    fields,
    isVariant: node.element.logical?.struct(Logical.variant) !== undefined,
  };
}

/** One value of a node, however often the node repeats. */
function valueShape(node: Node): Shape {
  const { element, children, leafIndex } = node;
  if (children.length === 0) return { kind: "leaf", ...levelsOf(node), element, index: leafIndex };
  const [items] = children;
  if (children.length > 1 || items.element.repetition !== Repetition.repeated) return structOf(node);
  const list = { ...levelsOf(node), items: levelsOf(items) };
  if (element.converted === Converted.list || element.logical?.struct(Logical.list)) {
    // Older writers left out the group that wraps each item.
    const isWrapped =
      items.children.length === 1 &&
      items.children[0].element.repetition !== Repetition.repeated &&
      !["array", `${element.name}_tuple`].includes(items.element.name);
    return { kind: "list", ...list, item: isWrapped ? fieldShape(items.children[0]) : valueShape(items) };
  }
  const isMap =
    element.converted === Converted.map ||
    element.converted === Converted.mapKeyValue ||
    element.logical?.struct(Logical.map) !== undefined;
  if (isMap && items.children.length === 2) return { kind: "map", ...list, item: structOf(items) };
  // A map without values is the list of its keys.
  return isMap && items.children.length === 1
    ? { kind: "list", ...list, item: fieldShape(items.children[0]) }
    : structOf(node);
}

/** A field that repeats, outside the layout of a list, is a list that is never NULL. */
function fieldShape(node: Node): Shape {
  if (node.element.repetition !== Repetition.repeated) return valueShape(node);
  return {
    kind: "list",
    definition: node.definition - 1,
    repetition: node.repetition - 1,
    items: levelsOf(node),
    item: valueShape(node),
  };
}

export function rootShape(elements: readonly SchemaElement[]): StructShape {
  return structOf(treeOf(elements));
}

export function typeOfShape(shape: Shape, name: string): DataType {
  const advice = "Give a schema that leaves it out";
  switch (shape.kind) {
    case "leaf": {
      const { type } = leafTypeOf(shape.element);
      if (typeof type !== "string") return type;
      throw unsupported(
        `The type of the Parquet column "${name}" (${type})`,
        `${advice}, or that reads it as the number or bytes it is stored as.`,
      );
    }
    case "list":
      return new ArrayType(typeOfShape(shape.item, name));
    case "map": {
      const [key, value] = (typeOfShape(shape.item, name) as StructType).fields;
      return new MapType(key.dataType, value.dataType);
    }
    case "struct":
      if (shape.isVariant) throw unsupported(`The variant in the Parquet column "${name}"`, `${advice}.`);
      return new StructType(
        shape.fields.map(
          ([field, inner]) => new StructField(field, typeOfShape(inner, name === "" ? field : `${name}.${field}`)),
        ),
      );
  }
}
