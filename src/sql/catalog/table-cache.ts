import { runQuery } from "../../engine/execute.js";
import { memorySource, scan, schemaOf } from "../../plan/leaves.js";
import type { AnalyzedRelation } from "../../plan/relation.js";
import type { Batch } from "../../vector/batch.js";
import type { Entry } from "./session-catalog.js";
import { computedBatches } from "./table.js";

/** The rows of the tables and views that CACHE TABLE named, kept from their first read. */
export class TableCache {
  private cached = new WeakSet<Entry>();
  private rows = new WeakMap<Entry, { readonly revision: number; readonly batches: readonly Batch[] }>();

  constructor(private readonly catalog: { readonly revision: number }) {}

  has(entry: Entry): boolean {
    return this.cached.has(entry);
  }

  add(entry: Entry, { lazy }: { readonly lazy: boolean }): void {
    if (!lazy) this.batchesOf(entry);
    this.cached.add(entry);
  }

  remove(entry: Entry): void {
    this.cached.delete(entry);
    this.rows.delete(entry);
  }

  clear(): void {
    this.cached = new WeakSet();
    this.refresh();
  }

  /** Forgets all rows, as any of them may have come from the table that changed. */
  refresh(): void {
    this.rows = new WeakMap();
  }

  relationOf(entry: Entry): AnalyzedRelation {
    const relation = entry.relation();
    if (!this.has(entry)) return relation;
    const { revision } = this.catalog;
    const isCurrent = (): boolean => this.has(entry) && this.catalog.revision === revision;
    const batches = (): readonly Batch[] =>
      isCurrent() ? this.batchesOf(entry) : computedBatches(runQuery(relation.plan));
    const source = memorySource(schemaOf(relation.plan.output), batches, "cached rows");
    return { kind: "analyzed", plan: scan({ ...source, origin: { kind: "cache", plan: relation.plan } }) };
  }

  private batchesOf(entry: Entry): readonly Batch[] {
    const { revision } = this.catalog;
    let held = this.rows.get(entry);
    if (held?.revision !== revision) {
      held = { revision, batches: computedBatches(runQuery(entry.relation().plan)) };
      this.rows.set(entry, held);
    }
    return held.batches;
  }
}
