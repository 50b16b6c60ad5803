import { ArrayType, BOOLEAN, INT } from "../../types/data-type.js";
import type { Elements } from "../array/elements.js";
import { type CallSite, scalar, type ScalarBinding, type ScalarFunction } from "../definition.js";
import { bindMapping, collectionType, lambdaAt } from "./lambda.js";

function withIndexes(elements: Elements): Elements[] {
  return [elements, elements.map((_, index) => index)];
}

function overElements(name: string, indexed: boolean, bind: (call: CallSite) => ScalarBinding): ScalarFunction {
  return scalar({
    name,
    parameters: ["array", "lambda"],
    lambdaParameters(_position, [array], settings) {
      const { elementType, containsNull } = collectionType(name, "array", array, settings);
      return [{ type: elementType, nullable: containsNull }, ...(indexed ? [{ type: INT, nullable: false }] : [])];
    },
    bind,
  });
}

/** `exists` and `forall`: one `decisive` result settles it, and without one a NULL leaves it unknown. */
function quantifier(name: string, decisive: boolean): ScalarFunction {
  return overElements(name, false, (call) => ({
    ...bindMapping(call, BOOLEAN, lambdaAt(call, 1, 1, BOOLEAN), {
      spread: (elements: Elements) => [elements],
      gather: (results) => (results.includes(decisive) ? decisive : results.includes(null) ? null : !decisive),
    }),
    nullable: true,
  }));
}

function padded(left: Elements, right: Elements): Elements[] {
  const length = Math.max(left.length, right.length);
  return [left, right].map((elements) => Array.from({ length }, (_, index) => elements[index] ?? null));
}

export const arrayMappings = [
  overElements("transform", true, (call) => {
    const lambda = lambdaAt(call, 1, 1);
    const type = new ArrayType(lambda.type, lambda.nullable);
    return bindMapping(call, type, lambda, { spread: withIndexes, gather: (results) => results });
  }),
  overElements("filter", true, (call) =>
    bindMapping(call, call.args[0].type, lambdaAt(call, 1, 1, BOOLEAN), {
      spread: withIndexes,
      gather: (kept, [elements]) => elements.filter((_, index) => kept[index] === true),
    }),
  ),
  quantifier("exists", true),
  quantifier("forall", false),
  scalar({
    name: "zip_with",
    parameters: ["array", "array", "lambda"],
    lambdaParameters: (_position, [left, right], settings) =>
      [left, right].map((array) => ({
        type: collectionType("zip_with", "array", array, settings).elementType,
        nullable: true,
      })),
    bind(call) {
      const lambda = lambdaAt(call, 2, 2);
      const type = new ArrayType(lambda.type, lambda.nullable);
      return bindMapping(call, type, lambda, { spread: padded, gather: (results) => results });
    },
  }),
];
