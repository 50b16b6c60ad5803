// Making a map from its entries, and finding one.
import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Expression } from "../../plan/expression.js";
import type { Settings } from "../../settings/settings.js";
import { type DataType, MapType, StructField } from "../../types/data-type.js";
import { isOrderable } from "../../types/type-families.js";
import { valueKey, type ValueKey } from "../../types/value-key.js";
import { textOf } from "../../types/value-text.js";
import { MapValue, type Value } from "../../types/value.js";
import { equalTo, meetingType } from "../array/elements.js";
import { castTo } from "../cast/cast.js";
import type { Reach } from "../coercion/common-type.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import type { CallSite, ScalarBinding } from "../definition.js";

const DUPLICATE_POLICY = "spark.sql.mapKeyDedupPolicy";

/** The type of an argument whose parameter is "map". */
export function mapTypeOf(argument: Expression): MapType {
  return argument.type as MapType;
}

export function entryFields({ keyType, valueType, valueContainsNull }: MapType): StructField[] {
  return [new StructField("key", keyType, false), new StructField("value", valueType, valueContainsNull)];
}

export function entriesOf({ keys, values }: MapValue): Value[][] {
  return keys.map((key, index) => [key, values[index]]);
}

type MapMaker = (keys: readonly Value[], values: readonly Value[]) => MapValue;

/** Makes maps with keys of this type, refusing a NULL key and, unless the settings say otherwise, a repeated one. */
export function mapMaker(keyType: DataType, settings: Settings): MapMaker {
  if (!isOrderable(keyType) && keyType.kind !== "interval") {
    throw typeMismatch(`A map's key cannot be of type ${keyType.simpleString()}.`);
  }
  const lastWins = settings.get(DUPLICATE_POLICY)?.toUpperCase() === "LAST_WIN";
  return (keys, values) => {
    const places = new Map<ValueKey, number>();
    const [keptKeys, keptValues]: Value[][] = [[], []];
    keys.forEach((key, index) => {
      if (key === null)
        throw new MullionError("NULL_MAP_KEY", "A map's key cannot be NULL. Filter it out or replace it.");
      const place = places.get(valueKey(key));
      if (place === undefined) places.set(valueKey(key), keptKeys.push(key === 0 ? 0 : key) - 1);
      else if (!lastWins) {
        const message = `The key ${textOf(keyType, settings.timeZone, "cast")(key)} stands twice in a map.`;
        throw new MullionError(
          "DUPLICATED_MAP_KEY",
          `${message} To keep the last, set "${DUPLICATE_POLICY}" to LAST_WIN.`,
        );
      }
      keptValues[place ?? keptValues.length] = values[index];
    });
    return new MapValue(keptKeys, keptValues);
  };
}

function valueUnder({ keys, values }: MapValue, key: Value): Value {
  return values[keys.findIndex(equalTo(key))] ?? null;
}

/** Casts a map and a key, the call's two arguments, to one type of key. */
export function withKey(call: CallSite, reach?: Reach): Expression[] {
  const [map, key] = call.args;
  const { keyType, valueType, valueContainsNull } = mapTypeOf(map);
  const shared = meetingType(call, [keyType, key.type], reach);
  return [
    castTo(map, new MapType(shared, valueType, valueContainsNull), call.settings),
    castTo(key, shared, call.settings),
  ];
}

/** `map[key]`, which is NULL for a key that the map lacks. */
export function bindMapLookup({ name, args: [map, key], settings }: CallSite): ScalarBinding {
  const { keyType, valueType } = mapTypeOf(map);
  const args = [map, coerceArgument(key, keyType, { name, position: 1, settings })];
  return { args, type: valueType, nullable: true, row: valueUnder };
}
