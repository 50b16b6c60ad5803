import { remembering } from "../remembering.js";
import { Translation } from "./java/translate.js";

const NON_ASCII = /[^\0-\x7f]/;

/** A regular expression in Java's dialect, run by JavaScript's engine. */
export class JavaPattern {
  private readonly translation: Translation;
  private readonly expression: RegExp;
  /** JavaScript's number for each group, by the translation's name for it. */
  private readonly indexes = new Map<string, number>();
  private readonly groupIndexes: readonly number[];

  constructor(pattern: string) {
    this.translation = new Translation(pattern);
    // Numbered groups are faster than named ones.
    const source = this.translation.source
      .replace(/\(\?<(\w+)>/g, (_, name: string) => {
        this.indexes.set(name, this.indexes.size + 1);
        return "(";
      })
      .replace(/\\k<(\w+)>/g, (_, name: string) => `(?:\\${this.indexes.get(name) ?? 0})`);
    this.groupIndexes = Array.from({ length: this.groupCount + 1 }, (_, group) => this.indexes.get(`g${group}`) ?? 0);
    try {
      this.expression = new RegExp(source, this.translation.needsCaseFlag ? "giu" : "gu");
      // Engines compile at the first search, and only then find a pattern too large.
      this.expression.test("");
    } catch {
      throw this.translation.reader.invalid("is too large");
    }
  }

  get groupCount(): number {
    return this.translation.groupCount;
  }

  groupNumber(name: string): number | undefined {
    return this.translation.groupNames.get(name);
  }

  find(text: string, from = 0): RegExpExecArray | null {
    if (this.translation.needsCaseFlag && NON_ASCII.test(text)) {
      throw this.translation.reader.untranslatable("a backreference under (?i), on text outside ASCII,");
    }
    this.expression.lastIndex = from;
    return this.expression.exec(text);
  }

  *findAll(text: string): Generator<RegExpExecArray> {
    for (let match = this.find(text); match !== null;) {
      yield match;
      const end = match.index + match[0].length;
      const step = (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
      match = this.find(text, match[0] === "" ? end + step : end);
    }
  }

  /** The text of a group, which is empty if it took no part in the match. Group 0 is the whole match. */
  group(match: RegExpExecArray, group: number): string {
    const text = match.at(this.groupIndexes[group]);
    const doubt = this.translation.doubts.get(group);
    if (doubt === undefined || (doubt === "whenUnset" && text !== undefined)) return text ?? "";
    throw this.translation.reader.untranslatable(`reading group ${group}, which a repetition may have left empty,`);
  }
}

export const javaPattern = remembering((pattern) => new JavaPattern(pattern));
