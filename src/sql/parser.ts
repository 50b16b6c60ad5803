import { checkLimit } from "../errors/limits.js";
import type { Relation } from "../plan/relation.js";
import type { Term } from "../plan/term.js";
import { TokenStream } from "./token-stream.js";

/** What `?` and `:name` stand for. */
export type SqlArguments = readonly Term[] | ReadonlyMap<string, Term>;

/** The rules that every other rule may lead back to. Handing them in keeps the grammar's files free of cycles. */
interface Grammar {
  expression(parser: Parser): Term;
  value(parser: Parser): Term;
  query(parser: Parser): Relation;
}

/** What the grammar's rules share while they read one text. */
export class Parser extends TokenStream {
  private depth = 0;
  private positionalCount = 0;

  constructor(
    text: string,
    private readonly grammar: Grammar,
    readonly args: SqlArguments = [],
  ) {
    super(text);
  }

  expression(): Term {
    return this.nested(() => this.grammar.expression(this));
  }

  /** An expression with no logic or predicate outside brackets. */
  value(): Term {
    return this.nested(() => this.grammar.value(this));
  }

  query(): Relation {
    return this.nested(() => this.grammar.query(this));
  }

  /** Every rule that can reach itself goes through here, so that deep input is an error and not a stack overflow. */
  nested<Result>(rule: () => Result): Result {
    checkLimit("sqlNesting", ++this.depth);
    const result = rule();
    this.depth--;
    return result;
  }

  atParameter(ahead = 0): boolean {
    const { key } = this.peek(ahead);
    return key === "?" || (key === ":" && this.peek(ahead + 1).kind === "word");
  }

  /** Reads `?` or `:name`. Its value is a term already, and is never read as SQL. */
  parameter(): Term {
    const marker = this.next();
    const name = marker.key === ":" ? this.next().text : undefined;
    const { args } = this;
    let value: Term | undefined;
    if (name === undefined) value = "get" in args ? undefined : args[this.positionalCount++];
    else value = "get" in args ? args.get(name) : undefined;
    if (value !== undefined) return value;
    const advice = name === undefined ? "an array with a value for each ?" : `an object with the key "${name}"`;
    throw this.error(
      "UNBOUND_SQL_PARAMETER",
      `This parameter has no value. Pass ${advice} after the SQL text.`,
      marker,
    );
  }
}
