import { withinLimits } from "../errors/limits.js";
import { replaceNodes } from "./expression-tree.js";
import type { Attribute, Expression } from "./expression.js";
import { labelOf } from "./label.js";
import { inputsOf, sharedOperatorsOf } from "./plan-tree.js";
import type { Apply, Plan } from "./plan.js";

const MAX_LISTED = 25;
const MAX_EXPRESSION_LENGTH = 500;
/** Deeper operators are indented no further, or a long chain would print mostly spaces. */
const MAX_INDENT = 120;

function listOf<Item>(items: readonly Item[], textOf: (item: Item, index: number) => string): string {
  const texts = items.slice(0, MAX_LISTED).map(textOf);
  if (items.length > MAX_LISTED) texts.push(`... ${items.length - MAX_LISTED} more`);
  return `[${texts.join(", ")}]`;
}

/** Describes operators. Where different columns have one name, the later ones are numbered: `id`, `id#2`. */
class OperatorText {
  private readonly names = new Map<number, string>();
  private readonly uses = new Map<string, number>();

  of(plan: Plan): string {
    const columns = (): string => listOf(plan.output, (column) => this.column(column));
    switch (plan.kind) {
      case "scan": {
        const { description, schema } = plan.source;
        const bounded = [...new Set(plan.bounds?.map(({ column }) => schema.fields[column].name))];
        return `Scan ${description} ${columns()}${bounded.length === 0 ? "" : `, bounds on ${listOf(bounded, String)}`}`;
      }
      case "range":
        return `Range (${plan.start}, ${plan.end}, step ${plan.step}) ${columns()}`;
      case "project":
        return `Project ${this.definitions(plan.expressions, plan.output)}`;
      case "filter":
        return `Filter ${this.expression(plan.condition)}`;
      case "sort":
        return `${plan.limit === undefined ? "Sort" : `Top ${plan.limit}`} ${listOf(
          plan.keys,
          (key) =>
            `${this.expression(key.expression)} ${key.descending ? "DESC" : "ASC"} NULLS ${key.nullsFirst ? "FIRST" : "LAST"}`,
        )}`;
      case "limit":
        return `Limit ${plan.count === Infinity ? "all" : plan.count}${plan.offset === 0 ? "" : `, offset ${plan.offset}`}`;
      case "tail":
        return `Tail ${plan.count}`;
      case "sample":
        return `Sample ${plan.lowerBound} to ${plan.upperBound}${plan.withReplacement ? " with replacement" : ""}, seed ${plan.seed}`;
      case "aggregate":
        return `Aggregate ${this.definitions(plan.keys, plan.output)}, ${this.definitions(plan.aggregates, plan.output.slice(plan.keys.length))}`;
      case "expand":
        return `Expand ${listOf(plan.projections, (row) => listOf(row, (node) => this.expression(node)))}, ${columns()}`;
      case "distinct":
        return `Distinct ${listOf(plan.keys, (key) => this.column(key))}`;
      case "window": {
        const functions = this.definitions(plan.functions, plan.output.slice(plan.input.output.length));
        return `Window ${functions}${plan.rankLimit === undefined ? "" : `, top ${plan.rankLimit}`}`;
      }
      case "generate":
        return `Generate ${this.expression(plan.generator)}, ${columns()}`;
      case "join":
        return `Join ${plan.condition === undefined && plan.type === "inner" ? "cross" : plan.type}${this.condition(plan.condition)}`;
      case "apply":
        return this.subquery(plan);
      case "union":
        return `Union ${columns()}`;
      case "setOperation":
        return `${plan.operation === "except" ? "Except" : "Intersect"}${plan.all ? " all" : ""} ${columns()}`;
      case "recursion":
        return `Recursion ${columns()}`;
      case "recursionInput":
        return `RecursionInput ${columns()}`;
    }
  }

  private subquery({ use, condition, output, left }: Apply): string {
    const values = use.kind === "in" ? ` ${listOf(use.values, (value) => this.expression(value))}` : "";
    const result = use.kind === "lateral" ? "" : ` AS ${this.column(output[left.output.length])}`;
    return `${condition === undefined ? "Subquery" : "Join"} ${use.kind}${values}${result}${this.condition(condition)}`;
  }

  private condition(condition: Expression | undefined): string {
    return condition === undefined ? "" : `, ${this.expression(condition)}`;
  }

  private definitions(expressions: readonly Expression[], output: readonly Attribute[]): string {
    return listOf(expressions, (expression, index) => {
      const text = this.expression(expression);
      const name = this.column(output[index]);
      return text === name ? text : `${text} AS ${name}`;
    });
  }

  private column({ id, name }: Attribute): string {
    if (!this.names.has(id)) {
      const use = (this.uses.get(name) ?? 0) + 1;
      this.uses.set(name, use);
      this.names.set(id, use === 1 ? name : `${name}#${use}`);
    }
    return this.names.get(id) ?? name;
  }

  private expression(root: Expression): string {
    const named = replaceNodes(root, (node) => {
      if (node.kind === "outer") return { ...node.attribute, name: `outer(${this.column(node.attribute)})` };
      return node.kind === "attribute" ? { ...node, name: this.column(node) } : undefined;
    });
    const text = labelOf(named);
    return text.length > MAX_EXPRESSION_LENGTH ? `${text.slice(0, MAX_EXPRESSION_LENGTH)}...` : text;
  }
}

function linesOf(root: Plan): string[] {
  const shared = sharedOperatorsOf(root);
  const marks = new Map<Plan, number>();
  const text = new OperatorText();
  const lines: string[] = [];
  const pending = [{ plan: root, branch: "", indent: "" }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { plan, branch, indent } = next;
    const inputs = inputsOf(plan);
    if (marks.has(plan)) {
      lines.push(`${branch}Same as (${marks.get(plan)})`);
      continue;
    }
    if (shared.has(plan) && inputs.length > 0) marks.set(plan, marks.size + 1);
    lines.push(`${branch}${marks.has(plan) ? `(${marks.size}) ` : ""}${text.of(plan)}`);
    for (let index = inputs.length - 1; index >= 0; index--) {
      const isLast = index === inputs.length - 1;
      const deeper = indent.length < MAX_INDENT ? indent + (isLast ? "   " : ":  ") : indent;
      pending.push({ plan: inputs[index], branch: indent + (isLast ? "+- " : ":- "), indent: deeper });
    }
  }
  return lines;
}

/** The plan as a tree, an operator a line, each above its inputs. A shared subtree is written out once. */
export function explainPlan(plan: Plan): string {
  return withinLimits(() => linesOf(plan).join("\n"));
}
