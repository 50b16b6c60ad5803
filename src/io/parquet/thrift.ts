import { deserializeTCompactProtocol } from "hyparquet/src/thrift.js";
import { utf8Text } from "../../types/bytes.js";

export interface Cursor {
  readonly view: DataView;
  offset: number;
}

/** A Thrift struct, read by field number. A field of another type than is asked for counts as absent. */
export class ThriftFields {
  constructor(private readonly fields: Readonly<Record<string, unknown>>) {}

  static read(cursor: Cursor): ThriftFields {
    return new ThriftFields(deserializeTCompactProtocol(cursor));
  }

  number(id: number): number | undefined {
    const value = this.field(id);
    return typeof value === "number" || typeof value === "bigint" ? Number(value) : undefined;
  }

  /** A field that the format requires, and that cannot be negative. */
  count(id: number): number {
    const value = this.number(id);
    if (value === undefined || value < 0) throw new Error("Its metadata is damaged.");
    return value;
  }

  flag(id: number, fallback = false): boolean {
    const value = this.field(id);
    return typeof value === "boolean" ? value : fallback;
  }

  bytes(id: number): Uint8Array | undefined {
    const value = this.field(id);
    return value instanceof Uint8Array ? value : undefined;
  }

  text(id: number): string | undefined {
    const bytes = this.bytes(id);
    return bytes && utf8Text(bytes);
  }

  struct(id: number): ThriftFields | undefined {
    const value = this.field(id);
    return typeof value === "object" ? new ThriftFields(value as Record<string, unknown>) : undefined;
  }

  structs(id: number): ThriftFields[] {
    const value = this.field(id);
    return Array.isArray(value) ? value.map((item) => new ThriftFields(item as Record<string, unknown>)) : [];
  }

  private field(id: number): unknown {
    return this.fields[`field_${id}`];
  }
}
