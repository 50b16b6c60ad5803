import { INT } from "../../types/data-type.js";
import { framedValueAt } from "../aggregate/framed/position.js";
import { windowFunction } from "../definition.js";
import { positiveArgument } from "./positive-argument.js";

export const nthValue = windowFunction({
  name: "nth_value",
  parameters: ["any", INT],
  takesIgnoreNulls: true,
  bind({ args: [value, offset], ignoreNulls }) {
    const pick = framedValueAt(positiveArgument("nth_value", "offset", offset) - 1, ignoreNulls);
    return {
      type: value.type,
      label: (args) => `nth_value(${args.join(", ")})${ignoreNulls ? " ignore nulls" : ""}`,
      kernel: (args, layout) => pick(args, layout.frames()),
    };
  },
});
