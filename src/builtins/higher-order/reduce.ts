import type { Expression, Lambda } from "../../plan/expression.js";
import type { LazyKernel } from "../../plan/kernels.js";
import { type DataType, VOID } from "../../types/data-type.js";
import { valuesOf, vectorOf } from "../../vector/build.js";
import { scatter } from "../../vector/select.js";
import type { Elements } from "../array/elements.js";
import { scalar } from "../definition.js";
import { asNullable } from "../text-format/nullable.js";
import { callLambda, collectionType, lambdaAt } from "./lambda.js";

const IDENTITY_LABEL = "lambdafunction(namedlambdavariable(), namedlambdavariable())";

/** Takes every row's first element in one call of the lambda, then every second, and so on. */
function reduceKernel(type: DataType, merge: Lambda, finish: Lambda | undefined): LazyKernel {
  return ([arrayOperand, initialOperand, mergeOperand, finishOperand], length) => {
    const arrays = valuesOf(arrayOperand()) as readonly Elements[];
    const states = valuesOf(initialOperand()).slice();
    const present = [...arrays.keys()].filter((row) => arrays[row] !== null);
    let rows = present;
    for (let index = 0; (rows = rows.filter((row) => index < arrays[row].length)).length > 0; index++) {
      const args = [rows.map((row) => states[row]), rows.map((row) => arrays[row][index])];
      const merged = callLambda(merge, mergeOperand, rows, args);
      for (let i = 0; i < rows.length; i++) states[rows[i]] = merged[i];
    }
    const last = present.map((row) => states[row]);
    const results = finish === undefined ? last : callLambda(finish, finishOperand, present, [last]);
    return scatter(type, length, [{ rows: Int32Array.from(present), vector: vectorOf(type, results) }]);
  };
}

/** The state keeps the field names of its first value, but a later one may hold NULLs where that has none. */
function stateType(initial: Expression | undefined): DataType {
  return initial === undefined ? VOID : asNullable(initial.type);
}

export const reduce = scalar({
  name: "aggregate",
  aliases: ["reduce"],
  parameters: ["array", "any", "lambda", "lambda"],
  required: 3,
  lambdaParameters(position, [array, initial], settings) {
    const { elementType, containsNull } = collectionType("aggregate", "array", array, settings);
    const state = { type: stateType(initial), nullable: true };
    return position === 2 ? [state, { type: elementType, nullable: containsNull }] : [state];
  },
  bind(call) {
    const {
      name,
      args: [array, initial],
    } = call;
    const merge = lambdaAt(call, 2, 2, initial.type);
    const finish = call.args.length > 3 ? lambdaAt(call, 3, 1) : undefined;
    const type = finish?.type ?? stateType(initial);
    return {
      args: [array, initial, merge, ...(finish ? [finish] : [])],
      type,
      nullable: true,
      label: (args) => `${name}(${[...args, IDENTITY_LABEL].slice(0, 4).join(", ")})`,
      lazyKernel: reduceKernel(type, merge, finish),
    };
  },
});
