import { MullionError } from "../../errors/mullion-error.js";
import type { Lambda } from "../../plan/expression.js";
import type { LazyKernel } from "../../plan/kernels.js";
import { type ArrayType, INT } from "../../types/data-type.js";
import { comparatorOf } from "../../types/ordering.js";
import type { Value } from "../../types/value.js";
import { buildVector } from "../../vector/build.js";
import { arrayTypeOf, type Elements } from "../array/elements.js";
import { scalar, typed } from "../definition.js";
import { callLambda, collectionType, lambdaAt } from "./lambda.js";

/** Spark names the column after the comparator that it supplies itself. */
function defaultComparatorLabel(): string {
  const x = "namedlambdavariable()";
  const isNull = `(${x} IS NULL)`;
  const branches = [
    `(${isNull} AND ${isNull}), 0`,
    `${isNull}, 1`,
    `${isNull}, -1`,
    `(${x} < ${x}), -1`,
    `(${x} > ${x}), 1`,
  ];
  return `lambdafunction(${branches.reduceRight((otherwise, branch) => `(IF(${branch}, ${otherwise}))`, "0")}, ${x}, ${x})`;
}

function sortingNullsLast({ elementType }: ArrayType): (elements: Elements) => Elements {
  const compare = comparatorOf(elementType);
  return (elements) =>
    elements.toSorted((a, b) => (a === null || b === null ? Number(a === null) - Number(b === null) : compare(a, b)));
}

function sortingBy(type: ArrayType, comparator: Lambda): LazyKernel {
  return ([arrayOperand, comparatorOperand], length) => {
    const arrays = arrayOperand();
    return buildVector(type, length, (row) => {
      const compare = (a: Value, b: Value): number => {
        const [order] = callLambda(comparator, comparatorOperand, [row], [[a], [b]]);
        if (order !== null) return order as number;
        throw new MullionError(
          "COMPARATOR_RETURNS_NULL",
          "The comparator of array_sort gave NULL. Let it handle NULLs.",
        );
      };
      return (arrays.get(row) as Elements | null)?.toSorted(compare) ?? null;
    });
  };
}

export const arraySort = scalar({
  name: "array_sort",
  parameters: [typed("array"), "lambda"],
  required: 1,
  lambdaParameters(_position, [array], settings) {
    const { elementType: type, containsNull: nullable } = collectionType("array_sort", "array", array, settings);
    return [
      { type, nullable },
      { type, nullable },
    ];
  },
  bind(call) {
    const [array] = call.args;
    const type = arrayTypeOf(array);
    if (call.args.length === 1) {
      return {
        type,
        row: sortingNullsLast(type),
        label: ([sorted]) => `array_sort(${sorted}, ${defaultComparatorLabel()})`,
      };
    }
    const comparator = lambdaAt(call, 1, 2, INT);
    return { args: [array, comparator], type, nullable: array.nullable, lazyKernel: sortingBy(type, comparator) };
  },
});
