import { typeMismatch } from "../../errors/common.js";
import { StructField, StructType } from "../../types/data-type.js";
import type { Value } from "../../types/value.js";
import { wrongArgumentCount } from "../bind-call.js";
import { constantArgument } from "../constant-argument.js";
import { type Builtin, scalar } from "../definition.js";
import { dropFields, withField } from "./update.js";

const namedStruct = scalar({
  name: "named_struct",
  parameters: [],
  rest: "any",
  bind({ name, args }) {
    if (args.length % 2 !== 0) throw wrongArgumentCount(name, "an even number of", args.length);
    const fields = Array.from({ length: args.length / 2 }, (_, index) => {
      const fieldName = constantArgument(name, "field name", args[2 * index]);
      if (typeof fieldName !== "string") throw typeMismatch(`Argument ${2 * index + 1} of ${name} must be a string.`);
      const { type, nullable } = args[2 * index + 1];
      return new StructField(fieldName, type, nullable);
    });
    const rowWithNulls = (...items: Value[]): Value => items.filter((_, index) => index % 2 === 1);
    return { type: new StructType(fields), nullable: false, rowWithNulls };
  },
});

export const structFunctions: readonly Builtin[] = [namedStruct, withField, dropFields];
