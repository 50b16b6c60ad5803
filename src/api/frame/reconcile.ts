// The work of `DataFrame.to`: fits columns to a schema by name, at every level.
import { canAssign } from "../../builtins/coercion/assignment.js";
import { MullionError } from "../../errors/mullion-error.js";
import { literal } from "../../plan/expression.js";
import { callTerm, nameTerm, type Term } from "../../plan/term.js";
import { nameKey } from "../../settings/name-key.js";
import type { Settings } from "../../settings/settings.js";
import { type DataType, StructField, type StructType } from "../../types/data-type.js";
import { sameType } from "../../types/type-families.js";
import { aliased, castTerm, toLiteralTerm } from "../to-term.js";
import type { FrameCore } from "./core.js";

/** Something to fit: a column, or a part of one. */
interface Source {
  readonly term: Term;
  readonly field: StructField;
}

class Reconciler {
  constructor(private readonly settings: Settings) {}

  field(sources: readonly Source[], target: StructField, path: readonly string[]): Term {
    const matches = sources.filter(
      ({ field }) => nameKey(field.name, this.settings) === nameKey(target.name, this.settings),
    );
    const place = [...path, target.name];
    const name = `"${place.join(".")}"`;
    if (matches.length > 1) {
      throw new MullionError("AMBIGUOUS_COLUMN_OR_FIELD", `${matches.length} columns are named ${name}. Rename one.`);
    }
    if (matches.length === 1) return this.value(matches[0], target, place);
    if (target.nullable) return literal(null, target.dataType);
    const condition = path.length === 0 ? "UNRESOLVED_COLUMN" : "UNRESOLVED_FIELD";
    throw new MullionError(condition, `The frame has no ${name}, and the schema lets it hold no NULL.`);
  }

  private value({ term, field }: Source, target: StructField, path: readonly string[]): Term {
    const [from, to, name] = [field.dataType, target.dataType, `"${path.join(".")}"`];
    if (field.nullable && !target.nullable) {
      throw new MullionError("NULLABLE_COLUMN_OR_FIELD", `${name} may hold NULL, and the schema allows none.`);
    }
    const nested = this.nested(term, from, to, path);
    if (nested !== undefined) return nested;
    if (sameType(from, to)) return term;
    if (canAssign(from, to)) return castTerm(term, to);
    throw new MullionError(
      "INVALID_COLUMN_OR_FIELD_DATA_TYPE",
      `${name} is ${from.simpleString()}, which does not safely become ${to.simpleString()}. Cast it first.`,
    );
  }

  private nested(term: Term, from: DataType, to: DataType, path: readonly string[]): Term | undefined {
    const each = (fn: string, input: Term, source: StructField, target: StructField): Term => {
      const parameters = (fn === "transform" ? ["element"] : ["key", "value"]).map((p) => `${p}#${path.length}`);
      const part = nameTerm(`${target.name}#${path.length}`);
      const body = this.value({ term: part, field: source }, target, [...path, target.name]);
      return callTerm(fn, input, { kind: "lambda", parameters, body });
    };
    if (from.kind === "struct" && to.kind === "struct") return this.struct(term, from, to, path);
    if (from.kind === "array" && to.kind === "array") {
      const [source, target] = [from, to].map((t) => new StructField("element", t.elementType, t.containsNull));
      return each("transform", term, source, target);
    }
    if (from.kind !== "map" || to.kind !== "map") return undefined;
    const keys = [from, to].map((t) => new StructField("key", t.keyType, false));
    const values = [from, to].map((t) => new StructField("value", t.valueType, t.valueContainsNull));
    return each("transform_values", each("transform_keys", term, keys[0], keys[1]), values[0], values[1]);
  }

  private struct(term: Term, from: StructType, to: StructType, path: readonly string[]): Term {
    const sources = from.fields.map((field): Source => ({
      term: { kind: "extract", child: term, key: toLiteralTerm(field.name) },
      field,
    }));
    const args = to.fields.flatMap((field) => [toLiteralTerm(field.name), this.field(sources, field, path)]);
    return callTerm("when", callTerm("isnotnull", term), { kind: "call", name: "named_struct", args });
  }
}

export function reconciledColumns(frame: FrameCore<unknown>, schema: StructType): Term[] {
  const { fields } = frame.schema;
  const sources = frame.columnTerms().map((term, index) => ({ term, field: fields[index] }));
  const reconciler = new Reconciler(frame.state.settings);
  return schema.fields.map((target) => {
    const column = aliased(reconciler.field(sources, target, []), target.name);
    return Object.keys(target.metadata).length === 0 ? column : { ...column, metadata: target.metadata };
  });
}
