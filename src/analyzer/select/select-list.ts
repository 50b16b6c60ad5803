import { findBuiltin } from "../../builtins/registry.js";
import { unsupported } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { ExpressionMap } from "../../plan/expression-key.js";
import { childrenOf } from "../../plan/expression-tree.js";
import type { Attribute, Expression, GeneratorCall } from "../../plan/expression.js";
import type { SelectRelation } from "../../plan/relation.js";
import type { Term } from "../../plan/term.js";
import type { Context } from "../context.js";
import type { ColumnSource, Found } from "../names/column-source.js";
import { expandStar } from "../names/star.js";
import { columnFor, generate } from "../operators.js";
import { Binder } from "../terms/binder.js";
import { checkClause, holds, isAggregate, isGenerator, isWindow, refuse } from "../terms/clause-rules.js";
import { columnName } from "../terms/column-name.js";
import { generatedColumns } from "../terms/generated-columns.js";
import { liftSubqueries } from "../terms/subquery.js";

/** What the list computes: a value and its column, or a generator and its columns. */
export interface Item {
  readonly value: Expression;
  readonly columns: readonly Attribute[];
}

/** The columns of a SELECT, bound from the left. Each may read the aliases before it. */
export class SelectList {
  readonly output: Attribute[] = [];
  /** By the id of each of its columns. A column that is passed on from the input has no item. */
  readonly items = new Map<number, Item>();
  /** Binds in the list's own scope. */
  readonly binder: Binder;
  private readonly aliases: Attribute[] = [];
  private readonly buckets = new ExpressionMap<Attribute>();
  private readonly groupedBuckets: Attribute[] = [];
  private readsAliases = false;

  constructor(
    context: Context,
    readonly source: ColumnSource,
    windows?: SelectRelation["windows"],
  ) {
    this.binder = new Binder(context, source, {
      windows,
      lookup: (parts) => this.findInput(parts) ?? this.findLateralAlias(parts),
      generate: (generator) => this.columnOfGenerator(generator),
    });
  }

  /** A column of the input, or a time bucket that is grouped by. */
  findInput(parts: readonly string[]): Found | undefined {
    return this.source.find(parts) ?? this.source.match(parts, this.groupedBuckets);
  }

  /** Lets the query read a key such as `window(ts, '1 hour')` by its column's name. Other keys change nothing. */
  exposeBucket(key: Term): void {
    const builtin = key.kind === "call" ? findBuiltin(key.name) : undefined;
    if (builtin?.kind === "generator" && builtin.actsAsColumn)
      this.groupedBuckets.push(this.binder.bind(key) as Attribute);
  }

  /** What one of the list's columns holds. */
  valueOf(column: Attribute): Expression {
    return this.items.get(column.id)?.value ?? column;
  }

  readsItem(expressions: readonly Expression[]): boolean {
    return holds(expressions, (node) => node.kind === "attribute" && this.items.has(node.id));
  }

  add(term: Term): void {
    if (term.kind !== "star") {
      this.addBound(term, this.binder.bind(term));
      return;
    }
    for (const { name, value } of expandStar(term, this.binder)) {
      if (value.kind === "attribute") this.output.push(value);
      else this.addItem(value, [columnFor(name, value)]);
    }
  }

  addBound(term: Term, value: Expression): void {
    const alias = term.kind === "alias" ? term : undefined;
    if (this.readsAliases) this.checkLateralAliases(value);
    if (value.kind === "generator") {
      this.addItem(value, generatedColumns(value, alias?.names), true);
    } else if (alias !== undefined && alias.names.length > 1) {
      throw new MullionError(
        "MULTI_ALIAS_WITHOUT_GENERATOR",
        `Only a generator takes several names, as in (${alias.names.join(", ")}). Give one.`,
      );
    } else if (value.kind === "attribute" && alias === undefined && !this.items.has(value.id)) {
      this.output.push(value);
    } else {
      const column = columnFor(columnName(term, value), value);
      this.addItem(value, [alias?.metadata ? { ...column, metadata: alias.metadata } : column], alias !== undefined);
    }
  }

  private addItem(value: Expression, columns: readonly Attribute[], aliased = false): void {
    refuse(
      childrenOf(value),
      isGenerator,
      "UNSUPPORTED_GENERATOR",
      "cannot stand inside an expression. Give it a column of its own first.",
    );
    const item = { value, columns };
    for (const column of columns) {
      this.items.set(column.id, item);
      this.output.push(column);
      if (aliased) this.aliases.push(column);
    }
  }

  private findLateralAlias([name, ...fields]: readonly string[]): Found | undefined {
    const matches = this.aliases.filter((alias) => this.source.sameName(alias.name, name));
    if (matches.length === 0) return undefined;
    if (matches.length > 1) {
      throw new MullionError(
        "AMBIGUOUS_LATERAL_COLUMN_ALIAS",
        `${matches.length} earlier columns are named "${name}". Rename all but one.`,
      );
    }
    this.readsAliases = true;
    return { value: { ...matches[0], name: `lateralAliasReference(${name})` }, fields };
  }

  private checkLateralAliases(value: Expression): void {
    if (holds([value], (node) => (isAggregate(node) || isWindow(node)) && this.readsItem([node]))) {
      throw unsupported("An alias of the same select list inside an aggregate or a window", "Define it in a subquery.");
    }
  }

  private columnOfGenerator(generator: GeneratorCall): Attribute {
    const known = this.buckets.get(generator);
    if (known !== undefined) return known;
    checkClause(`the arguments of ${generator.name}`, generator.args, this.binder.settings);
    if (this.readsItem(generator.args)) throw unsupported(`An alias of the same select list inside ${generator.name}`);
    const [column] = generatedColumns(generator);
    this.buckets.set(generator, column);
    const { plan, expressions } = liftSubqueries(this.source.plan, [generator]);
    this.source.plan = generate(plan, expressions[0] as GeneratorCall, [column]);
    return column;
  }
}
