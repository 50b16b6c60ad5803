import { memorySource, scan } from "../../plan/leaves.js";
import type { AnalyzedRelation } from "../../plan/relation.js";
import { parseSchema } from "../../types/ddl.js";
import { StructType } from "../../types/data-type.js";
import type { Value } from "../../types/value.js";
import { Batch } from "../../vector/batch.js";
import { vectorOf } from "../../vector/build.js";
import type { Parser } from "../parser.js";
import type { SessionState } from "../session-state.js";

/** A statement that has been read whole, and may now run. Most have no result. */
export type Command = (state: SessionState) => AnalyzedRelation | undefined;

/** A statement's opening words, and the rule that reads what follows them. */
export type StatementRule = readonly [opening: string, rule: (parser: Parser) => Command];

/** A command with no result. */
export function effect(run: (state: SessionState) => void): Command {
  return (state) => {
    run(state);
    return undefined;
  };
}

/** A statement's result. `columns` is DDL text, or empty for none. */
export function resultRows(columns: string, rows: readonly (readonly Value[])[]): AnalyzedRelation {
  const schema = columns === "" ? new StructType() : parseSchema(columns);
  const vectors = schema.fields.map((field, column) =>
    vectorOf(
      field.dataType,
      rows.map((row) => row[column]),
    ),
  );
  const batches = rows.length === 0 ? [] : [new Batch(vectors, rows.length)];
  return { kind: "analyzed", plan: scan(memorySource(schema, () => batches)) };
}
