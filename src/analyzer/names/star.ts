// Expands `*`, `t.*`, `struct.*` and `* EXCEPT (...)`.
import { bindExtraction } from "../../builtins/struct/extraction.js";
import { MullionError } from "../../errors/mullion-error.js";
import { type Attribute, type Expression, textLiteral } from "../../plan/expression.js";
import type { StarTerm } from "../../plan/term.js";
import type { Binder } from "../terms/binder.js";
import { callFunction } from "../terms/builders.js";
import type { ColumnSource } from "./column-source.js";
import { quotedList, unresolvedColumn } from "./matching.js";

export interface NamedValue {
  readonly name: string;
  readonly value: Expression;
}

type Path = readonly string[];

function columnsOfTable(source: ColumnSource, table: Path): Attribute[] {
  const { hidden = [], plan } = source.relation;
  const columns = new Map<number, boolean>(plan.output.map(({ id }) => [id, true]));
  return [...hidden.filter(({ id }) => !columns.has(id)), ...plan.output].filter(
    (column) => source.isQualifiedBy(column, table) && source.reach(column),
  );
}

function fieldsOf(struct: Expression, binder: Binder): NamedValue[] | undefined {
  if (struct.type.kind !== "struct") return undefined;
  return struct.type.fields.map(({ name }) => ({
    name,
    value: bindExtraction(struct, textLiteral(name), binder.settings),
  }));
}

function everything({ qualifier, owner }: StarTerm, binder: Binder): NamedValue[] {
  const named = (column: Attribute): NamedValue => ({ name: column.name, value: column });
  const { source, context } = binder;
  if (qualifier.length === 0) {
    if (owner === undefined) return source.columns.map(named);
    return owner.plan.output.map((attribute) => ({
      name: attribute.name,
      value: binder.bind({ kind: "frameColumn", attribute, owner }),
    }));
  }
  const own = columnsOfTable(source, qualifier);
  if (own.length > 0) return own.map(named);
  const { outer } = context.surroundings;
  const enclosing = outer && columnsOfTable(outer.binder.source, qualifier);
  if (outer && enclosing?.length) return enclosing.map((column) => ({ name: column.name, value: outer.refer(column) }));

  const struct = binder.within({ lookup: binder.scope.lookupInAggregate }).findName(qualifier);
  const target = qualifier.join(".");
  const fields = struct && fieldsOf(struct, binder);
  if (fields !== undefined) return fields;
  throw new MullionError(
    "CANNOT_RESOLVE_STAR_EXPAND",
    `"${target}.*" names no table and no struct. The columns are ${quotedList(source.columns.map((column) => source.qualifiedName(column)))}.`,
  );
}

/** Leaves out what `paths` name. Each path starts at one of `values`. */
function without(
  values: readonly NamedValue[],
  paths: readonly Path[],
  binder: Binder,
  owns: (value: NamedValue, path: Path) => Path | undefined,
): NamedValue[] {
  const unknown = paths.find((path) => !values.some((value) => owns(value, path)));
  if (unknown)
    throw unresolvedColumn(
      unknown,
      values.map(({ name }) => name),
    );
  return values.flatMap((item) => {
    const inner = paths.map((path) => owns(item, path)).filter((path) => path !== undefined);
    if (inner.length === 0) return [item];
    if (inner.some((path) => path.length === 0)) {
      if (inner.length === 1) return [];
      throw new MullionError("EXCEPT_OVERLAPPING_COLUMNS", `EXCEPT names "${item.name}", or a part of it, twice.`);
    }
    for (const [field] of inner) bindExtraction(item.value, textLiteral(field), binder.settings); // or there is none
    const fields = fieldsOf(item.value, binder);
    if (fields === undefined) {
      throw new MullionError(
        "EXCEPT_NESTED_COLUMN_INVALID_TYPE",
        `EXCEPT can reach only into a struct, and "${item.name}" is none.`,
      );
    }
    const kept = without(fields, inner, binder, byName(binder));
    const args = kept.flatMap(({ name, value }) => [textLiteral(name), value]);
    return [{ name: item.name, value: callFunction("named_struct", args, binder.settings) }];
  });
}

function byName({ source }: Binder): (value: NamedValue, path: Path) => Path | undefined {
  return ({ name }, [first, ...rest]) => (source.sameName(name, first) ? rest : undefined);
}

export function expandStar(star: StarTerm, binder: Binder): NamedValue[] {
  const { matches, except = [] } = star;
  const all = everything(star, binder);
  const values = matches ? all.filter(({ name }) => matches(name)) : all;
  if (except.length === 0) return values;

  const paths = except.map(({ parts }) => parts);
  const columns = values.map(({ value }) => value).filter((value) => value.kind === "attribute");
  if (columns.length < values.length) return without(values, paths, binder, byName(binder));
  const targets = new Map(paths.map((path) => [path, binder.source.match(path, columns)]));
  return without(values, paths, binder, ({ value }, path) => {
    const target = targets.get(path);
    return value.kind === "attribute" && value.id === target?.value.id ? target.fields : undefined;
  });
}
