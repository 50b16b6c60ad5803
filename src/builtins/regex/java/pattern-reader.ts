import { unsupported } from "../../../errors/common.js";
import { MullionError } from "../../../errors/mullion-error.js";

const COMMENT = /(?:[ \t-\r]|#[^\n\r]*)+/y;
const SHOWN_LENGTH = 200;

/** A place in a Java pattern, with the flags that hold there. */
export class PatternReader {
  /** The letters of the inline flags that are on. */
  flags = "";
  private offset = 0;
  private readonly text: string;

  constructor(private readonly pattern: string) {
    // `\Q…\E` may stand anywhere, so it is spelled out first.
    this.text = pattern.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (match, quoted: string | undefined) =>
      quoted === undefined ? match : quoted.replace(/[^]/gu, (character) => `\\x{${hexCode(character)}}`),
    );
  }

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** The next character that counts, or "" at the end. */
  peek(): string {
    if (this.has("x")) this.matchHere(COMMENT);
    const code = this.text.codePointAt(this.offset);
    return code === undefined ? "" : String.fromCodePoint(code);
  }

  next(): string {
    const character = this.peek();
    this.offset += character.length;
    return character;
  }

  /** Passes what a sticky expression matches at the next character that counts. */
  match(expression: RegExp): RegExpExecArray | null {
    this.peek();
    return this.matchHere(expression);
  }

  accept(text: string): boolean {
    this.peek();
    const found = this.text.startsWith(text, this.offset);
    if (found) this.offset += text.length;
    return found;
  }

  invalid(fault: string): MullionError {
    return new MullionError("INVALID_PARAMETER_VALUE", `The regular expression ${this.shown()} ${fault}.`);
  }

  /** For what Java takes, and JavaScript would match otherwise. */
  untranslatable(construct: string): MullionError {
    return unsupported(`In the regular expression ${this.shown()}, ${construct}`, "Write the pattern without it.");
  }

  private shown(): string {
    return `"${this.pattern.slice(0, SHOWN_LENGTH)}"`;
  }

  private matchHere(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.offset;
    const match = expression.exec(this.text);
    if (match !== null) this.offset = expression.lastIndex;
    return match;
  }
}

function hexCode(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16);
}
