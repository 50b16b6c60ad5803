// `decode(value, search, result, ..., fallback?)`, Oracle's spelling of CASE, in which NULL matches NULL.
import { literal } from "../../plan/expression.js";
import type { LazyKernel } from "../../plan/kernels.js";
import { type DataType, STRING } from "../../types/data-type.js";
import { asBooleans } from "../../vector/build.js";
import { allRows, scatter } from "../../vector/select.js";
import type { Vector } from "../../vector/vector.js";
import { unifyTypes } from "../coercion/common-type.js";
import type { CallSite, ScalarBinding } from "../definition.js";
import { equalityKernel } from "../operator/comparison.js";

function choiceKernel(compared: DataType, type: DataType): LazyKernel {
  const equal = equalityKernel(compared);
  return ([subject, ...branches], length) => {
    const subjects = subject();
    const parts: { rows: Int32Array; vector: Vector }[] = [];
    let pending = allRows(length);
    for (let i = 0; i + 1 < branches.length && pending.length > 0; i += 2) {
      const [values, searched] = [subjects.take(pending), branches[i](pending)];
      const equality = asBooleans(equal([values, searched], pending.length));
      const matches = (at: number): boolean => equality.get(at) === true || (values.isNull(at) && searched.isNull(at));
      const rows = pending.filter((_, at) => matches(at));
      if (rows.length > 0) parts.push({ rows, vector: branches[i + 1](rows) });
      pending = pending.filter((_, at) => !matches(at));
    }
    const hasFallback = branches.length % 2 === 1;
    if (hasFallback && pending.length > 0)
      parts.push({ rows: pending, vector: branches[branches.length - 1](pending) });
    return scatter(type, length, parts);
  };
}

export function bindDecodeChoice({ name, args, settings }: CallSite): ScalarBinding {
  const isCompared = (index: number): boolean => index === 0 || (index % 2 === 1 && index < args.length - 1);
  // Spark's missing fallback is a NULL string, which takes part in choosing the result's type.
  const fallback = args.length % 2 === 1 ? [literal(null, STRING)] : [];
  const compared = unifyTypes(
    name,
    args.filter((_, index) => isCompared(index)),
    settings,
  );
  const results = unifyTypes(name, [...args.filter((_, index) => !isCompared(index)), ...fallback], settings);
  const { type } = results[0];
  return {
    type,
    nullable: true,
    args: args.map((_, index) => (isCompared(index) ? compared[(index + 1) >> 1] : results[(index - 1) >> 1])),
    lazyKernel: choiceKernel(compared[0].type, type),
  };
}
