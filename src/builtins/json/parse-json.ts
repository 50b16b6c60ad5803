// JSON as Spark's parser takes it. `JSON.parse` will not do: it rounds long numbers and drops repeated keys.
import { reserveHeap } from "../../errors/heap.js";
import { checkLimit } from "../../errors/limits.js";
import type { FormatOptions } from "../text-format/format-options.js";

/** An empty object, with its two lists. */
const NODE_BYTES = 128;

/** A number with a fraction, an exponent or more than 15 digits. Other numbers are held as they are. */
export class JsonNumber {
  constructor(
    readonly text: string,
    readonly isWhole: boolean,
  ) {}

  get value(): number {
    return Number(this.text.endsWith("INF") ? `${this.text.slice(0, -3)}Infinity` : this.text);
  }
}

/** An array, or, if it has `keys`, an object. `source` is its text as it was written. */
export class JsonContainer {
  constructor(
    readonly keys: readonly string[] | undefined,
    readonly values: readonly JsonNode[],
    readonly source: string,
  ) {}
}

export type JsonNode = null | boolean | number | string | JsonNumber | JsonContainer;
export type JsonObject = JsonContainer & { readonly keys: readonly string[] };
export type JsonArray = JsonContainer & { readonly keys: undefined };

export function isJsonObject(node: JsonNode | undefined): node is JsonObject {
  return node instanceof JsonContainer && node.keys !== undefined;
}

export function isJsonArray(node: JsonNode | undefined): node is JsonArray {
  return node instanceof JsonContainer && node.keys === undefined;
}

/** What is taken beyond standard JSON. */
export interface JsonSyntax {
  readonly comments?: boolean;
  readonly unquotedNames?: boolean;
  readonly singleQuotes?: boolean;
  readonly leadingZeros?: boolean;
  readonly anyEscape?: boolean;
  readonly controlCharacters?: boolean;
  readonly nonNumericNumbers?: boolean;
}

export function jsonSyntaxOf(options: FormatOptions): JsonSyntax {
  return {
    comments: options.flag("allowComments"),
    unquotedNames: options.flag("allowUnquotedFieldNames"),
    singleQuotes: options.flag("allowSingleQuotes", true),
    leadingZeros: options.flag("allowNumericLeadingZeros"),
    anyEscape: options.flag("allowBackslashEscapingAnyCharacter"),
    controlCharacters: options.flag("allowUnquotedControlChars"),
    nonNumericNumbers: options.flag("allowNonNumericNumbers", true),
  };
}

const ZERO = 0x30;
const FRACTION_AND_EXPONENT = /\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+/y;
const NON_NUMERIC = /NaN|[+-]?Infinity|[+-]INF/y;
const BARE_NAME = /[\p{L}\p{N}_$@#*+-]+/uy;
const COMMENT = /\/\/[^\n\r]*|\/\*[^]*?\*\//y;
const UNICODE_ESCAPE = /u[\da-fA-F]{4}/y;
const WORD = /(?:true|false|null)(?!\w)/y;
const ESCAPES: Partial<Record<string, string>> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  "/": "/",
  "\\": "\\",
  '"': '"',
};
const SHORT_NUMBER = 15;

/** Each method that reads a value gives undefined if the text is malformed, and leaves `offset` at the fault. */
export class JsonParser {
  offset = 0;

  constructor(
    private readonly text: string,
    private readonly syntax: JsonSyntax,
  ) {}

  /** Whether nothing but space is left. */
  atEnd(): boolean {
    return this.offset >= this.text.length || this.peek() === "";
  }

  value(depth = 0): JsonNode | undefined {
    const first = this.peek();
    if (first === "{" || first === "[") return this.container(first === "{", depth + 1);
    if (this.isQuote(first)) return this.string(first);
    if (first !== "t" && first !== "f" && first !== "n") return this.number();
    const word = this.match(WORD);
    return word === undefined ? undefined : word === "null" ? null : word === "true";
  }

