// Column.withField and Column.dropFields.
import { typeMismatch } from "../../errors/common.js";
import { isCallOf } from "../../plan/expression-tree.js";
import type { Expression, Label } from "../../plan/expression.js";
import type { Settings } from "../../settings/settings.js";
import { type DataType, STRING, StructField, StructType } from "../../types/data-type.js";
import type { Value } from "../../types/value.js";
import type { Elements } from "../array/elements.js";
import { constantArgument } from "../constant-argument.js";
import { scalar, type ScalarFunction } from "../definition.js";
import { fieldIndex, isNamed } from "./fields.js";

/** A change to a struct: its new type, and its new fields given the old ones and the value to put in. */
interface Update {
  readonly type: StructType;
  readonly apply: (fields: Elements, value: Value) => Elements;
}

type Change = (struct: StructType, name: string) => Update;

/** `a.b`, or with backticks around a name that holds a dot. */
function pathOf(functionName: string, argument: Expression): string[] {
  const text = (constantArgument(functionName, "field name", argument) ?? "") as string;
  const names = [...text.matchAll(/`((?:[^`]|``)*)`|[^.]+/g)];
  return names.length === 0 ? [""] : names.map(([whole, quoted]) => quoted?.replaceAll("``", "`") ?? whole);
}

function updateAt(type: DataType, [name, ...rest]: string[], change: Change, settings: Settings): Update {
  if (type.kind !== "struct") throw typeMismatch(`Only a struct has a field "${name}", not ${type.simpleString()}.`);
  if (rest.length === 0) return change(type, name);
  const index = fieldIndex(type, name, settings);
  const inner = updateAt(type.fields[index].dataType, rest, change, settings);
  return {
    type: new StructType(type.fields.with(index, new StructField(name, inner.type, type.fields[index].nullable))),
    apply: (fields, value) =>
      fields[index] === null ? fields : fields.with(index, inner.apply(fields[index] as Elements, value)),
  };
}

function setting(value: Expression, settings: Settings): Change {
  return (struct, name) => {
    const added = new StructField(name, value.type, value.nullable);
    const replaced = struct.fields.map(isNamed(name, settings));
    const put = <T>(items: readonly T[], item: T): T[] =>
      replaced.includes(true) ? items.map((old, index) => (replaced[index] ? item : old)) : [...items, item];
    return { type: new StructType(put(struct.fields, added)), apply: put };
  };
}

function dropping(settings: Settings): Change {
  return (struct, name) => {
    const dropped = struct.fields.map(isNamed(name, settings));
    if (!dropped.includes(false)) throw typeMismatch("dropFields cannot drop every field of a struct.");
    const rest = <T>(items: readonly T[]): T[] => items.filter((_, index) => !dropped[index]);
    return { type: new StructType(rest(struct.fields)), apply: rest };
  };
}

/** Spark writes a chain of updates as one call, and an update of an inner struct as a new value for it. */
function updateLabel(
  struct: Expression,
  paths: readonly string[][],
  operation: (labels: readonly string[]) => string,
): Label {
  const continuesChain = isCallOf(struct, withField.name) || isCallOf(struct, dropFields.name);
  const nested = (owner: string, [name, ...rest]: string[], innermost: string): string =>
    rest.length === 0
      ? innermost
      : `WithField(update_fields(${owner}.${name}, ${nested(`${owner}.${name}`, rest, innermost)}))`;
  return (labels) => {
    const [owner] = labels;
    const opening = continuesChain ? owner.slice(0, -1) : `update_fields(${owner}`;
    return `${[opening, ...paths.map((path) => nested(owner, path, operation(labels)))].join(", ")})`;
  };
}

export const withField: ScalarFunction = scalar({
  name: "with_field",
  parameters: ["struct", STRING, "any"],
  bind({ args: [struct, name, value], settings }) {
    const path = pathOf("withField", name);
    const { type, apply } = updateAt(struct.type, path, setting(value, settings), settings);
    return {
      type,
      nullable: struct.nullable,
      label: updateLabel(struct, [path], ([, , added]) => `WithField(${added})`),
      rowWithNulls: (fields: Elements | null, _name: string, added: Value) => fields && apply(fields, added),
    };
  },
});

export const dropFields: ScalarFunction = scalar({
  name: "drop_fields",
  parameters: ["struct"],
  rest: STRING,
  bind({ args: [struct, ...names], settings }) {
    let { type } = struct;
    const paths = names.map((name) => pathOf("dropFields", name));
    const updates = paths.map((path) => {
      const update = updateAt(type, path, dropping(settings), settings);
      type = update.type;
      return update;
    });
    return {
      type,
      label: updateLabel(struct, paths, () => "dropfield()"),
      row: (fields: Elements) => updates.reduce((rest, { apply }) => apply(rest, null), fields),
    };
  },
});
