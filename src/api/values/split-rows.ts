// From the shapes that `createDataFrame` takes to one list of JavaScript values for each column.
import { checkLimit } from "../../errors/limits.js";
import { MullionError } from "../../errors/mullion-error.js";
import { describeValue, isList, wrongArgument } from "../arguments.js";
import { isMap } from "../object-kinds.js";
import { ColumnCollector, type RawColumn } from "./column-collector.js";
import { fieldOf, isRecord, isSequence } from "./read-value.js";

export interface RawColumns {
  readonly length: number;
  readonly columns: readonly RawColumn[];
  /** Absent when the rows were arrays or bare values. */
  readonly names?: readonly string[];
}

export function lengthMismatch(message: string): MullionError {
  return new MullionError("AXIS_LENGTH_MISMATCH", message);
}

function unlikeFirstRow(index: number, row: unknown, first: string): MullionError {
  const message = `Row ${index} is ${describeValue(row)}, where the first is ${first}. Give all rows one shape.`;
  return new MullionError("CANNOT_INFER_SCHEMA_FOR_TYPE", message);
}

/** The columns are all the keys of all the rows, in order of first appearance. */
function splitObjects(rows: readonly unknown[]): RawColumns {
  const names: string[] = [];
  const columns: ColumnCollector[] = [];
  const positions = new Map<string, number>();
  const positionOf = (name: string): number => {
    let position = positions.get(name);
    if (position === undefined) {
      positions.set(name, (position = names.push(name) - 1));
      checkLimit("inferredFields", names.length);
      checkLimit("inputValues", names.length * rows.length);
      columns.push(new ColumnCollector(rows.length));
    }
    return position;
  };
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] as Readonly<Record<string, unknown>> | null;
    if (typeof row !== "object" || row === null || isList(row)) throw unlikeFirstRow(index, row, "an object");
    // `for...in` reads an object's properties fastest, and most rows have the keys of the row before, in its order.
    let position = 0;
    for (const name in row) {
      if (name !== names[position]) position = positionOf(name);
      columns[position++].set(index, row[name]);
    }
    if (position === 0 && !isRecord(row)) throw unlikeFirstRow(index, row, "an object");
  }
  return { length: rows.length, columns: columns.map((each) => each.column()), names };
}

/** Each row is an array of `width` values, or, if the columns' `names` are known, an object or a Map. */
function splitByPosition(rows: readonly unknown[], width: number, names?: readonly string[]): RawColumns {
  const columns = Array.from({ length: width }, () => new ColumnCollector(rows.length));
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (isList(row)) {
      if (row.length !== width) throw lengthMismatch(`Row ${index} has ${row.length} values for ${width} columns.`);
      for (let position = 0; position < width; position++) columns[position].set(index, row[position]);
    } else if (names === undefined) {
      throw unlikeFirstRow(index, row, "an array");
    } else if (isRecord(row)) {
      for (let position = 0; position < width; position++) columns[position].set(index, fieldOf(row, names[position]));
    } else if (isMap(row)) {
      for (let position = 0; position < width; position++) columns[position].set(index, row.get(names[position]));
    } else if (width === 1) {
      columns[0].set(index, row);
    } else {
      throw wrongArgument(`Row ${index}`, "an object or an array", row);
    }
  }
  return { length: rows.length, columns: columns.map((each) => each.column()) };
}

/** Takes the columns called `names` if they are given, else all that the rows have. */
export function splitRows(rows: readonly unknown[], names?: readonly string[]): RawColumns {
  const [first] = rows;
  if (names !== undefined) return splitByPosition(rows, names.length, names);
  if (isList(first)) return splitByPosition(rows, first.length);
  return isRecord(first) ? splitObjects(rows) : { length: rows.length, columns: [rows] };
}

/** Takes the columns called `names` if they are given, else all. */
export function splitColumns(data: Readonly<Record<string, unknown>>, names = Object.keys(data)): RawColumns {
  const columns = names.map((name) => {
    const column = fieldOf(data, name);
    if (isSequence(column)) return column;
    throw wrongArgument(`In an object of columns, "${name}"`, "an array or a typed array", column);
  });
  const length = columns.at(0)?.length ?? 0;
  const odd = columns.findIndex((column) => column.length !== length);
  if (odd >= 0) {
    throw lengthMismatch(`Column "${names[odd]}" has ${columns[odd].length} values, and "${names[0]}" has ${length}.`);
  }
  checkLimit("heldRows", length);
  return { length, columns, names };
}
