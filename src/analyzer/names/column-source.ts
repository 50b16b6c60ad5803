import type { Attribute, Expression } from "../../plan/expression.js";
import type { Plan } from "../../plan/plan.js";
import type { AnalyzedRelation } from "../../plan/relation.js";
import type { Settings } from "../../settings/settings.js";
import { ColumnIndex } from "./column-index.js";
import { expose } from "./expose.js";
import { ambiguousColumn, nameMatcher, type SameName } from "./matching.js";

/** A catalog, a database and a table. */
const MAX_QUALIFIER_PARTS = 3;

/** What Spark calls a subquery in FROM that has no alias. It shows in generated column names. */
export const UNNAMED = "__auto_generated_subquery_name";

/** What the first parts of a name stand for. The parts after them are `fields` to extract from it. */
export interface Found<Value extends Expression = Attribute> {
  readonly value: Value;
  readonly fields: readonly string[];
}

/** The rows that a clause reads. Its plan grows when a name reaches a column that the relation had dropped. */
export class ColumnSource {
  plan: Plan;
  readonly sameName: SameName;
  private readonly byName: ColumnIndex<string>;
  private readonly byId: ColumnIndex<number>;

  constructor(
    readonly relation: AnalyzedRelation,
    settings: Settings,
    /** Whether names reach the columns that projections dropped, as those of a filter or a sort do. */
    readonly looksBeneath = false,
  ) {
    this.plan = relation.plan;
    this.sameName = nameMatcher(settings);
    this.byName = new ColumnIndex(this.columns, ({ name }) => name.toLowerCase());
    this.byId = new ColumnIndex(this.columns, ({ id }) => id);
  }

  get columns(): readonly Attribute[] {
    return this.relation.plan.output;
  }

  /** The column's name, after that of its table if it has one. */
  qualifiedName({ id, name }: Attribute): string {
    const table = this.relation.qualifiers?.get(id)?.at(-1);
    return table === undefined || table === UNNAMED ? name : `${table}.${name}`;
  }

  isQualifiedBy({ id }: Attribute, names: readonly string[], { qualifiers } = this.relation): boolean {
    const qualifier = qualifiers?.get(id) ?? [];
    const skipped = qualifier.length - names.length;
    return skipped >= 0 && names.every((name, index) => this.sameName(name, qualifier[skipped + index]));
  }

  /** Those of the columns that have this whole name. */
  named(name: string, columns = this.columns): Attribute[] {
    const candidates = columns === this.columns ? this.byName.candidates(name.toLowerCase()) : columns;
    return candidates.filter((column) => this.sameName(column.name, name));
  }

  /** Looks among these columns alone. The reading with the longest qualifier wins. */
  match(parts: readonly string[], columns = this.columns, relation = this.relation): Found | undefined {
    for (let position = Math.min(parts.length - 1, MAX_QUALIFIER_PARTS); position >= 0; position--) {
      const [qualifier, name] = [parts.slice(0, position), parts[position]];
      const candidates = this.named(name, columns).filter((column) => this.isQualifiedBy(column, qualifier, relation));
      if (candidates.length === 0) continue;
      const [column] = candidates;
      if (candidates.some(({ id }) => id !== column.id)) {
        throw ambiguousColumn(
          parts,
          candidates.map((candidate) => this.qualifiedName(candidate)),
        );
      }
      return { value: column.name === name ? column : { ...column, name }, fields: parts.slice(position + 1) };
    }
    return undefined;
  }

  find(parts: readonly string[]): Found | undefined {
    for (const relation of this.reachable()) {
      const found =
        this.match(parts, relation.plan.output, relation) ??
        (parts.length > 1 && relation.hidden ? this.match(parts, relation.hidden, relation) : undefined);
      if (found !== undefined) return this.reach(found.value) ? found : undefined;
    }
    return undefined;
  }

  /** Among the relation's own columns alone. */
  columnWithId(id: number): Attribute | undefined {
    return this.byId.candidates(id).find((column) => column.id === id);
  }

  findById(id: number): Attribute | undefined {
    const own = this.columnWithId(id);
    if (own !== undefined) return own;
    for (const { plan, hidden } of this.reachable()) {
      const column = plan.output.find((other) => other.id === id) ?? hidden?.find((other) => other.id === id);
      if (column !== undefined) return this.reach(column) ? column : undefined;
    }
    return undefined;
  }

  /** Makes the plan output the column, if it can. */
  reach(column: Attribute): boolean {
    if (this.columnWithId(column.id)) return true;
    const widened = expose(this.plan, [column]);
    this.plan = widened ?? this.plan;
    return widened !== undefined;
  }

  private *reachable(): Generator<AnalyzedRelation> {
    yield this.relation;
    if (this.looksBeneath) for (let under = this.relation.beneath; under; under = under.beneath) yield under;
  }
}
