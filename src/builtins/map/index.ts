import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { ArrayType, BOOLEAN, MapType, STRING, StructType } from "../../types/data-type.js";
import type { MapValue, Value } from "../../types/value.js";
import { arrayTypeOf, checkSought, type Elements, equalTo } from "../array/elements.js";
import { wrongArgumentCount } from "../bind-call.js";
import { unify } from "../coercion/common-type.js";
import { type Builtin, type CallSite, scalar, type ScalarBinding, typed } from "../definition.js";
import { entriesOf, entryFields, mapMaker, mapTypeOf, withKey } from "./entries.js";

function everyOther<T>(items: readonly T[], first: 0 | 1): T[] {
  return items.filter((_, index) => index % 2 === first);
}

function bindMap({ name, args, settings }: CallSite): ScalarBinding {
  if (args.length % 2 !== 0) throw wrongArgumentCount(name, "an even number of", args.length);
  const [keys, values] = [everyOther(args, 0), everyOther(args, 1)].map((side) => unify(name, side, settings));
  const make = mapMaker(keys.type, settings);
  return {
    args: keys.args.flatMap((key, index) => [key, values.args[index]]),
    type: new MapType(
      keys.type,
      values.type,
      values.args.some(({ nullable }) => nullable),
    ),
    nullable: false,
    rowWithNulls: (...items: Value[]) => make(everyOther(items, 0), everyOther(items, 1)),
  };
}

function bindFromArrays({ args, settings }: CallSite): ScalarBinding {
  const [keyArray, valueArray] = args.map(arrayTypeOf);
  const make = mapMaker(keyArray.elementType, settings);
  return {
    type: new MapType(keyArray.elementType, valueArray.elementType, valueArray.containsNull),
    row(keys: Elements, values: Elements) {
      if (keys.length === values.length) return make(keys, values);
      const message = `map_from_arrays needs as many values as keys, but has ${values.length} for ${keys.length}.`;
      throw new MullionError("KEY_VALUE_LENGTH_MISMATCH", message);
    },
  };
}

function bindFromEntries({ name, args: [array], settings }: CallSite): ScalarBinding {
  const { elementType, containsNull } = arrayTypeOf(array);
  if (elementType.kind !== "struct" || elementType.fields.length !== 2) {
    throw typeMismatch(`${name} takes an array of structs of a key and a value, not ${array.type.simpleString()}.`);
  }
  const [key, value] = elementType.fields;
  const make = mapMaker(key.dataType, settings);
  const side = (entries: Elements, index: number): Value[] => entries.map((entry) => (entry as Elements)[index]);
  return {
    type: new MapType(key.dataType, value.dataType, value.nullable),
    nullable: array.nullable || containsNull,
    row: (entries: Elements) => (entries.includes(null) ? null : make(side(entries, 0), side(entries, 1))),
  };
}

function bindConcat({ name, args, settings }: CallSite): ScalarBinding {
  const { args: maps, type: common } = unify(name, args, settings);
  const type = common.kind === "map" ? common : new MapType(STRING, STRING);
  const make = mapMaker(type.keyType, settings);
  const row = (...parts: MapValue[]): Value =>
    make(
      parts.flatMap(({ keys }) => keys),
      parts.flatMap(({ values }) => values),
    );
  return { args: maps, type, row };
}

function bindContainsKey(call: CallSite): ScalarBinding {
  checkSought(call);
  const row = ({ keys }: MapValue, wanted: Value): boolean => keys.some(equalTo(wanted));
  return { args: withKey(call, "numeric"), type: BOOLEAN, row };
}

function listing(name: string, elementOf: (type: MapType) => ArrayType, row: (map: MapValue) => Value): Builtin {
  return scalar({ name, parameters: ["map"], bind: ({ args }) => ({ type: elementOf(mapTypeOf(args[0])), row }) });
}

export const mapFunctions: readonly Builtin[] = [
  scalar({ name: "map", parameters: [], rest: "any", bind: bindMap }),
  scalar({ name: "map_from_arrays", parameters: ["array", "array"], bind: bindFromArrays }),
  scalar({ name: "map_from_entries", parameters: ["array"], bind: bindFromEntries }),
  scalar({ name: "map_concat", parameters: [], rest: typed("map"), bind: bindConcat }),
  scalar({ name: "map_contains_key", parameters: [typed("map"), "any"], bind: bindContainsKey }),
  listing(
    "map_keys",
    ({ keyType }) => new ArrayType(keyType),
    ({ keys }) => keys,
  ),
  listing(
    "map_values",
    ({ valueType }) => new ArrayType(valueType),
    ({ values }) => values,
  ),
  listing("map_entries", (type) => new ArrayType(new StructType(entryFields(type)), false), entriesOf),
];
