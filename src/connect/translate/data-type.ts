import type { MessageInitShape } from "@bufbuild/protobuf";
import { unsupported } from "../../errors/common.js";
import * as types from "../../types/data-type.js";
import type { DataType as DataTypeMessage, DataTypeSchema } from "../generated/spark/connect/types_pb.js";

const ATOMS: Partial<Record<string, types.DataType>> = {
  null: types.VOID,
  boolean: types.BOOLEAN,
  byte: types.TINYINT,
  short: types.SMALLINT,
  integer: types.INT,
  long: types.BIGINT,
  float: types.FLOAT,
  double: types.DOUBLE,
  string: types.STRING,
  char: types.STRING,
  varChar: types.STRING,
  binary: types.BINARY,
  date: types.DATE,
  timestamp: types.TIMESTAMP,
  timestampNtz: types.TIMESTAMP_NTZ,
  calendarInterval: types.CALENDAR_INTERVAL,
};

const YEAR_MONTH_FIELDS = ["year", "month"] as const;

/** The type that the server describes. */
export function dataTypeOf(message: DataTypeMessage | undefined): types.DataType {
  const kind = message?.kind;
  switch (kind?.case) {
    case "decimal":
      return new types.DecimalType(kind.value.precision, kind.value.scale);
    case "yearMonthInterval": {
      const { startField = 0, endField = 1 } = kind.value;
      return new types.YearMonthIntervalType(YEAR_MONTH_FIELDS[startField], YEAR_MONTH_FIELDS[endField]);
    }
    case "dayTimeInterval": {
      const { startField = 0, endField = 3 } = kind.value;
      return new types.DayTimeIntervalType(types.DAY_TIME_FIELDS[startField], types.DAY_TIME_FIELDS[endField]);
    }
    case "array":
      return new types.ArrayType(dataTypeOf(kind.value.elementType), kind.value.containsNull);
    case "map":
      return new types.MapType(
        dataTypeOf(kind.value.keyType),
        dataTypeOf(kind.value.valueType),
        kind.value.valueContainsNull,
      );
    case "struct":
      return new types.StructType(
        kind.value.fields.map(
          ({ name, dataType, nullable }) => new types.StructField(name, dataTypeOf(dataType), nullable),
        ),
      );
    default: {
      const atom = ATOMS[kind?.case ?? ""];
      if (atom !== undefined) return atom;
      throw unsupported(`The type ${kind?.case ?? "of this column"}`, "Cast the column to string in cluster.sql.");
    }
  }
}

type TypeShape = MessageInitShape<typeof DataTypeSchema>;

function kindOf(type: types.DataType): TypeShape["kind"] {
  switch (type.kind) {
    case "decimal":
      return { case: "decimal", value: { precision: type.precision, scale: type.scale } };
    case "year_month_interval": {
      const [startField, endField] = [type.startField, type.endField].map((field) => YEAR_MONTH_FIELDS.indexOf(field));
      return { case: "yearMonthInterval", value: { startField, endField } };
    }
    case "day_time_interval": {
      const [startField, endField] = [type.startField, type.endField].map((field) =>
        types.DAY_TIME_FIELDS.indexOf(field),
      );
      return { case: "dayTimeInterval", value: { startField, endField } };
    }
    case "array":
      return { case: "array", value: { elementType: dataTypeMessage(type.elementType), containsNull: true } };
    case "map": {
      const [keyType, valueType] = [type.keyType, type.valueType].map(dataTypeMessage);
      return { case: "map", value: { keyType, valueType, valueContainsNull: true } };
    }
    case "struct": {
      const fields = type.fields.map(({ name, dataType }) => ({
        name,
        dataType: dataTypeMessage(dataType),
        nullable: true,
      }));
      return { case: "struct", value: { fields } };
    }
    default:
      return {
        case: Object.keys(ATOMS).find((name) => ATOMS[name]?.kind === type.kind),
        value: {},
      } as TypeShape["kind"];
  }
}

/** The target of a cast. Every nested value may be NULL in it, as Spark refuses a cast that promises otherwise. */
export function dataTypeMessage(type: types.DataType): TypeShape {
  return { kind: kindOf(type) };
}
