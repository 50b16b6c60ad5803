// Works out the name, the type and the reading of each column, from every row of the files.
import { valueCaster } from "../../builtins/cast/cast.js";
import { excerpt } from "../../builtins/text-format/malformed.js";
import { ValueFormats } from "../../builtins/text-format/value-formats.js";
import { MullionError } from "../../errors/mullion-error.js";
import { warn } from "../../errors/warn.js";
import { nameKey } from "../../settings/name-key.js";
import { type DataType, STRING, type StructType } from "../../types/data-type.js";
import { isDatetime, isNumeric } from "../../types/type-families.js";
import { columnNames } from "../csv/column-names.js";
import type { ColumnReader, QuickColumn } from "../csv/read-column.js";
import type { FormatContext } from "../file-format.js";
import { findField } from "../files/field-names.js";
import { type Candidate, type CellRules, ColumnGuess, quickWay } from "./column-guess.js";
import { DAY_FIRST, MONTH_FIRST, patternSpelling } from "./dates.js";
import type { CsvLayout } from "./layout.js";
import { MissingValues } from "./missing.js";
import { DECIMAL_COMMA, DECIMAL_POINT } from "./numbers.js";
import { BOOLEAN_WORDS, type Spelling } from "./spelling.js";
import type { TableChunk } from "./table-file.js";
import { chosenCandidate, provenMark } from "./verdict.js";

export interface PlannedColumn extends ColumnReader {
  readonly name: string;
  /** Two plans for a column that have the same basis read it alike. */
  readonly basis: Candidate | boolean;
}

export interface Draft {
  readonly column: PlannedColumn;
  readonly begun: QuickColumn | undefined;
}

interface OpenColumn {
  readonly name: string;
  readonly guess: ColumnGuess;
  readonly given: DataType | undefined;
  readonly separator: string;
  /** Whether it has had neither a name nor a filled cell, as the columns that a spreadsheet trails have not. */
  isBlank: boolean;
}

function spellingsOf({ options }: FormatContext, formats: ValueFormats): Spelling[] {
  const marks = { ".": [DECIMAL_POINT], ",": [DECIMAL_COMMA] };
  const orders = { true: [DAY_FIRST], false: [MONTH_FIRST] };
  const chosen = <Key extends string>(name: string, choices: Record<Key, Spelling[]>): Spelling[] => {
    const keys = Object.keys(choices) as Key[];
    return (options.text(name) === undefined ? keys : [options.choice(name, keys, keys[0])]).flatMap(
      (key) => choices[key],
    );
  };
  const pattern = patternSpelling(formats);
  return [...(pattern ? [pattern] : []), BOOLEAN_WORDS, ...chosen("decimal", marks), ...chosen("dayFirst", orders)];
}

function kindOfType(type: DataType): Spelling["kind"] | undefined {
  return isNumeric(type) ? "number" : isDatetime(type) ? "date" : undefined;
}

export class ColumnPlanner {
  private readonly columns = new Map<string, OpenColumn>();
  private readonly spellings: readonly Spelling[];
  private readonly rules: CellRules;

  /** `schema` gives the types of some columns: by name, or by position in a file without a header. */
  constructor(
    private readonly schema: StructType | undefined,
    private readonly context: FormatContext,
  ) {
    const { options, settings } = context;
    const formats = new ValueFormats(options, settings);
    const nullValue = options.text("nullValue");
    this.spellings = spellingsOf(context, formats);
    this.rules = { missing: new MissingValues(nullValue === undefined ? undefined : [nullValue]), zone: formats.zone };
  }

  /** The names of a file's columns. Files are matched up by them. */
  namesIn({ names, hasHeader }: CsvLayout): string[] {
    const given = hasHeader ? [] : (this.schema?.names ?? []);
    return columnNames(
      names.map((name, column) => given.at(column) ?? name),
      this.context.settings,
    );
  }

  /** Learns from a chunk of a file, and gives the way to read each of its columns as they now seem. */
  observe(layout: CsvLayout, chunk: TableChunk): Draft[] {
    const { records } = chunk;
    return this.namesIn(layout).map((name, position) => {
      const column = this.open(name, layout, position);
      const begun = column.guess.observe(chunk, position);
      for (let record = 0; column.isBlank && record < records.length; record++) {
        column.isBlank = records.extent(record) <= position;
      }
      const candidate = column.guess.isEmpty ? undefined : column.guess.candidates.at(0);
      return { column: this.planned(column, candidate), begun };
    });
  }

  finish(): PlannedColumn[] {
    const { settings } = this.context;
    const columns = [...this.columns.values()].filter((column) => !column.isBlank);
    const unknown = this.schema?.names.find((name) => !this.columns.has(nameKey(name, settings)));
    if (unknown !== undefined && columns.length > 0) {
      const names = columns.map(({ name }) => name).join(", ");
      throw new MullionError("UNRESOLVED_COLUMN", `The schema has "${unknown}", but the file's columns are ${names}.`);
    }
    const proven = provenMark(columns.map(({ guess }) => guess));
    return columns.map((column) => {
      const { name, guess, separator } = column;
      if (guess.oddCell !== undefined) {
        const cell = `${guess.oddCell.place()}, holds ${excerpt(guess.oddCell.text)}`;
        warn(`The column "${name}" is read as text, because ${cell}. Mend that cell, or name it in "nullValue".`);
      }
      return this.planned(column, chosenCandidate(name, guess, separator, proven));
    });
  }

  private open(name: string, { names, syntax }: CsvLayout, position: number): OpenColumn {
    const { options, settings } = this.context;
    let column = this.columns.get(nameKey(name, settings));
    if (column === undefined) {
      const given = findField(this.schema, name, settings)?.dataType;
      const infers = options.flag("inferSchema", true);
      const spellings = this.spellings.filter(({ kind }) =>
        given === undefined ? infers : kind === kindOfType(given),
      );
      const isBlank = given === undefined && names.slice(position).every((cell) => cell === "");
      const guess = new ColumnGuess(spellings, this.rules, given !== undefined);
      column = { name, guess, given, separator: syntax.separator, isBlank };
      this.columns.set(nameKey(name, settings), column);
    }
    return column;
  }

  private planned({ name, guess, given }: OpenColumn, candidate: Candidate | undefined): PlannedColumn {
    const { missing, zone } = this.rules;
    const type = given ?? candidate?.type ?? STRING;
    const { holdsCodes } = guess;
    const column = { name, type, zone, basis: candidate ?? holdsCodes };
    if (type.kind === "string") {
      return { ...column, quick: "none", parse: (text) => (missing.isInText(text, holdsCodes) ? null : text) };
    }
    const spelling = candidate?.spelling;
    const cast = valueCaster(STRING, type, "try", zone.id);
    const parse: ColumnReader["parse"] = (cell) => {
      const text = cell.trim();
      return missing.isAmongValues(text) ? null : (cast(spelling?.normalize(text) ?? text) ?? undefined);
    };
    return { ...column, quick: spelling ? quickWay({ spelling, type }, this.rules) : "none", parse };
  }
}
