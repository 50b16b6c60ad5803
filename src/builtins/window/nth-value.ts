import { BOOLEAN, INT } from "../../types/data-type.js";
import { framedValueAt } from "../aggregate/framed/position.js";
import { windowFunction } from "../definition.js";
import { ignoresNulls, positiveArgument } from "./arguments.js";

export const nthValue = windowFunction({
  name: "nth_value",
  parameters: ["any", INT, BOOLEAN],
  required: 2,
  takesIgnoreNulls: true,
  bind(call) {
    const [value, offset] = call.args;
    const ignoreNulls = ignoresNulls(call, 2);
    const pick = framedValueAt(positiveArgument("nth_value", "offset", offset) - 1, ignoreNulls);
    return {
      type: value.type,
      label: (args) => `nth_value(${args[0]}, ${args[1]})${ignoreNulls ? " ignore nulls" : ""}`,
      kernel: (args, layout) => pick(args, layout.frames()),
    };
  },
});
