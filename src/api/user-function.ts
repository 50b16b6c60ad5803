import { MullionError } from "../errors/mullion-error.js";
import type { UserFunction } from "../plan/term.js";
import type { SessionState } from "../sql/session-state.js";
import type { DataType } from "../types/data-type.js";
import { checkFunction, checkString, describeValue } from "./arguments.js";
import type { ColumnOrName, UsesOf } from "./column-types.js";
import { Column } from "./column.js";
import type { UntypedColumn } from "./column/term-holder.js";
import { valueWriter } from "./output/write-value.js";
import { refuseMembers } from "./out-of-scope.js";
import { toTerm } from "./to-term.js";
import { toType } from "./to-type.js";
import type { ValueOfType } from "./typing/ddl.js";
import { placed } from "./values/misfit.js";
import { valueReader } from "./values/read-value.js";

/**
 * A function of the values in one row. It gets them as `collect()` gives them, NULLs included.
 *
 * @group Type helpers
 */
export type RowCallback = (...values: never[]) => unknown;

/**
 * A JavaScript function made ready for queries: called with columns, it gives a Column.
 *
 * @example
 * ```ts
 * udf((n: number) => n + 1, "int").returnType.simpleString(); // => "int"
 * ```
 * @group Column functions
 */
export interface UserDefinedFunction<T = unknown> {
  /** The function's result for each row. A string names a column. */
  <const Args extends readonly ColumnOrName[]>(...columns: Args): Column<T | null, UsesOf<Args[number]>>;
  /** The JavaScript function. */
  readonly func: RowCallback;
  /** The type of its results. */
  readonly returnType: DataType;
  /** Gives this same function: none is taken to be deterministic. */
  asNondeterministic(): UserDefinedFunction<T>;
}

function failure(name: string, cause: unknown): MullionError {
  const reason = cause instanceof Error ? cause.message : describeValue(cause);
  return new MullionError("FAILED_EXECUTE_UDF", `The user function ${name} threw: ${reason}`, { cause });
}

function definitionOf(name: string, fn: RowCallback, returnType: DataType): UserFunction {
  const asReturnType = (result: unknown): unknown =>
    // String is the default type, so PySpark's callers count on getting the text of a number.
    returnType.kind === "string" && ["number", "bigint", "boolean"].includes(typeof result) ? String(result) : result;
  return {
    name,
    returnType,
    bind(types, timeZone) {
      const writers = types.map((type, index) =>
        valueWriter(type, `argument ${index + 1} of ${name}`, { timeZone, wideAsBigint: true }),
      );
      const read = valueReader(returnType, true, timeZone);
      return (args) => {
        const values = writers.map((write, index) => write(args[index]));
        let result: unknown;
        try {
          result = fn(...(values as never[]));
        } catch (error) {
          throw failure(name, error);
        }
        try {
          return read(asReturnType(result));
        } catch (error) {
          throw placed(error, `The result of the user function ${name}`);
        }
      };
    },
  };
}

/** @internal */
export function userFunction<T>(name: string, fn: RowCallback, type: unknown): [UserDefinedFunction<T>, UserFunction] {
  const definition = definitionOf(name, fn, toType("The return type of a user function", type ?? "string"));
  const call = (...columns: readonly unknown[]): UntypedColumn =>
    new Column({ kind: "userFunction", definition, args: columns.map(toTerm) });
  const callable: UserDefinedFunction<T> = Object.assign(call, {
    func: fn,
    returnType: definition.returnType,
    asNondeterministic: () => callable,
  });
  return [callable, definition];
}

/**
 * Makes JavaScript functions callable from a session's SQL. It is `spark.udf`.
 *
 * @example
 * ```ts
 * spark.udf.register("twice", (n: number) => 2 * n, "int");
 * spark.sql("select twice(21) as answer").first(); // => { answer: 42 }
 * ```
 * @group Session
 */
export class UDFRegistration {
  /** @internal */
  constructor(private readonly state: SessionState) {}

  /**
   * Registers a function, or what `udf` made of one, in place of any of that name. It gives the function for the API
   * too.
   *
   * @example
   * ```ts
   * const shout = spark.udf.register("shout", (text: string) => `${text}!`);
   * spark.createDataFrame([{ a: "hey" }]).select(shout("a")).first(); // => { "shout(a)": "hey!" }
   * ```
   */
  register<T>(name: string, fn: UserDefinedFunction<T>): UserDefinedFunction<T>;
  /** Registers a plain function, whose results are strings unless `returnType` says otherwise. */
  register<const D extends DataType | string = "string">(
    name: string,
    fn: RowCallback,
    returnType?: D,
  ): UserDefinedFunction<ValueOfType<D>>;
  register(name: string, fn: RowCallback | UserDefinedFunction, returnType?: unknown): UserDefinedFunction {
    checkFunction("The second argument of register", fn);
    const [plain, type] = "returnType" in fn ? [fn.func, returnType ?? fn.returnType] : [fn, returnType];
    const [callable, definition] = userFunction(checkString("The name of a user function", name), plain, type);
    this.state.registerFunction(name, definition);
    return callable;
  }
}

refuseMembers("spark.udf", UDFRegistration.prototype, { methods: "registerJavaFunction registerJavaUDAF" });
