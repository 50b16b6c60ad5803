import { typeMismatch } from "../../errors/common.js";
import type { Expression } from "../../plan/expression.js";
import type { Settings } from "../../settings/settings.js";
import { BOOLEAN, MapType } from "../../types/data-type.js";
import { valueKey } from "../../types/value-key.js";
import { MapValue } from "../../types/value.js";
import type { Elements } from "../array/elements.js";
import { castTo } from "../cast/cast.js";
import { mayGiveNull } from "../cast/rules.js";
import { commonType } from "../coercion/common-type.js";
import { type CallSite, scalar, type ScalarBinding, type ScalarFunction } from "../definition.js";
import { mapMaker, mapTypeOf } from "../map/entries.js";
import { bindMapping, collectionType, lambdaAt } from "./lambda.js";

function spread({ keys, values }: MapValue): Elements[] {
  return [keys, values];
}

function overEntries(name: string, bind: (call: CallSite, map: MapType) => ScalarBinding): ScalarFunction {
  return scalar({
    name,
    parameters: ["map", "lambda"],
    lambdaParameters(_position, [map], settings) {
      const { keyType, valueType, valueContainsNull } = collectionType(name, "map", map, settings);
      return [
        { type: keyType, nullable: false },
        { type: valueType, nullable: valueContainsNull },
      ];
    },
    bind: (call) => bind(call, mapTypeOf(call.args[0])),
  });
}

/** The types of the two maps of `map_zip_with`, once their keys have one type. */
function zippedTypes([left, right]: readonly (Expression | undefined)[], settings: Settings): MapType[] {
  const maps = [left, right].map((map) => collectionType("map_zip_with", "map", map, settings));
  const keyType = commonType(
    maps.map((map) => map.keyType),
    settings,
  );
  if (keyType === undefined || maps.some((map) => mayGiveNull(map.keyType, keyType, "legacy"))) {
    throw typeMismatch(`The keys of ${maps.join(" and ")} have no type in common. Cast one of the maps.`);
  }
  return maps.map(({ valueType, valueContainsNull }) => new MapType(keyType, valueType, valueContainsNull));
}

function alignByKey(...maps: MapValue[]): Elements[] {
  const keys = [...new Map(maps.flatMap((map) => map.keys).map((key) => [valueKey(key), key])).values()];
  const sides = maps.map((map) => new Map(map.keys.map((key, index) => [valueKey(key), map.values[index]])));
  return [keys, ...sides.map((side) => keys.map((key) => side.get(valueKey(key)) ?? null))];
}

function withNewValues(values: Elements, [keys]: readonly Elements[]): MapValue {
  return new MapValue(keys, values);
}

export const mapMappings = [
  overEntries("transform_keys", (call, { valueType, valueContainsNull }) => {
    const lambda = lambdaAt(call, 1, 2);
    const make = mapMaker(lambda.type, call.settings);
    const type = new MapType(lambda.type, valueType, valueContainsNull);
    return bindMapping(call, type, lambda, { spread, gather: (keys, [, values]) => make(keys, values) });
  }),
  overEntries("transform_values", (call, { keyType }) => {
    const lambda = lambdaAt(call, 1, 2);
    return bindMapping(call, new MapType(keyType, lambda.type, lambda.nullable), lambda, {
      spread,
      gather: withNewValues,
    });
  }),
  overEntries("map_filter", (call, type) =>
    bindMapping(call, type, lambdaAt(call, 1, 2, BOOLEAN), {
      spread,
      gather(kept, sides) {
        const [keys, values] = sides.map((side) => side.filter((_, index) => kept[index] === true));
        return new MapValue(keys, values);
      },
    }),
  ),
  scalar({
    name: "map_zip_with",
    parameters: ["map", "map", "lambda"],
    lambdaParameters(_position, args, settings) {
      const maps = zippedTypes(args, settings);
      return [
        { type: maps[0].keyType, nullable: false },
        ...maps.map((map) => ({ type: map.valueType, nullable: true })),
      ];
    },
    bind(call) {
      const lambda = lambdaAt(call, 2, 3);
      const types = zippedTypes(call.args, call.settings);
      const args = [...types.map((type, index) => castTo(call.args[index], type, call.settings)), lambda];
      const type = new MapType(types[0].keyType, lambda.type, lambda.nullable);
      return bindMapping({ ...call, args }, type, lambda, { spread: alignByKey, gather: withNewValues });
    },
  }),
];
