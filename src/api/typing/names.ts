// Column names at compile time: which a row has, and the check that an expression reads no others.

/**
 * The row of a frame whose columns the types do not know. Any name passes for it.
 *
 * @group Type helpers
 */
export type UnknownRow = Record<string, unknown>;

/**
 * `Row`, or the unknown row if it tells nothing.
 *
 * @group Type helpers
 */
export type Shape<Row> = [keyof Row] extends [never] ? UnknownRow : Row;

/**
 * The names that `Row` is known to have, whether or not it has others.
 *
 * @group Type helpers
 */
export type NamesOf<Row> = keyof { [Key in keyof Row as string extends Key ? never : Key]: 0 } & (string | number);

/**
 * Whether `Row` may have columns beside those that it names.
 *
 * @group Type helpers
 */
export type IsOpen<Row> = string extends keyof Shape<Row> ? true : false;

/**
 * Those of `Names` that are `Name` in some letter case.
 *
 * @group Type helpers
 */
export type Matching<Names, Name extends string> = Names extends string | number
  ? Lowercase<`${Names}`> extends Lowercase<Name>
    ? Names
    : never
  : never;

/**
 * The type of the column or field `Name`, or `Otherwise` if there is none.
 *
 * @group Type helpers
 */
export type Lookup<Row, Name extends string, Otherwise = unknown> = string extends Name
  ? unknown
  : (Name extends NamesOf<Row> ? Name : Matching<NamesOf<Row>, Name>) extends infer Key extends keyof Row
    ? [Key] extends [never]
      ? Otherwise
      : Row[Key]
    : Otherwise;

type Unchecked = `${string}${"." | "*" | "`"}${string}`;

// An empty object fits a record whose keys are a pattern, such as `string` or `c${number}`, and no other.
type Missing<Names, Available> = Names extends Unchecked
  ? never
  : Names extends string
    ? Record<never, never> extends Record<Names, 0>
      ? never
      : [Matching<Available, Names>] extends [never]
        ? Names
        : never
    : never;

/**
 * What a compile error asks for when a name is misspelled. Nothing has this type.
 *
 * @group Type helpers
 */
export interface NoSuchColumn<Name, Available> {
  /** The name that was not found, and those that there are. */
  readonly "no such column": { name: Name; available: Available };
}

/**
 * Asks nothing of an argument if `Row` has all its `Names`, or they are among `Others`. Else nothing fits it.
 *
 * @group Type helpers
 */
export type Known<Names, Row, Others extends string = never> =
  IsOpen<Row> extends true
    ? unknown
    : string extends Others
      ? unknown
      : Missing<Names, keyof Row | Others> extends infer Name
        ? [Name] extends [never]
          ? unknown
          : NoSuchColumn<Name, keyof Row>
        : never;

/**
 * The names that a filter or a sort can still reach after a step that leaves columns of `Row` out.
 *
 * @group Type helpers
 */
export type Reachable<Row, Dropped extends string> = Extract<Dropped | keyof Shape<Row>, string>;
