import { checkLimit } from "../errors/limits.js";
import type { AnalyzedRelation, Relation } from "../plan/relation.js";
import type { Settings } from "../settings/settings.js";
import type { Environment } from "./environment.js";
import type { Correlation } from "./terms/correlation.js";

/** One CTE in scope, and through `next` those that were defined before it. */
export interface VisibleTable {
  readonly name: string;
  readonly read: () => AnalyzedRelation;
  readonly next: VisibleTable | undefined;
}

/** What a query sees of the queries around it. */
export interface Surroundings {
  readonly commonTables?: VisibleTable;
  readonly outer?: Correlation;
}

/** Where in a statement a relation stands. Rules analyse their inputs through it, and so import no other rule. */
export class Context {
  readonly settings: Settings;

  constructor(
    readonly environment: Environment,
    private readonly dispatch: (relation: Relation, context: Context) => AnalyzedRelation,
    readonly surroundings: Surroundings = {},
    private readonly depth = 0,
  ) {
    this.settings = environment.settings;
  }

  /** The same place, with more in sight. */
  beside(changes: Surroundings | undefined, depth = this.depth): Context {
    return new Context(this.environment, this.dispatch, { ...this.surroundings, ...changes }, depth);
  }

  analyze(relation: Relation, changes?: Surroundings): AnalyzedRelation {
    if (relation.kind === "analyzed") return relation;
    checkLimit("queryNesting", this.depth);
    return this.dispatch(relation, this.beside(changes, this.depth + 1));
  }
}
