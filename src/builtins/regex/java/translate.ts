// Java's regular expressions as JavaScript's. Where the two engines would part ways, this says so.
import { checkLimit } from "../../../errors/limits.js";
import { anchor, dot, LINE_BREAK } from "./anchors.js";
import { characterClass } from "./character-classes.js";
import { PatternReader } from "./pattern-reader.js";

interface Fragment {
  readonly source: string;
  readonly canBeEmpty: boolean;
  /** Whether some part tries the empty match before a longer one. */
  readonly prefersEmpty?: boolean;
}

/**
 * When JavaScript's capture of a group may not be Java's. JavaScript forgets a capture at each new round of a
 * repetition ("whenUnset"); it takes no empty last round, and it reads a lookbehind backwards ("always").
 */
type Doubt = "whenUnset" | "always";

const QUANTIFIER = /([*+?])|\{(\d+)(,(\d*))?\}/y;
const FLAG_CHANGE = /\?([idmsuxU]*)(?:-([idmsuxU]*))?([:)])/y;

/** Every group in `source` is named: `g1` for Java's first, `a1` for one that only makes something atomic. */
export class Translation {
  readonly reader: PatternReader;
  readonly source: string;
  readonly groupNames = new Map<string, number>();
  readonly doubts = new Map<number, Doubt>();
  groupCount = 0;
  /** Only JavaScript's flag `i`, which is for a whole pattern, can make a backreference overlook case. */
  needsCaseFlag = false;
  private heedsCase = false;
  /** The groups that have certainly matched by this point, in the order in which they closed. */
  private readonly certain: number[] = [];
  private atomicCount = 0;
  private repetitionCount = 0;
  private depth = 0;

  constructor(pattern: string) {
    this.reader = new PatternReader(pattern);
    this.source = this.alternatives().source;
    if (this.reader.peek() !== "") throw this.reader.invalid("has a ) that nothing opened");
    if (this.needsCaseFlag && this.heedsCase) throw this.reader.untranslatable("a backreference under a partial (?i)");
  }

  private alternatives(): Fragment {
    checkLimit("patternNesting", ++this.depth);
    const certainBefore = this.certain.length;
    const branches = [this.sequence()];
    while (this.reader.accept("|")) {
      this.certain.length = certainBefore;
      branches.push(this.sequence());
    }
    if (branches.length > 1) this.certain.length = certainBefore;
    this.depth--;
    return {
      source: branches.map((branch) => branch.source).join("|"),
      canBeEmpty: branches.some((branch) => branch.canBeEmpty),
      prefersEmpty: branches.some((branch, i) => branch.prefersEmpty || (branch.canBeEmpty && i < branches.length - 1)),
    };
  }

  private sequence(): Fragment {
    const parts: Fragment[] = [];
    while (!["", "|", ")"].includes(this.reader.peek())) parts.push(this.repetition());
    const canBeEmpty = parts.every((part) => part.canBeEmpty);
    const prefersEmpty = canBeEmpty && parts.some((part) => part.prefersEmpty);
    return { source: parts.map((part) => part.source).join(""), canBeEmpty, prefersEmpty };
  }

  private repetition(): Fragment {
    const [firstGroup, certainBefore] = [this.groupCount + 1, this.certain.length];
    const atom = this.atom();
    const match = this.reader.match(QUANTIFIER);
    if (match === null) return atom;
    const [min, max] = this.bounds(match);
    const isLazy = this.reader.accept("?");
    const isPossessive = !isLazy && this.reader.accept("+");
    if (max > 1) {
      if (atom.prefersEmpty && min < max) throw this.reader.untranslatable("repeating a part that prefers to be empty");
      const everyRound = new Set(this.certain.slice(certainBefore));
      for (let group = firstGroup; group <= this.groupCount; group++) {
        if (atom.canBeEmpty && min < max) this.doubts.set(group, "always");
        else if (!everyRound.has(group) && !this.doubts.has(group)) this.doubts.set(group, "whenUnset");
      }
    }
    if (min === 0) this.certain.length = certainBefore;
    if (min < max) this.repetitionCount++;
    let source = `(?:${atom.source}){${min},${max === Infinity ? "" : max}}${isLazy ? "?" : ""}`;
    // JavaScript's `?` never takes an empty match, as Java's does.
    if (min === 0 && max === 1 && atom.canBeEmpty) source = isLazy ? `(?:|${atom.source})` : `(?:${atom.source}|)`;
    const canBeEmpty = min === 0 || atom.canBeEmpty;
    if (isPossessive) return { source: this.atomic(source), canBeEmpty };
    return { source, canBeEmpty, prefersEmpty: atom.prefersEmpty || (isLazy && canBeEmpty) };
  }

