import { MullionError } from "../../errors/mullion-error.js";
import { descend, type Descent } from "../../plan/descent.js";
import type { AnalyzedRelation } from "../../plan/relation.js";

/** The views whose queries are being analysed, each for the one before it. */
const beingDefined: View[] = [];

/** A named query. One made in SQL is analysed again when a table or a view may have been replaced under it. */
export class View {
  readonly kind = "view";
  private latest?: { readonly revision: number; readonly relation: AnalyzedRelation };
  /** The views that its query read when it was last analysed. */
  private readonly reads = new Set<View>();

  constructor(
    private readonly name: string,
    private readonly define: () => AnalyzedRelation,
    private readonly revision: () => number,
    readonly comment?: string,
  ) {}

  relation(): AnalyzedRelation {
    if (beingDefined.includes(this)) {
      const message = `The view ${this.name} would read itself. Give the new one another name.`;
      throw new MullionError("RECURSIVE_VIEW", message);
    }
    beingDefined.at(-1)?.reads.add(this);
    if (this.latest?.revision === this.revision()) return this.latest.relation;
    try {
      descend(this.refreshReads(new Set(beingDefined).add(this)));
    } catch (error) {
      // The query may no longer read the view at fault. If it does, the fault shows again.
      if (!(error instanceof MullionError)) throw error;
    }
    return this.refresh();
  }

  /** Runs `work`, in which reading this view is an error. */
  whileDefining<Result>(work: () => Result): Result {
    beingDefined.push(this);
    try {
      return work();
    } finally {
      beingDefined.pop();
    }
  }

  private refresh(): AnalyzedRelation {
    this.reads.clear();
    this.latest = { revision: this.revision(), relation: this.whileDefining(this.define) };
    return this.latest.relation;
  }

  /** From the bottom up, so that a long chain of views costs no call stack. */
  private *refreshReads(seen: Set<View>): Descent<void> {
    for (const view of this.reads) {
      if (seen.has(view) || view.latest?.revision === view.revision()) continue;
      yield view.refreshReads(seen.add(view));
      view.refresh();
    }
  }
}
