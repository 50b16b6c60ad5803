import { typeMismatch } from "../../errors/common.js";
import { checkLimit } from "../../errors/limits.js";
import type { Expression } from "../../plan/expression.js";
import type { GeneratorKernel } from "../../plan/kernels.js";
import { type DataType, INT, StructField, VOID } from "../../types/data-type.js";
import { sameType } from "../../types/type-families.js";
import type { MapValue, Value } from "../../types/value.js";
import { buildVector } from "../../vector/build.js";
import type { Elements } from "../array/elements.js";
import { constantArgument } from "../constant-argument.js";
import { type Builtin, generator, type GeneratorFunction } from "../definition.js";
import { entryFields } from "../map/entries.js";

type Arguments = readonly Value[];

/** The columns that a generator makes, and the rows that it makes of one row's arguments. */
interface Expansion {
  readonly fields: readonly StructField[];
  readonly countOf: (args: Arguments) => number;
  readonly cellOf: (args: Arguments, position: number, column: number) => Value;
}

function bindExpansion({ fields, countOf, cellOf }: Expansion): ReturnType<GeneratorFunction["bind"]> {
  const kernel: GeneratorKernel = (vectors, length) => {
    const args = Array.from({ length }, (_, row) => vectors.map((vector) => vector.get(row)));
    const starts = new Float64Array(length + 1);
    for (let row = 0; row < length; row++) starts[row + 1] = starts[row] + countOf(args[row]);
    checkLimit("heldRows", starts[length]);
    const rows = new Int32Array(starts[length]);
    for (let row = 0; row < length; row++) rows.fill(row, starts[row], starts[row + 1]);
    const columns = fields.map(({ dataType }, column) =>
      buildVector(dataType, rows.length, (i) => cellOf(args[rows[i]], i - starts[rows[i]], column)),
    );
    return { rows, columns };
  };
  return { fields, kernel };
}

function elementCount([array]: Arguments): number {
  return (array as Elements | null)?.length ?? 0;
}

function exploded(name: string, { type }: Expression): Expansion {
  if (type.kind === "map") {
    return {
      fields: entryFields(type),
      countOf: ([map]) => (map as MapValue | null)?.keys.length ?? 0,
      cellOf: ([map], position, column) => (map as MapValue)[column === 0 ? "keys" : "values"][position],
    };
  }
  if (type.kind !== "array") throw typeMismatch(`${name} takes an array or a map, not ${type.simpleString()}.`);
  return {
    fields: [new StructField("col", type.elementType, type.containsNull)],
    countOf: elementCount,
    cellOf: ([array], position) => (array as Elements)[position],
  };
}

function numbered(name: string, collection: Expression): Expansion {
  const { fields, countOf, cellOf } = exploded(name, collection);
  return {
    fields: [new StructField("pos", INT, false), ...fields],
    countOf,
    cellOf: (args, position, column) => (column === 0 ? position : cellOf(args, position, column - 1)),
  };
}

function inlined(name: string, { type }: Expression): Expansion {
  if (type.kind !== "array" || type.elementType.kind !== "struct") {
    throw typeMismatch(`${name} takes an array of structs, not ${type.simpleString()}.`);
  }
  return {
    fields: type.elementType.fields.map((f) => new StructField(f.name, f.dataType, f.nullable || type.containsNull)),
    countOf: elementCount,
    cellOf: ([array], position, column) => ((array as Elements)[position] as Elements | null)?.[column] ?? null,
  };
}

function stacked([countArgument, ...items]: readonly Expression[]): Expansion {
  const count = countArgument.type.kind === "int" ? Number(constantArgument("stack", "row count", countArgument)) : 0;
  if (count < 1) throw typeMismatch("The row count of stack must be an int of at least 1.");
  checkLimit("arrayLength", count);
  const width = Math.ceil(items.length / count);
  const columnType = (column: number): DataType => {
    const types = items
      .filter(({ type }, index) => index % width === column && type.kind !== "void")
      .map(({ type }) => type);
    const odd = types.find((type) => !sameType(type, types[0]));
    if (odd === undefined) return types.at(0) ?? VOID;
    throw typeMismatch(
      `Column ${column} of stack mixes ${types[0].simpleString()} with ${odd.simpleString()}. Cast one.`,
    );
  };
  return {
    fields: Array.from({ length: width }, (_, column) => new StructField(`col${column}`, columnType(column))),
    countOf: () => count,
    cellOf: (args, position, column) => args[1 + position * width + column] ?? null,
  };
}

/** A generator of one collection, and its `_outer` twin. */
function withOuter(base: string, parameter: string, expand: typeof exploded): GeneratorFunction[] {
  return [base, `${base}_outer`].map((name) =>
    generator({
      name,
      parameters: ["any"],
      parameterNames: [parameter],
      outer: name !== base,
      bind: ({ args }) => bindExpansion(expand(name, args[0])),
    }),
  );
}

export const generatorFunctions: readonly Builtin[] = [
  ...withOuter("explode", "collection", exploded),
  ...withOuter("posexplode", "collection", numbered),
  ...withOuter("inline", "input", inlined),
  generator({
    name: "stack",
    parameters: ["any", "any"],
    rest: "any",
    bind: ({ args }) => bindExpansion(stacked(args)),
  }),
];
