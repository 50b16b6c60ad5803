// `decode(value, search, result, ..., fallback?)`, Oracle's spelling of CASE, in which NULL matches NULL.
import { literal } from "../../plan/expression.js";
import { labelOf } from "../../plan/label.js";
import { STRING } from "../../types/data-type.js";
import { applying } from "../compose.js";
import { caseWhen } from "../conditional/branches.js";
import { equalNull } from "../conditional/missing-values.js";
import type { CallSite, ScalarBinding } from "../definition.js";
import { named } from "../operator/labels.js";

export function bindDecodeChoice(call: CallSite): ScalarBinding {
  const [value, ...rest] = call.args;
  const isSearch = (index: number): boolean => index % 2 === 0 && index < rest.length - 1;
  const branches = rest.map((arg, index) => (isSearch(index) ? applying(call)(equalNull, value, arg) : arg));
  // Spark's missing fallback is a NULL string, which takes part in choosing the result's type.
  if (rest.length % 2 === 0) branches.push(literal(null, STRING));
  return { ...caseWhen.bind({ ...call, args: branches }), label: () => named(call.name)(call.args.map(labelOf)) };
}
