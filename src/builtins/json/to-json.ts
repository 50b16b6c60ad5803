import { typeMismatch } from "../../errors/common.js";
import { STRING } from "../../types/data-type.js";
import { isNested } from "../../types/type-families.js";
import { scalar } from "../definition.js";
import { labelOfFirst, optionsArgument } from "../text-format/call-arguments.js";
import { ValueFormats } from "../text-format/value-formats.js";
import { jsonWriter } from "./json-writer.js";

export const toJson = scalar({
  name: "to_json",
  parameters: ["any", "any"],
  required: 1,
  label: labelOfFirst("to_json"),
  bind(call) {
    const { type } = call.args[0];
    if (!isNested(type) && type.kind !== "void") {
      throw typeMismatch(
        `to_json takes a struct, an array or a map, not ${type.simpleString()}. Wrap the value in struct().`,
      );
    }
    const options = optionsArgument(call, 1);
    return { type: STRING, nullable: true, row: jsonWriter(type, options, new ValueFormats(options, call.settings)) };
  },
});
