// What a column can be, given all the cells that it has been shown.
import { widenInferred } from "../../builtins/text-format/widen.js";
import { BIGINT, type DataType, STRING, VOID } from "../../types/data-type.js";
import type { Zone } from "../../types/datetime/zone.js";
import type { QuickKind } from "../csv/quick-values.js";
import { codeTexts, type QuickColumn, quickKindOf, teachColumn } from "../csv/read-column.js";
import { kindOf } from "./header.js";
import type { MissingValues } from "./missing.js";
import type { Spelling } from "./spelling.js";
import type { TableChunk } from "./table-file.js";

/** A spelling that every cell so far keeps to, and the type that it gives them. */
export interface Candidate {
  readonly spelling: Spelling;
  readonly type: DataType;
}

/** A cell to point at in a message. */
export interface Witness {
  readonly text: string;
  readonly place: () => string;
}

export interface CellRules {
  readonly missing: MissingValues;
  readonly zone: Zone;
}

/** How many cells around a misfit tell whether it is the odd one out. */
const NEIGHBOURS = 50;

/** A double cannot hold every digit of a long whole number. */
function widen(left: DataType, right: DataType): DataType {
  const kinds = [left.kind, right.kind];
  return kinds.includes("decimal") && kinds.includes("double") ? STRING : widenInferred(left, right);
}

export function quickWay({ spelling, type }: Candidate, { zone, missing }: CellRules): QuickKind {
  const usual = quickKindOf(type, zone, missing.given ?? []);
  return spelling.quick?.(usual) ?? usual;
}

export class ColumnGuess {
  /** In order of preference. With none left, the column is text. */
  candidates: readonly Candidate[];
  /** The first cell that the first two candidates read differently. */
  disputed: Witness | undefined;
  /** The cell that made text of what are mostly numbers, dates or booleans. */
  oddCell: Witness | undefined;
  holdsCodes = false;
  private firstText: string | undefined;
  private isVaried = false;

  /** A column whose type is given never becomes text: a cell that fits no spelling is left to the cast. */
  constructor(
    spellings: readonly Spelling[],
    private readonly rules: CellRules,
    private readonly isTypeGiven: boolean,
  ) {
    this.candidates = spellings.map((spelling) => ({ spelling, type: VOID }));
  }

  /** Whether no cell has had a value. */
  get isEmpty(): boolean {
    return this.firstText === undefined;
  }

  /** A column of nothing but `F` or `N` is no more likely to be false than to be a sex or north. */
  get isOneLetter(): boolean {
    return !this.isVaried && /^[a-z]$/i.test(this.firstText ?? "");
  }

  observe(chunk: TableChunk, column: number): QuickColumn | undefined {
    const learner = {
      quick: this.quick(),
      learn: (cell: string, record: number) => {
        const [text, before] = [cell.trim(), this.candidates];
        if (this.rules.missing.isAmongValues(text)) return;
        this.take({ text, place: chunk.placeOf(record) });
        if (this.candidates !== before) learner.quick = this.quick();
        if (this.candidates.length === 0) this.becomeText(chunk, column, record, text);
      },
    };
    return teachColumn(chunk.records, column, learner);
  }

  private take(cell: Witness): void {
    this.firstText ??= cell.text;
    this.isVaried ||= cell.text !== this.firstText;
    const next: Candidate[] = [];
    const normals: string[] = [];
    for (const candidate of this.candidates) {
      const { spelling } = candidate;
      const normal = spelling.normalize(cell.text);
      const type = normal === undefined ? STRING : widen(candidate.type, spelling.typeOf(normal));
      if (normal === undefined || type === STRING) continue;
      next.push(type === candidate.type ? candidate : { spelling, type });
      normals.push(normal);
    }
    if (normals.length > 1 && normals.at(-1) !== normals.at(-2)) this.disputed ??= cell;
    const isSame = next.length === this.candidates.length && next.every((kept, i) => kept === this.candidates[i]);
    if (!isSame && (next.length > 0 || !this.isTypeGiven)) this.candidates = next;
  }

  private becomeText(chunk: TableChunk, column: number, record: number, text: string): void {
    const { records } = chunk;
    this.holdsCodes = codeTexts(records, column).texts.some((cell) => this.rules.missing.isCode(cell));
    const first = Math.max(record - NEIGHBOURS / 2, 0);
    const kinds = Array.from({ length: Math.min(NEIGHBOURS, records.length - first) }, (_, i) =>
      kindOf(records.cellText(first + i, column)?.trim()),
    );
    const [texts, missing] = ["text", "missing"].map((wanted) => kinds.filter((kind) => kind === wanted).length);
    // Digits that stay text, as 007 does, are meant to.
    const isOdd = kinds.length - texts - missing >= Math.max(3 * texts, 2) && !/^\+?\d+$/.test(text);
    if (isOdd) this.oddCell = { text, place: chunk.placeOf(record) };
  }

  /** The way past the cells that can teach nothing new. */
  private quick(): QuickKind | undefined {
    const ways = this.candidates.map(({ spelling, type }) =>
      quickWay({ spelling, type: type.kind === "decimal" ? BIGINT : type }, this.rules),
    );
    return ways.every((way) => way === ways[0]) ? ways.at(0) : "none";
  }
}
