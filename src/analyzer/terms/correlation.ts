import { outerReference } from "../../plan/correlation.js";
import { replaceNodes } from "../../plan/expression-tree.js";
import type { Attribute, Expression, OuterReference } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import type { Found } from "../names/column-source.js";
import { columnFor } from "../operators.js";
import type { Binder } from "./binder.js";
import { holds, unsupportedSubquery } from "./clause-rules.js";

/** A value of the enclosing query, which the subquery knows as `parameter`. */
export interface Capture {
  readonly parameter: Attribute;
  readonly value: Expression;
}

/** Lets a subquery see the names of the clause that it stands in, and keeps track of those that it reads. */
export class Correlation {
  readonly captures: Capture[] = [];

  constructor(readonly binder: Binder) {}

  refer(column: Attribute): OuterReference {
    this.captures.push({ parameter: column, value: column });
    const qualifier = this.binder.source.relation.qualifiers?.get(column.id) ?? [];
    return outerReference({ ...column, name: [...qualifier, column.name].join(".") });
  }

  /** As in Spark, a name reaches neither an alias of the select list around it, nor a query further out. */
  find(parts: readonly string[]): Found<Expression> | undefined {
    const { scope, source } = this.binder;
    const found = scope.lookupInAggregate ? scope.lookupInAggregate(parts) : source.find(parts);
    return found && { ...found, value: this.refer(found.value) };
  }

  /** In WHERE, an aggregate of nothing but the enclosing query's columns belongs to that query. */
  claimAggregate(bindAggregate: () => Expression): Expression {
    const before = this.captures.length;
    const call = bindAggregate();
    if (this.captures.length === before) return call;
    if (holds([call], (node) => node.kind === "attribute")) {
      throw unsupportedSubquery(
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
