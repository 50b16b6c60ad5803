import { paddedOnRead } from "../../builtins/string/declared-length.js";
import { storageOf } from "../../io/storage.js";
import type { TableStorage } from "../../io/tables.js";
import { attributesOf, memorySource, scan } from "../../plan/leaves.js";
import type { Plan } from "../../plan/plan.js";
import type { AnalyzedRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import type { Settings } from "../../settings/settings.js";
import type { StructType } from "../../types/data-type.js";
import type { Value } from "../../types/value.js";
import { Batch } from "../../vector/batch.js";
import { holdBatches } from "../../vector/footprint.js";

/** Values of some partition columns, by the names that the schema gives them. */
export type Partition = ReadonlyMap<string, Value>;

interface TableDefinition extends Pick<TableStorage, "format" | "options" | "partitionBy"> {
  /** The partition columns come last. */
  readonly schema: StructType;
  /** What DEFAULT means, by column. */
  readonly defaults?: ReadonlyMap<string, Term>;
  readonly comment?: string;
  /** Absent for a table in memory, whose format only tells LOAD DATA how to read. */
  readonly location?: string;
}

/** Makes every column now, so that a fault in one surfaces before anything is changed. */
export function computedBatches(batches: Iterable<Batch>): Batch[] {
  return holdBatches(
    (function* (): Iterable<Batch> {
      for (const batch of batches) yield new Batch(batch.vectors(), batch.length);
    })(),
  );
}

/** Rows that statements can change: in files if the table has a location, else in memory. */
export class Table {
  readonly kind = "table";
  private batches: readonly Batch[] = [];

  constructor(
    private readonly session: { readonly settings: Settings },
    readonly definition: TableDefinition,
  ) {}

  get comment(): string | undefined {
    return this.definition.comment;
  }

  relation(): AnalyzedRelation {
    const { location, schema } = this.definition;
    const plan =
      location !== undefined ? this.readFiles(location) : scan(memorySource(schema, () => this.batches, "table"));
    return { kind: "analyzed", plan };
  }

  private readFiles(location: string): Plan {
    const input = scan(storageOf(this.session).tableSource(this.session, { ...this.definition, location }));
    const expressions = input.output.map((column) => paddedOnRead(column, this.session.settings));
    if (expressions.every((expression) => expression.kind === "attribute")) return input;
    return { kind: "project", input, expressions, output: attributesOf(input.source.schema) };
  }

  /** Changes nothing unless all of `rows` can be made. With a `partition`, an overwrite replaces only its rows. */
  write(rows: Iterable<Batch>, mode: "append" | "overwrite" | "error", partition: Partition = new Map()): void {
    const { location, schema } = this.definition;
    if (location !== undefined) {
      storageOf(this.session).writeTable(this.session, { ...this.definition, location }, schema, rows, mode, partition);
      return;
    }
    const added = computedBatches(rows);
    const kept = mode === "overwrite" ? this.rowsOutside(partition) : this.batches;
    this.batches = kept.concat(added);
  }

  private rowsOutside(partition: Partition): Batch[] {
    const names = this.definition.schema.fields.map((field) => field.name);
    const tests = [...partition].map(([name, value]) => [names.indexOf(name), value] as const);
    return computedBatches(
      this.batches.map((batch) => {
        const isOutside = (row: number): boolean =>
          tests.some(([column, value]) => !Object.is(batch.column(column).get(row), value));
        return batch.take(Int32Array.from({ length: batch.length }, (_, row) => row).filter(isOutside));
      }),
    );
  }
}
