// Spark's types as Arrow's, and back.
import * as arrow from "@uwdata/flechette";
import { unsupported } from "../../errors/common.js";
import { MAX_PRECISION } from "../../types/atomic-types.js";
import * as types from "../../types/data-type.js";
import { parseDataType } from "../../types/ddl.js";
import { isAnsiInterval } from "../../types/type-families.js";

/** What is read of an Arrow type. Flechette and Apache Arrow agree on it, but for the names given in pairs. */
export interface ArrowType {
  readonly typeId: number;
  readonly bitWidth?: number;
  readonly signed?: boolean;
  readonly isSigned?: boolean;
  readonly stride?: number;
  readonly listSize?: number;
  readonly byteWidth?: number;
  readonly precision?: number;
  readonly scale?: number;
  readonly unit?: number;
  readonly timezone?: string | null;
  readonly children?: readonly ArrowField[] | null;
  readonly dictionary?: ArrowType;
  readonly indices?: ArrowType;
}

export interface ArrowField {
  readonly name: string;
  readonly type: ArrowType;
  readonly nullable: boolean;
  readonly metadata?: ReadonlyMap<string, string> | null;
}

/** Arrow's intervals have no start and end fields, so those travel in the field's metadata. */
const INTERVAL_KEY = "mullion.interval";

function toArrowType(type: types.DataType, timeZone: string): arrow.DataType {
  switch (type.kind) {
    case "void":
      return arrow.nullType();
    case "boolean":
      return arrow.bool();
    case "tinyint":
      return arrow.int8();
    case "smallint":
      return arrow.int16();
    case "int":
      return arrow.int32();
    case "bigint":
      return arrow.int64();
    case "float":
      return arrow.float32();
    case "double":
      return arrow.float64();
    case "decimal":
      return arrow.decimal128(type.precision, type.scale);
    case "string":
      return arrow.utf8();
    case "binary":
      return arrow.binary();
    case "date":
      return arrow.dateDay();
    case "timestamp":
    case "timestamp_ntz":
      return arrow.timestamp(arrow.TimeUnit.MICROSECOND, type.kind === "timestamp" ? timeZone : null);
    case "year_month_interval":
      return arrow.interval(arrow.IntervalUnit.YEAR_MONTH);
    case "day_time_interval":
      return arrow.duration(arrow.TimeUnit.MICROSECOND);
    case "interval":
      return arrow.interval(arrow.IntervalUnit.MONTH_DAY_NANO);
    case "array":
      return arrow.list(toArrowField(new types.StructField("element", type.elementType, type.containsNull), timeZone));
    case "map":
      return arrow.map(
        toArrowField(new types.StructField("key", type.keyType, false), timeZone),
        toArrowField(new types.StructField("value", type.valueType, type.valueContainsNull), timeZone),
      );
    case "struct":
      return arrow.struct(type.fields.map((field) => toArrowField(field, timeZone)));
  }
}

export function toArrowField({ name, dataType, nullable }: types.StructField, timeZone: string): arrow.Field {
  const metadata = isAnsiInterval(dataType) ? new Map([[INTERVAL_KEY, dataType.simpleString()]]) : undefined;
  return arrow.field(name, toArrowType(dataType, timeZone), nullable || dataType.kind === "void", metadata);
}

/** An unsigned type takes the next wider of Spark's. */
export function integerType(bitWidth: number, signed: boolean): types.DataType {
  const widths = [types.TINYINT, types.SMALLINT, types.INT, types.BIGINT, new types.DecimalType(20, 0)];
  const index = [8, 16, 32, 64].indexOf(bitWidth);
  if (index < 0) throw new Error(`There are no integers of ${bitWidth} bits.`);
  return widths[signed ? index : index + 1];
}

function fromArrowType(type: ArrowType, name: string): types.DataType {
  const { Type, IntervalUnit } = arrow;
  const children = type.children ?? [];
  const { precision = 0, scale = 0 } = type;
  if (type.dictionary !== undefined) return fromArrowType(type.dictionary, name);
  switch (type.typeId) {
    case Type.Null:
      return types.VOID;
    case Type.Bool:
      return types.BOOLEAN;
    case Type.Int:
      return integerType(type.bitWidth ?? 0, type.signed ?? type.isSigned ?? true);
    case Type.Float:
      return precision === arrow.Precision.DOUBLE ? types.DOUBLE : types.FLOAT;
    case Type.Decimal:
      if (precision > MAX_PRECISION || precision < 1 || scale < 0 || scale > precision) break;
      return new types.DecimalType(precision, scale);
    case Type.Utf8:
    case Type.LargeUtf8:
    case Type.Utf8View:
    case Type.Time:
      return types.STRING;
    case Type.Binary:
    case Type.LargeBinary:
    case Type.BinaryView:
    case Type.FixedSizeBinary:
      return types.BINARY;
    case Type.Date:
      return types.DATE;
    case Type.Timestamp:
      return type.timezone ? types.TIMESTAMP : types.TIMESTAMP_NTZ;
    case Type.Duration:
      return types.DAY_TIME_INTERVAL;
    case Type.Interval:
      return type.unit === IntervalUnit.YEAR_MONTH ? types.YEAR_MONTH_INTERVAL : types.CALENDAR_INTERVAL;
    case Type.List:
    case Type.LargeList:
    case Type.ListView:
    case Type.LargeListView:
    case Type.FixedSizeList:
      return new types.ArrayType(fromArrowField(children[0]).dataType);
    case Type.Map: {
      const [key, value] = (children[0].type.children ?? []).map(fromArrowField);
      return new types.MapType(key.dataType, value.dataType);
    }
    case Type.Struct:
      return new types.StructType(children.map(fromArrowField));
    case Type.RunEndEncoded:
      return fromArrowField(children[1]).dataType;
  }
  const typeName = Object.entries(Type).find(([, id]) => id === type.typeId)?.[0] ?? "unknown";
  throw unsupported(`The Arrow type (${typeName}) of the column "${name}"`, "Cast it to text before the exchange.");
}

/** Every field is nullable, since writers do not all keep to what they declare. */
export function fromArrowField({ name, type, metadata }: ArrowField): types.StructField {
  const dataType = fromArrowType(type, name);
  const noted = metadata?.get(INTERVAL_KEY);
  const declared = noted === undefined ? dataType : parseDataType(noted);
  return new types.StructField(name, isAnsiInterval(declared) && declared.kind === dataType.kind ? declared : dataType);
}
