import { comparatorOf } from "../../types/ordering.js";
import type { Value } from "../../types/value.js";
import { buildVector } from "../../vector/build.js";
import { unify } from "../coercion/common-type.js";
import { checkOrderable } from "../coercion/operands.js";
import { scalar, type ScalarFunction } from "../definition.js";

/** NULLs are skipped. `direction` is 1 for the largest and -1 for the smallest. */
function extreme(name: string, direction: 1 | -1): ScalarFunction {
  return scalar({
    name,
    parameters: ["any", "any"],
    rest: "any",
    bind(call) {
      const { type, args } = unify(name, call.args, call.settings, "numeric");
      checkOrderable(call, type);
      const compare = comparatorOf(type);
      return {
        type,
        args,
        nullable: args.every((arg) => arg.nullable),
        kernel: (vectors, length) =>
          buildVector(type, length, (row) => {
            let best: Value = null;
            for (const vector of vectors) {
              const value = vector.get(row);
              if (value !== null && (best === null || compare(value, best) * direction > 0)) best = value;
            }
            return best;
          }),
      };
    },
  });
}

export const extremeFunctions = [extreme("greatest", 1), extreme("least", -1)];
