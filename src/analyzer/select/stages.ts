import { referencesOf } from "../../plan/expression-tree.js";
import type { Attribute, Expression, GeneratorCall, SortKey } from "../../plan/expression.js";
import { extend, project } from "../../plan/operators.js";
import type { Plan } from "../../plan/plan.js";
import { generate, sort, where } from "../operators.js";
import { holds, isWindow } from "../terms/clause-rules.js";
import { liftSubqueries } from "../terms/subquery.js";
import { planWindows } from "../window/plan-windows.js";
import type { Item } from "./select-list.js";

/** Stacks the operators of one query. Each item of its select list is computed just before something reads it. */
export class Stages {
  constructor(
    private plan: Plan,
    /** The items not yet computed, by the ids of their columns. */
    private readonly pending = new Map<number, Item>(),
  ) {}

  filter(condition: Expression): this {
    const [ready] = this.prepare([condition]);
    this.plan = where(this.plan, ready);
    return this;
  }

  sort(keys: readonly SortKey[]): this {
    const ready = this.prepare(keys.map((key) => key.expression));
    this.plan = sort(
      this.plan,
      keys.map((key, index) => ({ ...key, expression: ready[index] })),
    );
    return this;
  }

  /** Adds the rows of the generators, which windows in the same list then see. */
  generateAll(): this {
    for (const item of this.pending.values()) if (item.value.kind === "generator") this.compute([item]);
    return this;
  }

  computeAll(): this {
    for (const item of [...this.pending.values()]) this.computeInputsOf([item.value]);
    this.compute([...this.pending.values()]);
    return this;
  }

  /** The plan, with just these columns. */
  finish(output: readonly Attribute[]): Plan {
    for (const item of [...this.pending.values()]) this.computeInputsOf([item.value]);
    if (this.pending.size === 0 && output === this.plan.output) return this.plan;
    const ids = [...this.pending.keys()];
    const ready = this.prepare([...this.pending.values()].map((item) => item.value));
    const values = new Map(ids.map((id, index) => [id, ready[index]]));
    return project(
      this.plan,
      output.map((column) => values.get(column.id) ?? column),
      output,
    );
  }

  private compute(items: readonly Item[]): void {
    for (const { columns } of items) for (const { id } of columns) this.pending.delete(id);
    const values = this.prepare(items.map((item) => item.value));
    const columns = items.flatMap((item) => item.columns);
    this.plan =
      values.at(0)?.kind === "generator"
        ? generate(this.plan, values[0] as GeneratorCall, columns)
        : extend(this.plan, values, columns);
  }

  private computeInputsOf(expressions: readonly Expression[]): void {
    if (this.pending.size === 0) return;
    for (const expression of expressions) {
      for (const id of referencesOf(expression)) {
        const item = this.pending.get(id);
        if (item !== undefined) this.compute([item]);
      }
    }
  }

  /** Plans what the expressions need, and gives them back free of subqueries and windows. */
  private prepare(expressions: readonly Expression[]): readonly Expression[] {
    this.computeInputsOf(expressions);
    const early = liftSubqueries(this.plan, expressions, ({ args }) => !holds(args, isWindow));
    const windowed = planWindows(early.plan, early.expressions);
    const late = liftSubqueries(windowed.plan, windowed.expressions);
    this.plan = late.plan;
    return late.expressions;
  }
}
