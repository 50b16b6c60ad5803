// The one grammar of types. It yields their JSON form, so that the type classes can use it without a cycle.
import { unsupported } from "../errors/common.js";
import { checkLimit } from "../errors/limits.js";
import { MullionError } from "../errors/mullion-error.js";
import { DAY_TIME_FIELDS, YEAR_MONTH_FIELDS } from "./interval-types.js";
import type { FieldJson, TypeJson } from "./type-json.js";

const BLANKS = /\s+|--.*|\/\*[^]*?\*\//y;
const WORD = /[\p{L}\p{N}_]+/uy;
const QUOTED_NAME = /`[^`]*(?:``[^`]*)*`/y;
const QUOTED_TEXT = /'[^'\\]*(?:(?:\\[^]|'')[^'\\]*)*'|"[^"\\]*(?:(?:\\[^]|"")[^"\\]*)*"/y;
const DIGITS = /\d+/y;

const PLAIN_NAMES = /^(?:void|boolean|byte|short|integer|long|float|double|string|binary|date|timestamp_ntz)$/;
const SYNONYMS = new Map([
  ["tinyint", "byte"],
  ["smallint", "short"],
  ["int", "integer"],
  ["bigint", "long"],
  ["real", "float"],
  ["timestamp_ltz", "timestamp"],
]);
const INTERVAL_KINDS: readonly (readonly string[])[] = [YEAR_MONTH_FIELDS, DAY_TIME_FIELDS];

/** Reads types from `text`, moving `offset` to just after the last token taken. */
export class DdlReader {
  constructor(
    private readonly text: string,
    public offset = 0,
  ) {
    if (typeof text !== "string") {
      throw new MullionError("NOT_STR", `A type in DDL is text such as "id int", not a ${typeof text}.`);
    }
  }

  /** The whole text as `a int, b string`, or else as one type. If it is neither, the reading that got further fails. */
  wholeFieldsOrType(): TypeJson {
    try {
      return this.ended({ type: "struct", fields: this.fields(0) });
    } catch (fieldsError) {
      const reached = this.offset;
      this.offset = 0;
      try {
        return this.ended(this.type());
      } catch (typeError) {
        throw this.offset < reached ? fieldsError : typeError;
      }
    }
  }

  type(depth = 0): TypeJson {
    checkLimit("valueNesting", depth);
    const name = (this.take(WORD) ?? this.fail("a data type")).toLowerCase();
    if (name === "array" || name === "map" || name === "struct") return this.nestedType(name, depth + 1);
    if (name === "interval") return this.intervalType();
    if (name === "timestamp") return this.timestampType();
    const sizes = this.sizes();
    if (/^(?:decimal|dec|numeric)$/.test(name) && sizes.length <= 2) {
      return `decimal(${sizes.at(0) ?? 10},${sizes.at(1) ?? 0})`;
    }
    if (/^(?:char|character|varchar)$/.test(name)) {
      if (sizes.length === 1) return this.stringType();
      throw new MullionError("DATATYPE_MISSING_SIZE", `The type ${name} needs one length, as in ${name}(10).`);
    }
    if (/^(?:variant|time|geometry|geography)$/.test(name)) throw unsupported(`The data type ${name.toUpperCase()}`);
    if (sizes.length > 0 || !(PLAIN_NAMES.test(name) || SYNONYMS.has(name))) {
      const written = sizes.length > 0 ? `${name}(${sizes.join()})` : name;
      const message = `There is no data type "${written}". Use one such as int, double, string or array<int>.`;
      throw new MullionError("UNSUPPORTED_DATATYPE", message);
    }
    return name === "string" ? this.stringType() : (SYNONYMS.get(name) ?? name);
  }

  private nestedType(name: "array" | "map" | "struct", depth: number): TypeJson {
    if (!this.takeSymbol("<")) {
      const example = { array: "array<int>", map: "map<string, int>", struct: "struct<id: int>" }[name];
      throw new MullionError("INCOMPLETE_TYPE_DEFINITION", `The type ${name} must say what it holds: ${example}.`);
    }
    if (name === "array") return this.closed({ type: name, elementType: this.type(depth), containsNull: true });
    if (name === "struct") {
      return this.takeSymbol(">")
        ? { type: name, fields: [] }
        : this.closed({ type: name, fields: this.fields(depth) });
    }
    const keyType = this.type(depth);
    if (!this.takeSymbol(",")) this.fail('","');
    return this.closed({ type: name, keyType, valueType: this.type(depth), valueContainsNull: true });
  }

  private fields(depth: number): FieldJson[] {
    const fields: FieldJson[] = [];
    do {
      const name = this.take(QUOTED_NAME)?.slice(1, -1).replaceAll("``", "`") ?? this.take(WORD) ?? this.fail("a name");
      this.takeSymbol(":");
      const type = this.type(depth);
      const nullable = !this.takeWords("not", "null");
      fields.push({ name, type, nullable, metadata: this.takeWords("comment") ? { comment: this.quotedText() } : {} });
    } while (this.takeSymbol(","));
    return fields;
  }

  private quotedText(): string {
    const quoted = this.take(QUOTED_TEXT) ?? this.fail("text in quotes");
    const escapes = quoted.startsWith("'") ? /\\[^]|''/g : /\\[^]|""/g;
    return quoted.slice(1, -1).replace(escapes, (pair) => ({ "\\n": "\n", "\\t": "\t" })[pair] ?? pair[1]);
  }

  private intervalType(): string {
    for (const fields of INTERVAL_KINDS) {
      const start = fields.find((field) => this.takeWords(field));
      if (start === undefined) continue;
      if (!this.takeWords("to")) return `interval ${start}`;
      const end = fields.slice(fields.indexOf(start) + 1).find((field) => this.takeWords(field));
      return `interval ${start} to ${end ?? this.fail(`a unit smaller than ${start}`)}`;
    }
    return "interval";
  }

  private timestampType(): string {
    if (this.sizes().length > 0) throw unsupported("A timestamp type with a precision");
    if (this.takeWords("without", "time", "zone")) return "timestamp_ntz";
    this.takeWords("with", "local", "time", "zone");
    return "timestamp";
  }

  private stringType(): string {
    if (this.takeWords("collate") && !this.takeWords("utf8_binary")) throw unsupported("A collation");
    return "string";
  }

  private sizes(): number[] {
    const sizes: number[] = [];
    if (!this.takeSymbol("(")) return sizes;
    do sizes.push(Number(this.take(DIGITS) ?? this.fail("a whole number")));
    while (this.takeSymbol(","));
    return this.takeSymbol(")") ? sizes : this.fail('")"');
  }

  private closed(type: TypeJson): TypeJson {
    return this.takeSymbol(">") ? type : this.fail('">"');
  }

  private ended(type: TypeJson): TypeJson {
    return this.nextToken() === this.text.length ? type : this.fail("the end of the type");
  }

  private nextToken(): number {
    let start = (BLANKS.lastIndex = this.offset);
    while (BLANKS.test(this.text)) start = BLANKS.lastIndex;
    return start;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.nextToken();
    const token = pattern.exec(this.text)?.[0];
    if (token !== undefined) this.offset = pattern.lastIndex;
    return token;
  }

  private takeSymbol(symbol: string): boolean {
    const start = this.nextToken();
    if (this.text[start] !== symbol) return false;
    this.offset = start + 1;
    return true;
  }

  /** Takes all of the words or none. */
  private takeWords(...words: string[]): boolean {
    const before = this.offset;
    if (words.every((word) => this.take(WORD)?.toLowerCase() === word)) return true;
    this.offset = before;
    return false;
  }

  private fail(expected: string): never {
    const position = this.nextToken();
    const lines = this.text.slice(0, position).split("\n");
    const before = lines[lines.length - 1];
    const shown = before.slice(-60);
    const excerpt = shown + this.text.slice(position, position + 40).split("\n")[0];
    const place = `line ${lines.length}, column ${before.length + 1}`;
    const message = `Expected ${expected} at ${place}:\n${excerpt}\n${" ".repeat(shown.length)}^`;
    throw new MullionError("PARSE_SYNTAX_ERROR", message);
  }
}
