import type { MessageInitShape } from "@bufbuild/protobuf";
import { type DataType, STRING, VOID } from "../../types/data-type.js";
import { decimalText } from "../../types/decimal.js";
import { isAnsiInterval } from "../../types/type-families.js";
import type { CalendarInterval, Exact, MapValue, Value } from "../../types/value.js";
import type { Expression_LiteralSchema } from "../generated/spark/connect/expressions_pb.js";
import { call, cast, type ExpressionMessage } from "./messages.js";

type LiteralKind = MessageInitShape<typeof Expression_LiteralSchema>["literalType"];

const PLAIN_CASES = {
  boolean: "boolean",
  tinyint: "byte",
  smallint: "short",
  int: "integer",
  float: "float",
  double: "double",
  string: "string",
  binary: "binary",
  date: "date",
  year_month_interval: "yearMonthInterval",
} as const;

const LONG_CASES = {
  bigint: "long",
  timestamp: "timestamp",
  timestamp_ntz: "timestampNtz",
  day_time_interval: "dayTimeInterval",
} as const;

function atom(literalType: LiteralKind): ExpressionMessage {
  return { exprType: { case: "literal", value: { literalType } } };
}

/** An empty collection has no element to take its type from. */
function collection(name: string, items: ExpressionMessage[], type: DataType): ExpressionMessage {
  return items.length === 0 ? cast(call(name, []), type) : call(name, items);
}

function presentLiteral(value: Value, type: DataType): ExpressionMessage {
  switch (type.kind) {
    case "void":
      return atom({ case: "null", value: { kind: { case: "null", value: {} } } });
    case "decimal": {
      const { precision, scale } = type;
      return atom({ case: "decimal", value: { value: decimalText(value as Exact, scale), precision, scale } });
    }
    case "interval": {
      const { months, days, micros } = value as CalendarInterval;
      return atom({ case: "calendarInterval", value: { months, days, microseconds: BigInt(micros) } });
    }
    case "array":
      return collection(
        "array",
        (value as Value[]).map((element) => literalMessage(element, type.elementType)),
        type,
      );
    case "map": {
      const { keys, values } = value as MapValue;
      const items = keys.flatMap((key, i) => [
        literalMessage(key, type.keyType),
        literalMessage(values[i], type.valueType),
      ]);
      return collection("map", items, type);
    }
    case "struct":
      return call(
        "named_struct",
        type.fields.flatMap(({ name, dataType }, i) => [
          literalMessage(name, STRING),
          literalMessage((value as Value[])[i], dataType),
        ]),
      );
    case "bigint":
    case "timestamp":
    case "timestamp_ntz":
    case "day_time_interval":
      return atom({ case: LONG_CASES[type.kind], value: BigInt(value as Exact) });
    default:
      return atom({ case: PLAIN_CASES[type.kind], value } as LiteralKind);
  }
}

/** A constant of exactly this type. The protocol's NULL and its intervals carry too little of theirs, and are cast. */
export function literalMessage(value: Value, type: DataType): ExpressionMessage {
  if (value === null && type.kind !== "void") return cast(presentLiteral(null, VOID), type);
  return isAnsiInterval(type) ? cast(presentLiteral(value, type), type) : presentLiteral(value, type);
}
