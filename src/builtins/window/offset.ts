// lag and lead.
import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { warn } from "../../errors/warn.js";
import { type Expression, literal } from "../../plan/expression.js";
import type { WindowKernel, WindowLayout } from "../../plan/kernels.js";
import { BOOLEAN, type DataType, DOUBLE, INT, VOID } from "../../types/data-type.js";
import { isIntegral, isNumeric, sameType } from "../../types/type-families.js";
import { nullMaskOf } from "../../vector/build.js";
import { concatVectors } from "../../vector/concat.js";
import { flaggedRows } from "../../vector/select.js";
import { NO_ROW, NumberVector } from "../../vector/vector.js";
import { countsBefore } from "../aggregate/framed/kept-rows.js";
import { castTo } from "../cast/cast.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import { constantArgument } from "../constant-argument.js";
import { type CallSite, type WindowFunction, windowFunction } from "../definition.js";
import { constantValue, isFoldable } from "../evaluate.js";
import { ignoresNulls } from "./arguments.js";

const MAX_OFFSET = 2 ** 31 - 1;

function shiftedRows({ length, partitionStarts }: WindowLayout, shift: number): Int32Array {
  const rows = new Int32Array(length);
  for (let partition = 1; partition < partitionStarts.length; partition++) {
    const start = partitionStarts[partition - 1];
    const end = partitionStarts[partition];
    for (let row = start; row < end; row++)
      rows[row] = shift >= start - row && shift < end - row ? row + shift : NO_ROW;
  }
  return rows;
}

/** As `shiftedRows`, counting only the rows that are not NULL. */
function shiftedPresentRows({ length, partitionStarts }: WindowLayout, shift: number, nulls: Uint8Array): Int32Array {
  const present = flaggedRows(nulls, 0);
  const before = countsBefore(present, length);
  const rows = new Int32Array(length);
  for (let partition = 1; partition < partitionStarts.length; partition++) {
    const start = partitionStarts[partition - 1];
    const end = partitionStarts[partition];
    for (let row = start; row < end; row++) {
      const index = shift < 0 ? before[row] + shift : before[row + 1] - 1 + shift;
      rows[row] = index >= before[start] && index < before[end] ? present[index] : NO_ROW;
    }
  }
  return rows;
}

/** As taking `shiftedRows`, by copying the whole column along and mending the edge of each partition. */
function shiftNumbers(
  { values, nulls }: NumberVector,
  { length, partitionStarts }: WindowLayout,
  shift: number,
  fallback: number | null,
): NumberVector {
  const distance = Math.min(Math.abs(shift), length);
  const [from, to] = shift < 0 ? [0, distance] : [distance, 0];
  const shifted = new Float64Array(length);
  const shiftedNulls = nulls === undefined && fallback !== null ? undefined : new Uint8Array(length);
  shifted.set(values.subarray(from, length - to), to);
  if (nulls !== undefined) shiftedNulls?.set(nulls.subarray(from, length - to), to);
  for (let partition = 1; partition < partitionStarts.length; partition++) {
    const edge = Math.min(distance, partitionStarts[partition] - partitionStarts[partition - 1]);
    const first = shift < 0 ? partitionStarts[partition - 1] : partitionStarts[partition] - edge;
    for (let row = first; row < first + edge; row++) {
      shifted[row] = fallback ?? 0;
      if (shiftedNulls !== undefined) shiftedNulls[row] = +(fallback === null);
    }
  }
  return new NumberVector(shifted, shiftedNulls?.indexOf(1) === -1 ? undefined : shiftedNulls);
}

function shiftKernel(type: DataType, shift: number, ignoreNulls: boolean): WindowKernel {
  return ([values, , defaults], layout) => {
    const nulls = ignoreNulls && shift !== 0 ? nullMaskOf(values) : undefined;
    const fallback = defaults.kind === "constant" ? defaults.value : undefined;
    if (values.kind === "number" && nulls === undefined && (fallback === null || typeof fallback === "number")) {
      return shiftNumbers(values, layout, shift, fallback);
    }
    const rows = nulls === undefined ? shiftedRows(layout, shift) : shiftedPresentRows(layout, shift, nulls);
    if (fallback === null) return values.take(rows);
    const isConstant = fallback !== undefined;
    for (let row = 0; row < rows.length; row++) {
      if (rows[row] === NO_ROW) rows[row] = rows.length + (isConstant ? 0 : row);
    }
    return concatVectors(type, [values, isConstant ? defaults.slice(0, 1) : defaults]).take(rows);
  };
}

function restriction(message: string): MullionError {
  return new MullionError("DLI_RESTRICTION", `${message} Setting "mullion.dialect" to "spark" lifts this restriction.`);
}

/** Spark takes only an int. DLI takes any number or a string, and truncates it. */
function bindOffset({ name, args: [, offset], settings }: CallSite): { offset: Expression; rows: number } {
  const argument = `The offset of ${name}`;
  const isNumber = isNumeric(offset.type) || offset.type.kind === "string";
  const value = isNumber ? (constantArgument(name, "offset", castTo(offset, DOUBLE, settings)) as number | null) : null;
  if (value === null || Number.isNaN(value)) throw typeMismatch(`${argument} must be a number of rows, and not NULL.`);
  if (settings.dli && value < 0) throw restriction(`${argument} is ${value}, and DLI takes no negative offset.`);
  const rows = Math.max(-MAX_OFFSET, Math.min(value, MAX_OFFSET)) | 0;
  return { offset: offset.type.kind === "int" ? offset : literal(rows, INT), rows };
}

function warnIfTruncated({ name, args: [value, , fallback], settings }: CallSite): void {
  if (!isIntegral(value.type) || !isNumeric(fallback.type) || !isFoldable(fallback)) return;
  const number = constantValue(castTo(fallback, DOUBLE, settings)) as number | null;
  if (number === null || Number.isInteger(number)) return;
  warn(
    `The default ${number} of ${name} loses its fraction, as in Spark, because the column is of type ` +
      `${value.type.simpleString()}. Declare it a double in the schema argument of createDataFrame, or cast it.`,
  );
}

function bindDefault(call: CallSite): Expression {
  const { name, args, settings } = call;
  const [{ type }, , fallback] = args;
  if (settings.dli && fallback.type.kind !== "void" && !sameType(fallback.type, type)) {
    const types = `${fallback.type.simpleString()}, and DLI demands the expression's type, ${type.simpleString()}`;
    throw restriction(`The default of ${name} is of type ${types}.`);
  }
  warnIfTruncated(call);
  return coerceArgument(fallback, type, { name, position: 2, settings });
}

function offsetFunction(name: string, direction: 1 | -1): WindowFunction {
  return windowFunction({
    name,
    parameters: ["any", "any", "any", BOOLEAN],
    required: 1,
    takesIgnoreNulls: true,
    label: (args) => `${name}(${args.slice(0, 3).join(", ")})`,
    bind(written) {
      const [value, writtenOffset = literal(1, INT), writtenDefault = literal(null, VOID), ...flag] = written.args;
      const call = { ...written, args: [value, writtenOffset, writtenDefault] };
      const { offset, rows } = bindOffset(call);
      const fallback = bindDefault(call);
      return {
        args: [value, offset, fallback, ...flag],
        type: value.type,
        nullable: value.nullable || fallback.nullable,
        kernel: shiftKernel(value.type, (direction * rows) | 0, ignoresNulls(written, 3)),
      };
    },
  });
}

export const offsetFunctions = [offsetFunction("lag", -1), offsetFunction("lead", 1)];