  private container(isObject: boolean, depth: number): JsonContainer | undefined {
    checkLimit("valueNesting", depth);
    const start = this.offset++;
    const close = isObject ? "}" : "]";
    const keys: string[] | undefined = isObject ? [] : undefined;
    const values: JsonNode[] = [];
    if (!this.take(close)) {
      do {
        if (keys !== undefined) {
          const key = this.key();
          if (key === undefined || !this.take(":")) return undefined;
          keys.push(key);
        }
        const value = this.value(depth);
        if (value === undefined) return undefined;
        reserveHeap(NODE_BYTES);
        values.push(value);
      } while (this.take(","));
      if (!this.take(close)) return undefined;
    }
    return new JsonContainer(keys, values, this.text.slice(start, this.offset));
  }

  private key(): string | undefined {
    const first = this.peek();
    if (this.isQuote(first)) return this.string(first);
    return this.syntax.unquotedNames ? this.match(BARE_NAME) : undefined;
  }

  private string(quote: string): string | undefined {
    const { text } = this;
    const quoteCode = quote.charCodeAt(0);
    let result = "";
    let start = this.offset + 1;
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === quoteCode) {
        this.offset = at + 1;
        return result + text.slice(start, at);
      }
      if (code < 0x20 && !this.syntax.controlCharacters) return undefined;
      if (code === 0x5c) {
        this.offset = at + 1;
        const escaped = this.escape();
        if (escaped === undefined) return undefined;
        result += text.slice(start, at) + escaped;
        start = this.offset;
        at = start - 1;
      }
    }
    return undefined;
  }

  private escape(): string | undefined {
    const unicode = this.match(UNICODE_ESCAPE);
    if (unicode !== undefined) return String.fromCharCode(parseInt(unicode.slice(1), 16));
    const letter = this.text.charAt(this.offset++);
    const standsForItself = this.isQuote(letter) || (this.syntax.anyEscape === true && letter !== "u");
    return ESCAPES[letter] ?? (standsForItself ? letter : undefined);
  }

  private number(): JsonNode | undefined {
    const { text, offset: start } = this;
    const first = text[start] === "-" ? start + 1 : start;
    let at = first;
    let size = 0;
    for (let digit; (digit = text.charCodeAt(at) - ZERO) >= 0 && digit <= 9; at++) size = 10 * size + digit;
    if (at === first) {
      const word = this.syntax.nonNumericNumbers ? this.match(NON_NUMERIC) : undefined;
      return word === undefined ? undefined : new JsonNumber(word, false);
    }
    if (at > first + 1 && text[first] === "0" && !this.syntax.leadingZeros) return undefined;
    this.offset = at;
    const next = text.charAt(at);
    const isWhole = (next !== "." && next !== "e" && next !== "E") || !this.skip(FRACTION_AND_EXPONENT);
    if (isWhole && at - start <= SHORT_NUMBER) return first === start ? size : 0 - size;
    return new JsonNumber(text.slice(start, this.offset), isWhole);
  }

  private isQuote(character: string): boolean {
    return character === '"' || (character === "'" && this.syntax.singleQuotes === true);
  }

  /** Skips space and comments, and gives the next character. */
  private peek(): string {
    for (;;) {
      const next = this.text.charAt(this.offset);
      if (next === " " || next === "\n" || next === "\r" || next === "\t") this.offset++;
      else if (next !== "/" || !this.syntax.comments || !this.skip(COMMENT)) return next;
    }
  }

  private take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.offset++;
    return true;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  private match(pattern: RegExp): string | undefined {
    const start = this.offset;
    return this.skip(pattern) ? this.text.slice(start, this.offset) : undefined;
  }
}

/** The first value in the text, or undefined if there is none. As in Spark, what follows it is overlooked. */
export function parseJson(text: string, syntax: JsonSyntax): JsonNode | undefined {
  return new JsonParser(text, syntax).value();
}
