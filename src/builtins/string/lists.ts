// Functions of any number of texts.
import { ANSI_ADVICE } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Kernel, LazyKernel } from "../../plan/kernels.js";
import { ArrayType, type DataType, INT, STRING } from "../../types/data-type.js";
import { buildVector } from "../../vector/build.js";
import { scatter } from "../../vector/select.js";
import { joinTexts } from "../array/concat.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import { type CallSite, scalar, type ScalarBinding } from "../definition.js";
import { sameKind, TEXT_OR_BYTES } from "./operands.js";

const TEXTS = new ArrayType(STRING);

const concatWs: Kernel = ([separators, ...columns], length) =>
  buildVector(STRING, length, (row) => {
    const separator = separators.get(row) as string | null;
    if (separator === null) return null;
    const parts: string[] = [];
    for (const column of columns) {
      const value = column.get(row) as (string | null)[] | string | null;
      if (typeof value === "string") parts.push(value);
      else for (const part of value ?? []) if (part !== null) parts.push(part);
    }
    return joinTexts(parts, separator);
  });

function bindConcatWs({ name, args, settings }: CallSite): ScalarBinding {
  const coerced = args.map((arg, position) =>
    coerceArgument(arg, arg.type.kind === "array" ? TEXTS : STRING, { name, position, settings }),
  );
  return { type: STRING, args: coerced, nullable: args[0].nullable, kernel: concatWs };
}

/** Each choice is evaluated only on the rows that ask for it. */
function eltKernel(type: DataType, ansi: boolean): LazyKernel {
  return ([placeOperand, ...choices], length) => {
    const places = placeOperand();
    const askers = choices.map((): number[] => []);
    for (let row = 0; row < length; row++) {
      const place = places.get(row) as number | null;
      if (place !== null && place >= 1 && place <= choices.length) askers[place - 1].push(row);
      else if (place !== null && ansi) {
        const message = `elt was asked for choice ${place}, and has choices 1 to ${choices.length}. ${ANSI_ADVICE}`;
        throw new MullionError("INVALID_ARRAY_INDEX", message);
      }
    }
    const parts = askers.map((asking, index) => {
      const rows = Int32Array.from(asking);
      return { rows, vector: choices[index](rows) };
    });
    return scatter(type, length, parts);
  };
}

function bindElt({ args: [place, ...choices], settings }: CallSite): ScalarBinding {
  const { type, args } = sameKind(choices, settings);
  return { type, args: [place, ...args], nullable: true, lazyKernel: eltKernel(type, settings.ansi) };
}

export const listFunctions = [
  scalar({ name: "concat_ws", parameters: [STRING], rest: "any", bind: bindConcatWs }),
  scalar({ name: "elt", parameters: [INT, TEXT_OR_BYTES], rest: TEXT_OR_BYTES, bind: bindElt }),
];
