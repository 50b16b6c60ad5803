// Turns terms into expressions, under the names that one clause can see.
import { castTo } from "../../builtins/cast/cast.js";
import { bindExtraction } from "../../builtins/struct/extraction.js";
import { checkLimit } from "../../errors/limits.js";
import { MullionError } from "../../errors/mullion-error.js";
import {
  type Attribute,
  type Expression,
  type GeneratorCall,
  literal,
  type SortKey,
  textLiteral,
} from "../../plan/expression.js";
import type { SelectRelation } from "../../plan/relation.js";
import { callTerm, type FrameColumnTerm, type SortTerm, type Term, type TypedTextTerm } from "../../plan/term.js";
import type { Settings } from "../../settings/settings.js";
import { typedTemporalLiteral } from "../../types/datetime/literals.js";
import { literalLabel } from "../../types/literal-text.js";
import type { Context } from "../context.js";
import type { ColumnSource, Found } from "../names/column-source.js";
import { findFrameColumn, findSuccessor, foreignColumn } from "../names/frame-column.js";
import { unresolvedColumn } from "../names/matching.js";
import { bindFunction, bindUserFunction } from "./calls.js";
import { Correlation } from "./correlation.js";
import { bindOver } from "./over.js";
import { bindSubquery } from "./subquery.js";

export type Lookup = (parts: readonly string[]) => Found | undefined;

/** What a clause sees besides the columns of its source. */
export interface Scope {
  /** In place of the source's columns. */
  readonly lookup?: Lookup;
  /** In place of `lookup`, in the arguments of an aggregate. */
  readonly lookupInAggregate?: Lookup;
  /** The parameters of the enclosing lambdas, innermost first. */
  readonly variables?: readonly (readonly [name: string, parameter: Attribute])[];
  readonly windows?: SelectRelation["windows"];
  /** The enclosing query, if an aggregate of its columns may stand here. */
  readonly aggregatesFor?: Correlation;
  /** Plans a generator that acts as a column, and gives that column. */
  readonly generate?: (generator: GeneratorCall) => Attribute;
}

/** The functions that need no brackets, unless a column has their name. */
const BRACKETLESS = new Map([
  ...["current_date", "current_timestamp", "current_time", "current_user", "session_user", "user"].map(
    (name) => [name, name] as const,
  ),
  ["grouping__id", "grouping_id"],
]);

function bindTypedText({ text, type }: TypedTextTerm, { timeZone }: Settings): Expression {
  const keyword = type.kind === "date" || type.kind === "timestamp_ntz" ? type.kind : "timestamp";
  const { value } = typedTemporalLiteral(keyword, text, timeZone);
  return { ...literal(value, type), label: literalLabel(value, type, timeZone) };
}

export class Binder {
  readonly settings: Settings;

  constructor(
    readonly context: Context,
    readonly source: ColumnSource,
    readonly scope: Scope = {},
    private readonly progress = { depth: 0, size: 0 },
  ) {
    this.settings = context.settings;
  }

  within(changes: Scope): Binder {
    return new Binder(this.context, this.source, { ...this.scope, ...changes }, this.progress);
  }

  bind(term: Term): Expression {
    if (term.kind === "literal") return term;
    const { progress } = this;
    if (progress.depth === 0) progress.size = 0;
    checkLimit("expressionNesting", ++progress.depth);
    checkLimit("expressionSize", ++progress.size);
    const expression = term.kind === "call" ? bindFunction(term, this) : this.bindOther(term);
    progress.depth--;
    return expression;
  }

  bindSortKey({ child, descending, nullsFirst }: SortTerm): SortKey {
    return { expression: this.bind(child), descending, nullsFirst };
  }

  /** What a name starts with, in this query or one around it. */
  findStart(parts: readonly string[]): Found<Expression> | undefined {
    const { variables, lookup } = this.scope;
    const variable = variables?.find(([name]) => this.source.sameName(name, parts[0]));
    if (variable !== undefined) return { value: variable[1], fields: parts.slice(1) };
    return (lookup ? lookup(parts) : this.source.find(parts)) ?? this.context.surroundings.outer?.find(parts);
  }

  findName(parts: readonly string[]): Expression | undefined {
    const found = this.findStart(parts);
    return found && this.extract(found);
  }

  private extract({ value, fields }: Found<Expression>): Expression {
    return fields.reduce((child, field) => bindExtraction(child, textLiteral(field), this.settings), value);
  }

  private bindName(parts: readonly string[]): Expression {
    const found = this.findName(parts);
    if (found !== undefined) return found;
    const functionName = parts.length === 1 ? BRACKETLESS.get(parts[0].toLowerCase()) : undefined;
    if (functionName !== undefined) return bindFunction(callTerm(functionName), this);
    const { source } = this;
    const known = source.columns.flatMap((column) =>
      parts.length > 1 ? [column.name, source.qualifiedName(column)] : column.name,
    );
    throw unresolvedColumn(parts, known);
  }

  private bindFrameColumn(term: FrameColumnTerm): Expression {
    const value = findFrameColumn(this.source, term) ?? findSuccessor(this.source, term);
    if (value === undefined) throw foreignColumn(term);
    return this.extract({ value, fields: term.fields ?? [] });
  }

  private bindOther(term: Exclude<Term, { kind: "literal" | "call" }>): Expression {
    switch (term.kind) {
      case "name":
        return this.bindName(term.parts);
      case "frameColumn":
        return this.bindFrameColumn(term);
      case "typedText":
        return bindTypedText(term, this.settings);
      case "cast":
        return castTo(this.bind(term.child), term.type, this.settings, {
          explicit: true,
          mode: term.try ? "try" : undefined,
        });
      case "extract":
        return bindExtraction(this.bind(term.child), this.bind(term.key), this.settings);
      case "alias":
        return this.bind(term.child);
      case "userFunction":
        return bindUserFunction(term.definition, term.args, this);
      case "window":
        return bindOver(term, this);
      case "subquery":
        return bindSubquery(term, this);
      case "star":
        throw new MullionError(
          "INVALID_USAGE_OF_STAR_OR_REGEX",
          "* can stand only in a select list, or for a function's arguments. Name a column here.",
        );
      case "sort":
        throw new MullionError(
          "INVALID_SORT_ORDER",
          "A sort direction belongs in an ordering. Leave out asc() or desc() here.",
        );
      case "lambda":
        throw new MullionError(
          "INVALID_LAMBDA_FUNCTION_CALL",
          "A lambda can only be passed to a function that takes one, such as transform.",
        );
    }
  }
}