  private bounds(quantifier: RegExpExecArray): [min: number, max: number] {
    const [, symbol = "", least, comma = "", most] = quantifier;
    if (symbol !== "") return [symbol === "+" ? 1 : 0, symbol === "?" ? 1 : Infinity];
    const [min, max] = [Number(least), comma === "" ? Number(least) : most === "" ? Infinity : Number(most)];
    if (max < min || (max === Infinity ? min : max) >= 2 ** 31)
      throw this.reader.invalid(`has the range ${quantifier[0]}`);
    return [min, max];
  }

  /** A lookahead never gives back what it took, and the backreference then consumes it. */
  private atomic(source: string): string {
    const name = `a${++this.atomicCount}`;
    return `(?=(?<${name}>${source}))\\k<${name}>`;
  }

  private atom(): Fragment {
    const { reader } = this;
    if (reader.accept("(")) return this.group();
    if (reader.accept(".")) return { source: dot(reader), canBeEmpty: false };
    if (reader.accept("\\R")) return { source: LINE_BREAK, canBeEmpty: false };
    // Java reads a count that follows nothing as repeating the empty text.
    const position = anchor(reader) ?? (reader.match(/(?=\{\d+(?:,\d*)?\})/y) ? "" : undefined);
    if (position !== undefined) return { source: position, canBeEmpty: true };
    if ("*+?{".includes(reader.peek())) throw reader.invalid(`has a stray ${reader.peek()}: put a backslash before it`);
    if (reader.accept("\\b{g}")) throw reader.untranslatable("\\b{g}");
    const reference = this.backreference();
    if (reference !== undefined) return { source: reference, canBeEmpty: true };
    this.heedsCase ||= !reader.has("i");
    return { source: characterClass(reader), canBeEmpty: false };
  }

  private backreference(): string | undefined {
    const { reader } = this;
    const match = reader.match(/\\(?:([1-9])|k<([a-zA-Z][a-zA-Z\d]*)>)/y);
    if (match === null) return undefined;
    let group = match.at(2) === undefined ? Number(match[1]) : this.groupNames.get(match[2]);
    if (group === undefined) throw reader.invalid(`has no group named ${match[2]}`);
    while (
      match.at(1) !== undefined &&
      /\d/.test(reader.peek()) &&
      group * 10 + Number(reader.peek()) <= this.groupCount
    ) {
      group = group * 10 + Number(reader.next());
    }
    // Java fails on a group that did not match, where JavaScript matches the empty text.
    if (!this.certain.includes(group) || this.doubts.has(group)) {
      throw reader.untranslatable("a backreference to a group that may not have matched");
    }
    if (reader.has("i")) this.needsCaseFlag = true;
    else this.heedsCase = true;
    return `\\k<g${group}>`;
  }

  /** From after the opening bracket. */
  private group(): Fragment {
    const { reader } = this;
    const outerFlags = reader.flags;
    const change = reader.match(FLAG_CHANGE);
    if (change !== null) {
      const [on, off] = [change[1], change.at(2) ?? ""].map((letters) => letters.replace("U", "Uu"));
      reader.flags = [...new Set(outerFlags + on)].filter((flag) => !off.includes(flag)).join("");
      if (change[3] === ")" && reader.match(/[*+?]/y)) throw reader.invalid("repeats a flag");
      if (change[3] === ")") return { source: "", canBeEmpty: true };
    }
    const fragment = change === null ? this.groupBody() : this.alternatives();
    if (!reader.accept(")")) throw reader.invalid("has a ( that is never closed");
    reader.flags = outerFlags;
    return { ...fragment, source: `(?:${fragment.source})` };
  }

  private groupBody(): Fragment {
    const { reader } = this;
    const lookaround = reader.match(/\?<?[=!]/y)?.[0];
    if (lookaround !== undefined) return { source: this.lookaround(lookaround), canBeEmpty: true };
    if (reader.accept("?>")) {
      const { source, canBeEmpty } = this.alternatives();
      return { source: this.atomic(source), canBeEmpty };
    }
    const name = reader.match(/\?<([a-zA-Z][a-zA-Z\d]*)>/y)?.[1];
    const group = ++this.groupCount;
    if (name !== undefined && this.groupNames.has(name)) throw reader.invalid(`has two groups named ${name}`);
    if (name !== undefined) this.groupNames.set(name, group);
    const inner = this.alternatives();
    this.certain.push(group);
    return { ...inner, source: `(?<g${group}>${inner.source})` };
  }

  private lookaround(opening: string): string {
    const { groupCount, repetitionCount } = this;
    const certainBefore = this.certain.length;
    const { source } = this.alternatives();
    if (opening.endsWith("!")) this.certain.length = certainBefore;
    if (opening.includes("<")) {
      if (source.includes("\\k<"))
        throw this.reader.untranslatable("an atomic part or a backreference in a lookbehind");
      const varies = this.repetitionCount > repetitionCount;
      for (let group = groupCount + 1; varies && group <= this.groupCount; group++) this.doubts.set(group, "always");
    }
    return `(${opening}${source})`;
  }
}
