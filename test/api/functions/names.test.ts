import * as mullion from "mullion";
import { describe, expect, it } from "vitest";
import { isOutOfScope } from "../../../src/builtins/out-of-scope.js";
import { builtinNames } from "../../../src/builtins/registry.js";
import { expectCondition } from "../../sql/session.js";

const { callFunction, col, range, sql, transform } = mullion;
const functions: Record<string, () => unknown> = mullion.functions;
const names = Object.keys(functions);
const camelCase = (name: string): string => name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

describe("a function", () => {
  it("has a camelCase name beside its snake_case one, and is a named export too", () => {
    expect(names.filter((name) => !(camelCase(name) in functions))).toEqual([]);
    expect(names.filter((name) => mullion[name] !== functions[name])).toEqual([]);
  });

  it("that is out of scope is refused by name, in the API and in SQL", () => {
    const refused = names.filter((name) => name === name.toLowerCase() && isOutOfScope(name));
    expect(refused).toContain("aes_encrypt");
    for (const name of refused) {
      for (const call of [functions[name], functions[camelCase(name)], () => sql(`select ${name}(1)`)]) {
        expect(call).toThrow(new RegExp(`UNSUPPORTED_FEATURE.*${name}`));
      }
    }
  });

  it("is never both built and out of scope", () => {
    expect(builtinNames().filter(isOutOfScope)).toEqual([]);
  });

  it("takes a list in place of its last arguments", () => {
    expect(
      range(1)
        .select(callFunction("concat", ["id", "id"]))
        .first(),
    ).toEqual({ "concat(id, id)": "00" });
  });

  it("refuses a lambda that returns no Column", () => {
    expectCondition(() => transform(col("xs"), () => 1), "HIGHER_ORDER_FUNCTION_SHOULD_RETURN_COLUMN");
  });
});
