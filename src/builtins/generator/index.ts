import { typeMismatch } from "../../errors/common.js";
import { checkLimit } from "../../errors/limits.js";
import type { Expression } from "../../plan/expression.js";
import type { GeneratorKernel } from "../../plan/kernels.js";
import { type DataType, INT, StructField, VOID } from "../../types/data-type.js";
import { sameType } from "../../types/type-families.js";
import type { MapValue, Value } from "../../types/value.js";
import { vectorOf } from "../../vector/build.js";
import type { Elements } from "../array/elements.js";
import { constantArgument } from "../constant-argument.js";
import { type Builtin, generator, type GeneratorFunction } from "../definition.js";
import { entriesOf, entryFields } from "../map/entries.js";

/** The columns that a generator makes, and the rows that it makes of one row's arguments. */
interface Expansion {
  readonly fields: readonly StructField[];
  readonly rowsOf: (args: readonly Value[]) => readonly Elements[];
}

function bindExpansion({ fields, rowsOf }: Expansion): ReturnType<GeneratorFunction["bind"]> {
  const kernel: GeneratorKernel = (args, length) => {
    const rows: number[] = [];
    const columns = fields.map((): Value[] => []);
    for (let row = 0; row < length; row++) {
      for (const made of rowsOf(args.map((arg) => arg.get(row)))) {
        rows.push(row);
        for (let i = 0; i < columns.length; i++) columns[i].push(made[i] ?? null);
      }
      checkLimit("heldRows", rows.length);
    }
    return { rows: Int32Array.from(rows), columns: columns.map((values, i) => vectorOf(fields[i].dataType, values)) };
  };
  return { fields, kernel };
}

function exploded(name: string, { type }: Expression): Expansion {
  if (type.kind === "map") {
    return { fields: entryFields(type), rowsOf: ([map]) => (map === null ? [] : entriesOf(map as MapValue)) };
  }
  if (type.kind !== "array") throw typeMismatch(`${name} takes an array or a map, not ${type.simpleString()}.`);
  return {
    fields: [new StructField("col", type.elementType, type.containsNull)],
    rowsOf: ([array]) => ((array ?? []) as Elements).map((element) => [element]),
  };
}

function numbered(name: string, collection: Expression): Expansion {
  const { fields, rowsOf } = exploded(name, collection);
  return {
    fields: [new StructField("pos", INT, false), ...fields],
    rowsOf: (args) => rowsOf(args).map((row, position) => [position, ...row]),
  };
}

function inlined(name: string, { type }: Expression): Expansion {
  if (type.kind !== "array" || type.elementType.kind !== "struct") {
    throw typeMismatch(`${name} takes an array of structs, not ${type.simpleString()}.`);
  }
  return {
    fields: type.elementType.fields.map((f) => new StructField(f.name, f.dataType, f.nullable || type.containsNull)),
    rowsOf: ([array]) => ((array ?? []) as Elements).map((struct) => (struct ?? []) as Elements),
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
    rowsOf: (args) => Array.from({ length: count }, (_, row) => args.slice(1 + row * width, 1 + (row + 1) * width)),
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
