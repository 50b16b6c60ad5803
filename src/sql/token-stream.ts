import type { MullionError } from "../errors/mullion-error.js";
import { type Token, tokenize } from "./lexer.js";
import { errorAt } from "./syntax-error.js";
import { unservedConstruct } from "./unserved.js";

const SHOWN_TOKEN_LENGTH = 40;

/** A place in a text's tokens. It only moves forward, so that no input makes parsing slow. */
export class TokenStream {
  private readonly tokens: readonly Token[];
  /** For the index of each opening bracket, that of its partner. */
  private readonly closers = new Map<number, number>();
  private index = 0;

  constructor(readonly text: string) {
    this.tokens = tokenize(text);
    const open: number[] = [];
    this.tokens.forEach(({ key }, index) => {
      if (key === "(") open.push(index);
      else if (key === ")") this.closers.set(open.pop() ?? -1, index);
    });
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    return this.tokens[this.index < this.tokens.length - 1 ? this.index++ : this.index];
  }

  /** How far ahead the first token after a bracketed part stands, given how far ahead that part opens. */
  pastBrackets(ahead = 0): number {
    return (this.closers.get(this.index + ahead) ?? this.tokens.length) + 1 - this.index;
  }

  /** Whether these keywords or symbols come next, in this order. */
  at(...keys: string[]): boolean {
    return keys.every((key, ahead) => this.peek(ahead).key === key);
  }

  atEnd(ahead = 0): boolean {
    const { kind, key } = this.peek(ahead);
    return kind === "end" || key === ";";
  }

  /** Passes these keywords or symbols if all of them come next. */
  accept(...keys: string[]): boolean {
    const found = this.at(...keys);
    if (found) this.index += keys.length;
    return found;
  }

  /** Passes whichever of these keywords or symbols comes next, and gives it. */
  acceptAny<Key extends string>(...keys: Key[]): Key | undefined {
    return keys.find((key) => this.accept(key));
  }

  expect(...keys: string[]): void {
    for (const key of keys) this.expectAny(key);
  }

  expectAny<Key extends string>(...keys: Key[]): Key {
    const found = this.acceptAny(...keys);
    if (found === undefined)
      throw this.unexpected(keys.map((key) => (/^\w/.test(key) ? key : `"${key}"`)).join(" or "));
    return found;
  }

  /** One item or more, with commas between them. */
  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    return items;
  }

  bracketed<Content>(content: () => Content): Content {
    this.expect("(");
    const result = content();
    this.expect(")");
    return result;
  }

  bracketedList<Item>(item: () => Item): Item[] {
    return this.bracketed(() => this.list(item));
  }

  error(condition: string, message: string, token = this.peek()): MullionError {
    return errorAt(this.text, token.start, condition, message);
  }

  /** `feature` names valid Spark SQL that Mullion does not serve. */
  unsupported(feature: string, token = this.peek()): MullionError {
    return this.error("UNSUPPORTED_FEATURE", `${feature} is not supported.`, token);
  }

  unexpected(expected: string): MullionError {
    const construct = unservedConstruct((offset) => this.tokens[this.index + offset]?.key);
    if (construct !== undefined) return this.unsupported(construct);
    const { kind, start, end } = this.peek();
    const written = this.text.slice(start, Math.min(end, start + SHOWN_TOKEN_LENGTH));
    if (/^['"`]$/.test(written)) return this.error("PARSE_SYNTAX_ERROR", `The quote ${written} is never closed.`);
    const found = kind === "end" ? "the text ends" : `found "${written}"`;
    return this.error("PARSE_SYNTAX_ERROR", `Expected ${expected}, but ${found}.`);
  }
}
