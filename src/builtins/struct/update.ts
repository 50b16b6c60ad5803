// Column.withField and Column.dropFields.
import { typeMismatch } from "../../errors/common.js";
import type { Expression } from "../../plan/expression.js";
import type { Settings } from "../../settings/settings.js";
import { type DataType, STRING, StructField, StructType } from "../../types/data-type.js";
import type { Value } from "../../types/value.js";
import type { Elements } from "../array/elements.js";
import { constantArgument } from "../constant-argument.js";
import { scalar } from "../definition.js";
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

export const withField = scalar({
  name: "with_field",
  parameters: ["struct", STRING, "any"],
  bind({ args: [struct, name, value], settings }) {
    const { type, apply } = updateAt(struct.type, pathOf("withField", name), setting(value, settings), settings);
    return {
      type,
      nullable: struct.nullable,
      label: ([owner, , added]) => `update_fields(${owner}, WithField(${added}))`,
      rowWithNulls: (fields: Elements | null, _name: string, added: Value) => fields && apply(fields, added),
    };
  },
});

export const dropFields = scalar({
  name: "drop_fields",
  parameters: ["struct"],
  rest: STRING,
  bind({ args: [struct, ...names], settings }) {
    let { type } = struct;
    const updates = names.map((name) => {
      const update = updateAt(type, pathOf("dropFields", name), dropping(settings), settings);
      type = update.type;
      return update;
    });
    return {
      type,
      label: ([owner]) => `update_fields(${[owner, ...names.map(() => "dropfield()")].join(", ")})`,
      row: (fields: Elements) => updates.reduce((rest, { apply }) => apply(rest, null), fields),
    };
  },
});
