import { castTo } from "../../builtins/cast/cast.js";
import { chainOf } from "../../builtins/predicates.js";
import { MullionError } from "../../errors/mullion-error.js";
import { referencesOf } from "../../plan/expression-tree.js";
import { type Attribute, newAttribute, textLiteral } from "../../plan/expression.js";
import type { Plan } from "../../plan/plan.js";
import type { AnalyzedRelation, UnpivotRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import type { Settings } from "../../settings/settings.js";
import { STRING } from "../../types/data-type.js";
import { commonCellType } from "../column-types.js";
import type { Context } from "../context.js";
import { opaque } from "../derive.js";
import { ColumnSource } from "../names/column-source.js";
import { quotedList } from "../names/matching.js";
import { where } from "../operators.js";
import { SelectList } from "../select/select-list.js";
import { planSelectList } from "../select/select.js";
import { callFunction } from "../terms/builders.js";

/** The columns that become one row. */
interface Group {
  readonly name?: string;
  readonly columns: readonly Attribute[];
}

/** Adds the identifying columns and the groups' columns to the list. */
function bindColumns(
  { ids, groups, valueColumns }: UnpivotRelation,
  list: SelectList,
): { ids: readonly Attribute[]; groups: Group[] } {
  const add = (terms: readonly Term[]): Attribute[] => {
    const before = list.output.length;
    for (const term of terms) list.add(term);
    return list.output.slice(before);
  };
  const addRest = (): Attribute[] => {
    if (list.items.size > 0) {
      throw new MullionError(
        "UNPIVOT_REQUIRES_ATTRIBUTES",
        "To leave out either the ids or the values of an unpivot, give the others as plain columns.",
      );
    }
    const named = new Set(list.output.flatMap((column) => [...referencesOf(column)]));
    const rest = list.source.columns.filter(({ id }) => !named.has(id));
    for (const column of rest) list.output.push(column);
    return rest;
  };
  const apart = (columns: readonly Attribute[], name?: string): Group[] =>
    columns.map((column) => ({ name, columns: [column] }));
  const givenIds = ids && add(ids);
  const bound =
    groups?.flatMap(({ terms, name }) =>
      valueColumns.length === 1 && terms.length === 1 ? apart(add(terms), name) : { name, columns: add(terms) },
    ) ?? apart(addRest());
  return { ids: givenIds ?? addRest(), groups: bound };
}

function valueColumn(name: string, columns: readonly Attribute[], settings: Settings): Attribute {
  const type = commonCellType(columns, settings);
  if (type !== undefined)
    return newAttribute(
      name,
      type,
      columns.some((column) => column.nullable),
    );
  throw new MullionError(
    "UNPIVOT_VALUE_DATA_TYPE_MISMATCH",
    `Columns ${quotedList(columns.map((column) => column.name))} have no common type. Cast them to one.`,
  );
}

export function analyzeUnpivot(relation: UnpivotRelation, context: Context): AnalyzedRelation {
  const { settings } = context;
  const { nameColumn, valueColumns } = relation;
  const input = context.analyze(relation.input);
  const list = new SelectList(context, new ColumnSource(input, settings));
  const { ids, groups } = bindColumns(relation, list);
  if (groups.length === 0)
    throw new MullionError("UNPIVOT_REQUIRES_VALUE_COLUMNS", "An unpivot needs a column that is not among its ids.");
  if (groups.some(({ columns }) => columns.length !== valueColumns.length)) {
    throw new MullionError(
      "UNPIVOT_VALUE_SIZE_MISMATCH",
      `Each group of an unpivot needs one column for each of ${quotedList(valueColumns)}.`,
    );
  }
  const values = valueColumns.map((name, index) =>
    valueColumn(
      name,
      groups.map(({ columns }) => columns[index]),
      settings,
    ),
  );
  const projections = groups.map(({ name, columns }) => [
    ...ids,
    textLiteral(name ?? columns.map((column) => column.name).join("_")),
    ...columns.map((column, index) => castTo(column, values[index].type, settings)),
  ]);
  const output = [...ids, newAttribute(nameColumn, STRING, false), ...values];
  const expand: Plan = { kind: "expand", input: planSelectList(list).plan, projections, output };
  if (relation.includeNulls) return opaque(input, expand);
  return opaque(
    input,
    where(
      expand,
      chainOf(
        "or",
        values.map((value) => callFunction("isnotnull", [value], settings)),
      ),
    ),
  );
}
