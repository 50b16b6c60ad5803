import { MullionError } from "../../errors/mullion-error.js";
import { replaceNodes } from "../../plan/expression-tree.js";
import type { Attribute, Expression, OuterReference } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import type { Found } from "../names/column-source.js";
import { columnFor } from "../operators.js";
import type { Binder } from "./binder.js";
import { holds } from "./clause-rules.js";

/** A value of the enclosing query, which the subquery knows as `parameter`. */
export interface Capture {
  readonly parameter: Attribute;
  readonly value: Expression;
}

export function outerReference(attribute: Attribute): OuterReference {
  return { kind: "outer", attribute, type: attribute.type, nullable: attribute.nullable };
}

/** Lets a subquery see the names of the clause that it stands in, and keeps track of those that it reads. */
export class Correlation {
  readonly captures: Capture[] = [];

  constructor(readonly binder: Binder) {}

  refer(column: Attribute): OuterReference {
    this.captures.push({ parameter: column, value: column });
    return outerReference({ ...column, name: this.binder.source.qualifiedName(column) });
  }

  find(parts: readonly string[]): Found<Expression> | undefined {
    const found = this.binder.findStart(parts);
    return found?.value.kind === "attribute" ? { ...found, value: this.refer(found.value) } : found;
  }

  /** An aggregate of nothing but the enclosing query's columns belongs to that query. */
  claimAggregate(bindAggregate: () => Expression): Expression {
    const before = this.captures.length;
    const call = bindAggregate();
    if (this.captures.length === before) return call;
    if (holds([call], (node) => node.kind === "attribute")) {
      throw new MullionError(
        "UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY",
        `${labelOf(call)} mixes the subquery's columns with those of the query around it. Aggregate each on its own.`,
      );
    }
    const read = new Map(this.captures.splice(before).map(({ parameter, value }) => [parameter.id, value]));
    const value = replaceNodes(call, (node) => (node.kind === "outer" ? read.get(node.attribute.id) : undefined));
    const parameter = columnFor(labelOf(value), value);
    this.captures.push({ parameter, value });
    return outerReference(parameter);
  }
}
