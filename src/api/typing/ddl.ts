// Reads data types at compile time, from their classes or their DDL text. What it cannot follow is `unknown`.
import type { Decimal } from "../column-types.js";

type Space = " " | "\n" | "\t" | "\r";
type Trim<S extends string> = S extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : S;

interface NamedTypes {
  boolean: boolean;
  tinyint: number;
  byte: number;
  smallint: number;
  short: number;
  int: number;
  integer: number;
  bigint: number;
  long: number;
  float: number;
  real: number;
  double: number;
  decimal: Decimal;
  dec: Decimal;
  numeric: Decimal;
  string: string;
  char: string;
  varchar: string;
  binary: Uint8Array;
  date: Date;
  timestamp: Date;
  timestamp_ltz: Date;
  timestamp_ntz: Date;
  interval: string;
  year_month_interval: string;
  day_time_interval: string;
  void: null;
}

type Count<S extends string, Mark extends string, Seen extends 0[] = []> = S extends `${string}${Mark}${infer Rest}`
  ? Count<Rest, Mark, [...Seen, 0]>
  : Seen["length"];

type IsBalanced<S extends string> = [Count<S, "<">, Count<S, "(">] extends [Count<S, ">">, Count<S, ")">]
  ? true
  : false;

/** Splits at the commas that stand outside brackets. */
type Split<S extends string, Open extends string = "", Done extends string[] = []> = S extends `${infer A},${infer B}`
  ? IsBalanced<`${Open}${A}`> extends true
    ? Split<B, "", [...Done, Trim<`${Open}${A}`>]>
    : Split<B, `${Open}${A},`, Done>
  : [...Done, Trim<`${Open}${S}`>];

type Before<S extends string, Mark extends string> = S extends `${infer Head}${Mark}${string}` ? Head : S;
type FirstWord<S extends string> = Before<Before<Before<Before<Before<Before<S, " ">, "\t">, "\n">, "(">, "<">, ":">;

type NestedType<Kind extends string, Inner extends string> = Kind extends "array"
  ? (TypeOfText<Inner> | null)[]
  : Kind extends "struct"
    ? RowOfText<Inner>
    : Split<Inner> extends [infer Key extends string, infer Value extends string]
      ? Map<TypeOfText<Key>, TypeOfText<Value> | null>
      : unknown;

type TypeOfText<S extends string> = string extends S
  ? unknown
  : Trim<S> extends `${infer Kind}<${infer Inner}`
    ? Inner extends `${infer Body}>`
      ? NestedType<Lowercase<Trim<Kind>>, Body>
      : unknown
    : Lowercase<FirstWord<Trim<S>>> extends infer Word extends keyof NamedTypes
      ? NamedTypes[Word]
      : unknown;

type FieldType<S extends string> =
  Trim<S> extends `:${infer Rest}`
    ? FieldType<Rest>
    : S extends `${infer Type} not null` | `${infer Type} NOT NULL`
      ? TypeOfText<Type>
      : TypeOfText<S> | null;

type FieldName<S extends string> = S extends `\`${infer Name}\`${string}` ? Name : FirstWord<S>;
type FieldText<S extends string> = S extends `\`${string}\`${infer Rest}`
  ? Rest
  : S extends `${FirstWord<S>}${infer Rest}`
    ? Rest
    : never;

type RowOfFields<Fields extends string> = { [Field in Fields as FieldName<Field>]: FieldType<FieldText<Field>> };

/** Text whose commas and names cannot be told by brackets alone: comments, doubled backticks, or one bare type. */
type Unreadable = `${string}${"'" | '"' | "``" | "--" | "/*"}${string}`;

/**
 * The row that DDL text such as `"id int, name string"` describes.
 *
 * @group Type helpers
 */
export type RowOfText<S extends string> = string extends S
  ? Record<string, unknown>
  : S extends Unreadable
    ? Record<string, unknown>
    : Lowercase<Trim<S>> extends `struct<${string}>`
      ? TypeOfText<S>
      : "" extends FieldText<Split<S>[number]>
        ? Record<string, unknown>
        : { [Name in keyof RowOfFields<Split<S>[number]>]: RowOfFields<Split<S>[number]>[Name] };

/**
 * What `collect()` gives for a data type, or for its DDL text.
 *
 * @group Type helpers
 */
export type ValueOfType<Type> = Type extends string
  ? TypeOfText<Type>
  : Type extends { readonly kind: infer Kind extends keyof NamedTypes }
    ? NamedTypes[Kind]
    : Type extends { readonly kind: "array" }
      ? unknown[]
      : Type extends { readonly kind: "map" }
        ? Map<unknown, unknown>
        : Record<string, unknown>;
