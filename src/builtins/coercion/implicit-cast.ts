// The casts that fit an argument to a function's parameter.
import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Expression } from "../../plan/expression.js";
import type { Settings } from "../../settings/settings.js";
import {
  ArrayType,
  type DataType,
  DAY_TIME_INTERVAL,
  DecimalType,
  DOUBLE,
  INT,
  MapType,
  StructType,
  TIMESTAMP,
  VOID,
  YEAR_MONTH_INTERVAL,
} from "../../types/data-type.js";
import {
  isAtomic,
  isDatetime,
  isIntegral,
  isNumeric,
  isOrderable,
  isTimestamp,
  everyPart,
  sameShape,
  sameType,
} from "../../types/type-families.js";
import { castTo } from "../cast/cast.js";
import { decimalFor } from "../cast/rules.js";
import type { Choice, Parameter, TypeFamily } from "../definition.js";
import { canAssign } from "./assignment.js";

interface Family {
  readonly description: string;
  readonly accepts: (type: DataType) => boolean;
  /** What a NULL becomes. */
  readonly standard: DataType;
}

function kindFamily(description: string, standard: DataType): Family {
  return { description, accepts: (type) => type.kind === standard.kind, standard };
}

const FAMILIES: Record<TypeFamily, Family> = {
  any: { description: "any value", accepts: () => true, standard: VOID },
  lambda: { description: "a lambda", accepts: () => true, standard: VOID },
  orderable: { description: "of a type that has an order", accepts: isOrderable, standard: VOID },
  numeric: { description: "a number", accepts: isNumeric, standard: DOUBLE },
  integral: { description: "a whole number", accepts: isIntegral, standard: INT },
  anyTimestamp: { description: "a timestamp", accepts: isTimestamp, standard: TIMESTAMP },
  decimal: kindFamily("a decimal", new DecimalType(38, 18)),
  yearMonthInterval: kindFamily("a year-month interval", YEAR_MONTH_INTERVAL),
  dayTimeInterval: kindFamily("a day-time interval", DAY_TIME_INTERVAL),
  array: kindFamily("an array", new ArrayType(VOID)),
  map: kindFamily("a map", new MapType(VOID, VOID)),
  struct: kindFamily("a struct", new StructType()),
};

function reachesType(from: DataType, to: DataType, ansi: boolean): boolean {
  if (from.kind === "void" || sameType(from, to)) return true;
  if (from.kind === "string") return ansi ? isAtomic(to) : isNumeric(to) || isDatetime(to) || to.kind === "binary";
  if (ansi) return canAssign(from, to);
  if (!sameShape(from, to)) return from.kind !== "interval" && canAssign(from, to);
  return to.kind !== "struct" && everyPart(from, to, (part, target) => reachesType(part.type, target.type, ansi));
}

function reachFamily(from: DataType, family: TypeFamily): DataType | undefined {
  const { standard } = FAMILIES[family];
  if (from.kind === "void") return standard;
  if (from.kind === "string") return ["numeric", "decimal", "anyTimestamp"].includes(family) ? standard : undefined;
  if (family === "decimal") return isNumeric(from) ? decimalFor(from) : undefined;
  return family === "anyTimestamp" && from.kind === "date" ? standard : undefined;
}

function choicesOf(parameter: Parameter): readonly Choice[] {
  return typeof parameter === "object" && "choices" in parameter ? parameter.choices : [parameter].flat();
}

function coerces(parameter: Parameter, from: DataType): boolean {
  const isUncoerced = typeof parameter === "object" && "choices" in parameter;
  return !isUncoerced || (from.kind === "void" && parameter.takesUntypedNull);
}

/** The type that an argument of type `from` gets as this parameter, if it can be one. */
function implicitType(from: DataType, parameter: Parameter, settings: Settings): DataType | undefined {
  const choices = choicesOf(parameter);
  if (choices.some((to) => (typeof to === "string" ? FAMILIES[to].accepts(from) : sameType(from, to)))) return from;
  if (!coerces(parameter, from)) return undefined;
  for (const choice of choices) {
    if (typeof choice !== "string" && reachesType(from, choice, settings.ansi)) return choice;
    const reached = typeof choice === "string" ? reachFamily(from, choice) : undefined;
    if (reached !== undefined) return reached;
  }
  return undefined;
}

interface ArgumentPlace {
  readonly name: string;
  /** From 0. */
  readonly position: number;
  readonly settings: Settings;
}

export function coerceArgument(arg: Expression, parameter: Parameter, place: ArgumentPlace): Expression {
  const subject = (): string => `Argument ${place.position + 1} of ${place.name}`;
  if (arg.kind === "lambda" && parameter !== "lambda") {
    throw new MullionError("INVALID_LAMBDA_FUNCTION_CALL", `${subject()} cannot be a lambda.`);
  }
  if (parameter === "any") return arg;
  const type = implicitType(arg.type, parameter, place.settings);
  if (type !== undefined) return castTo(arg, type, place.settings);
  const wanted = choicesOf(parameter).map((to) =>
    typeof to === "string" ? FAMILIES[to].description : to.simpleString(),
  );
  const given = `${arg.kind === "attribute" ? `the column "${arg.name}"` : "it"} is ${arg.type.simpleString()}`;
  throw typeMismatch(`${subject()} must be ${wanted.join(" or ")}, but ${given}. Cast it, or pass another.`);
}
