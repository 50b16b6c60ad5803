// Fits a query's columns to a table's, and writes its rows.
import { castTo } from "../../builtins/cast/cast.js";
import { assignTo, canAssign } from "../../builtins/coercion/assignment.js";
import { constantValue, isFoldable } from "../../builtins/evaluate.js";
import { fitDeclaredLength } from "../../builtins/string/declared-length.js";
import { runQuery } from "../../engine/execute.js";
import { unsupported } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { type Cast, type Expression, literal } from "../../plan/expression.js";
import type { Kernel } from "../../plan/kernels.js";
import { attributesOf } from "../../plan/leaves.js";
import type { Plan } from "../../plan/plan.js";
import type { Term } from "../../plan/term.js";
import type { StructField } from "../../types/data-type.js";
import type { SessionState } from "../session-state.js";
import { standaloneExpression } from "../standalone-expression.js";
import { checkDistinctColumns, findNamed } from "./names.js";
import type { Partition, Table } from "./table.js";

/** The columns of a PARTITION clause. One without a value is filled from the rows. */
export type PartitionSpec = readonly (readonly [column: string, value: Term | undefined])[];

interface Insertion {
  readonly mode: "append" | "overwrite" | "error";
  /** The table's columns that the query's go to, in order, or "byName" for those of the same names. */
  readonly columns?: readonly string[] | "byName";
  readonly partition?: Partition;
}

/** The values that a PARTITION clause fixes, in their columns' types. */
export function resolvePartition(state: SessionState, table: Table, spec: PartitionSpec): Partition {
  const { schema, partitionBy } = table.definition;
  const fields = schema.fields.filter((field) => partitionBy.includes(field.name));
  const names = spec.map(([name]) => name);
  checkDistinctColumns(names, state.settings);
  return new Map(
    spec.flatMap(([name, term]) => {
      const field = findNamed(fields, name, state.settings, "PARTITIONS_NOT_FOUND");
      if (term === undefined) return [];
      const cast = castTo(standaloneExpression(term, state.settings), field.dataType, state.settings);
      const value = fitDeclaredLength(cast, field, state.settings);
      if (isFoldable(value)) return [[field.name, constantValue(value)] as const];
      throw new MullionError("NON_FOLDABLE_ARGUMENT", `The partition column ${name} needs a constant.`);
    }),
  );
}

/** The columns that the rows must supply, in the order in which they do. */
export function targetFields(
  state: SessionState,
  table: Table,
  columns: readonly string[] | undefined,
  partition: Partition = new Map(),
  unknownColumn = "UNRESOLVED_COLUMN",
): readonly StructField[] {
  const open = table.definition.schema.fields.filter((field) => !partition.has(field.name));
  if (columns === undefined) return open;
  checkDistinctColumns(columns, state.settings);
  return columns.map((name) => findNamed(open, name, state.settings, unknownColumn));
}

const OVERFLOWS = ["CAST_OVERFLOW", "NUMERIC_VALUE_OUT_OF_RANGE"];

/** The same cast, but one whose overflow names the column. */
function intoColumn(cast: Cast, name: string): Cast {
  const kernel: Kernel = (args, length) => {
    try {
      return cast.kernel(args, length);
    } catch (cause) {
      if (!(cause instanceof MullionError && OVERFLOWS.includes(cause.condition))) throw cause;
      const message = `A value is too large for the column ${name}, of type ${cast.type.simpleString()}.`;
      throw new MullionError("CAST_OVERFLOW_IN_TABLE_INSERT", `${message} try_cast gives NULL instead.`, { cause });
    }
  };
  return { ...cast, kernel };
}

function stored(state: SessionState, value: Expression, { name, dataType }: StructField): Expression {
  if (state.settings.get("spark.sql.storeAssignmentPolicy")?.toLowerCase() === "legacy") {
    return castTo(value, dataType, state.settings, { mode: "legacy" });
  }
  if (canAssign(value.type, dataType)) {
    const assigned = assignTo(value, dataType, state.settings);
    return assigned.kind === "cast" ? intoColumn(assigned, name) : assigned;
  }
  const message = `The column ${name} holds ${dataType.simpleString()}, not ${value.type.simpleString()}. Add a CAST.`;
  throw new MullionError("INCOMPATIBLE_DATA_FOR_TABLE", message);
}

export function insertRows(state: SessionState, table: Table, input: Plan, insertion: Insertion): void {
  const { mode, columns, partition = new Map<string, never>() } = insertion;
  const { schema, defaults, partitionBy } = table.definition;
  const isDynamic = state.settings.get("spark.sql.sources.partitionOverwriteMode")?.toLowerCase() === "dynamic";
  if (mode === "overwrite" && isDynamic && partition.size < partitionBy.length) {
    throw unsupported("Overwriting partitions dynamically", "Give each partition column a value in PARTITION (…).");
  }
  const inputNames = input.output.map((column) => column.name);
  const targets =
    columns === "byName"
      ? targetFields(state, table, inputNames, partition, "INCOMPATIBLE_DATA_FOR_TABLE")
      : targetFields(state, table, columns, partition);
  if (targets.length !== inputNames.length) {
    const wanted = `${targets.length} columns (${targets.map((field) => field.name).join(", ")})`;
    throw new MullionError("INSERT_COLUMN_ARITY_MISMATCH", `The table takes ${wanted}, not ${inputNames.length}.`);
  }
  const valueOf = (field: StructField): Expression => {
    if (targets.includes(field)) return stored(state, input.output[targets.indexOf(field)], field);
    const fallback = partition.has(field.name) ? undefined : defaults?.get(field.name);
    if (fallback === undefined) return literal(partition.get(field.name) ?? null, field.dataType);
    return castTo(standaloneExpression(fallback, state.settings), field.dataType, state.settings);
  };
  const expressions = schema.fields.map((field) => fitDeclaredLength(valueOf(field), field, state.settings));
  table.write(runQuery({ kind: "project", input, expressions, output: attributesOf(schema) }), mode, partition);
  state.cache.refresh();
}
