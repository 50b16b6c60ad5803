// The schema that from_json and from_csv take.
import { Column } from "../../column.js";
import { toType } from "../../to-type.js";
import type { RowOfText, ValueOfType } from "../../typing/ddl.js";
import { asLiteral } from "../invoke.js";

/**
 * What `collect()` gives for text that was parsed with the schema `S`.
 *
 * @group Type helpers
 */
export type ParsedAs<S> =
  S extends Column<unknown, string, string>
    ? unknown
    : S extends string
      ? string extends S
        ? unknown
        : Lowercase<S> extends `${"array" | "map"}<${string}`
          ? ValueOfType<S>
          : RowOfText<S>
      : ValueOfType<S>;

export function schemaLiteral(name: string, schema: unknown): unknown {
  const isText = typeof schema === "string" || schema instanceof Column;
  return asLiteral(isText ? schema : toType(`The schema of ${name}`, schema).json());
}
