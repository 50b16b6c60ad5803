// The offsets of a RANGE frame, which are measured along the order key.
import { bindCall } from "../../builtins/bind-call.js";
import { castTo } from "../../builtins/cast/cast.js";
import { canCast } from "../../builtins/cast/rules.js";
import { scalar } from "../../builtins/definition.js";
import { findBuiltin } from "../../builtins/registry.js";
import { internalError, typeMismatch } from "../../errors/common.js";
import type { Expression, SortKey } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import type { Settings } from "../../settings/settings.js";
import type { DataType } from "../../types/data-type.js";
import { isAnsiInterval, isNumeric, isTimestamp } from "../../types/type-families.js";
import { addExact } from "../../types/value.js";

/** Unlike `+`, keeps the scale at any precision, so that the sum compares with the key as it is. */
const ADD_UNSCALED = scalar({
  name: "+",
  parameters: ["any", "any"],
  bind: ({ args }) => ({ type: args[0].type, row: addExact }),
});

/** What offsets a key of this type takes, in words; undefined if it takes this one. */
function expectedOffset(key: DataType, offset: DataType, ansi: boolean): string | undefined {
  if (key.kind === "date") {
    const isDays = offset.kind === "int" || offset.simpleString() === "interval day";
    return isDays || offset.kind === "year_month_interval"
      ? undefined
      : "an int, or an interval of days, months or years";
  }
  if (isTimestamp(key)) {
    if (isAnsiInterval(offset) || offset.kind === "interval") return undefined;
    return "an interval, or order by unix_timestamp of it to count seconds";
  }
  if (!isNumeric(key) && !isAnsiInterval(key)) return "none: order by a number, a date or a timestamp, or count ROWS";
  return canCast(offset, key, ansi ? "ansi" : "legacy") ? undefined : `a value of type ${key.simpleString()}`;
}

/** The offset, in a type that can be added to the key. */
export function fitOffset(key: Expression, offset: Expression, settings: Settings): Expression {
  const expected = expectedOffset(key.type, offset.type, settings.ansi);
  if (expected !== undefined) {
    throw typeMismatch(
      `A RANGE frame along ${labelOf(key)} (${key.type.simpleString()}) cannot have an offset of type ` +
        `${offset.type.simpleString()}. It takes ${expected}.`,
    );
  }
  return key.type.kind === "date" || isTimestamp(key.type) ? offset : castTo(offset, key.type, settings);
}

/** The key, moved by the offset in the direction of the order. */
export function rangeTarget({ expression, descending }: SortKey, offset: Expression, settings: Settings): Expression {
  const call = (name: string, ...args: Expression[]): Expression => {
    const builtin = name === "+" && expression.type.kind === "decimal" ? ADD_UNSCALED : findBuiltin(name);
    if (builtin === undefined) throw internalError(`The operator ${name} is missing.`);
    return bindCall(builtin, { name, args, settings });
  };
  return call("+", expression, descending ? call("negative", offset) : offset);
}
