import { MullionError } from "../../errors/mullion-error.js";
import type { AnalyzedRelation } from "../../plan/relation.js";

/** A named query. One made in SQL is analysed again when a table or a view may have been replaced under it. */
export class View {
  readonly kind = "view";
  private latest?: { readonly revision: number; readonly relation: AnalyzedRelation };
  private isBeingDefined = false;

  constructor(
    private readonly name: string,
    private readonly define: () => AnalyzedRelation,
    private readonly revision: () => number,
    readonly comment?: string,
  ) {}

  relation(): AnalyzedRelation {
    if (this.isBeingDefined) {
      throw new MullionError(
        "RECURSIVE_VIEW",
        `The view ${this.name} would read itself. Give the new one another name.`,
      );
    }
    const revision = this.revision();
    if (this.latest?.revision !== revision) this.latest = { revision, relation: this.whileDefining(this.define) };
    return this.latest.relation;
  }

  /** Runs `work`, in which reading this view is an error. */
  whileDefining<Result>(work: () => Result): Result {
    this.isBeingDefined = true;
    try {
      return work();
    } finally {
      this.isBeingDefined = false;
    }
  }
}
