// Functions that make, replace and test NULL and NaN.
import { type Expression, literal } from "../../plan/expression.js";
import { BOOLEAN, DOUBLE, FLOAT, INT, VOID } from "../../types/data-type.js";
import type { Value } from "../../types/value.js";
import { applying, composed } from "../compose.js";
import { castOperands } from "../coercion/operands.js";
import { type CallSite, scalar, type ScalarBinding } from "../definition.js";
import { bindNullSafeEquality, equal } from "../operator/comparison.js";
import { coalesce, ifElse } from "./branches.js";

const ZERO = literal(0, INT);

function bindNullIf(call: CallSite): ScalarBinding {
  const apply = applying(call);
  return composed(call.args, ([value, other = ZERO]: Expression[]) =>
    apply(ifElse, apply(equal, value, other), literal(null, VOID), value),
  );
}

const isNan = scalar({
  name: "isnan",
  parameters: [[DOUBLE, FLOAT]],
  type: BOOLEAN,
  nullable: false,
  rowWithNulls: (value: Value) => value !== value,
});

export const equalNull = scalar({ name: "equal_null", parameters: ["any", "any"], bind: bindNullSafeEquality });

export const missingValueFunctions = [
  isNan,
  scalar({ name: "nullif", parameters: ["any", "any"], bind: bindNullIf }),
  scalar({ name: "nullifzero", parameters: ["any"], bind: bindNullIf }),
  scalar({
    name: "zeroifnull",
    parameters: ["any"],
    bind: (call) => composed(call.args, ([value]) => applying(call)(coalesce, value, ZERO)),
  }),
  equalNull,
  scalar({
    name: "nanvl",
    parameters: [
      [DOUBLE, FLOAT],
      [DOUBLE, FLOAT, VOID],
    ],
    bind(call) {
      const [first, second] = call.args;
      const args = castOperands(call.args, second.type.kind === "double" ? DOUBLE : first.type, call.settings);
      const apply = applying(call);
      return { args, ...composed(args, ([value, other]) => apply(ifElse, apply(isNan, value), other, value)) };
    },
  }),
];
