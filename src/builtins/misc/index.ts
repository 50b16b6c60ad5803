import { MullionError } from "../../errors/mullion-error.js";
import { BIGINT, BOOLEAN, INT, STRING, VOID } from "../../types/data-type.js";
import { ConstantVector } from "../../vector/vector.js";
import { type Builtin, exactly, scalar } from "../definition.js";
import { randomFunctions, sequenceBinding } from "./random.js";

function raise(message: string | null): never {
  throw new MullionError("USER_RAISED_EXCEPTION", message ?? "NULL");
}

function notTrue(condition: string): string {
  return `'${condition}' is not true!`;
}

export const miscFunctions: readonly Builtin[] = [
  ...randomFunctions,
  scalar({
    name: "typeof",
    parameters: ["any"],
    bind: ({ args: [{ type }] }) => ({
      type: STRING,
      nullable: false,
      lazyKernel: (_operands, length) => new ConstantVector(type.simpleString(), length),
    }),
  }),
  scalar({
    name: "assert_true",
    parameters: [exactly(BOOLEAN), STRING],
    required: 1,
    label: ([condition, message = notTrue(condition)]) => `assert_true(${condition}, ${message})`,
    bind: () => ({
      type: VOID,
      nullable: true,
      rowWithNulls: (holds: boolean | null, message?: string | null) =>
        holds === true ? null : raise(message === undefined ? "The condition of assert_true is not true." : message),
    }),
  }),
  scalar({
    name: "raise_error",
    parameters: [STRING],
    label: ([message]) => `raise_error(USER_RAISED_EXCEPTION, map(errorMessage, ${message}))`,
    type: VOID,
    nullable: true,
    rowWithNulls: raise,
  }),
  scalar({
    name: "monotonically_increasing_id",
    parameters: [],
    ...sequenceBinding(BIGINT, () => {
      let next = 0;
      return () => next++;
    }),
  }),
  scalar({ name: "spark_partition_id", parameters: [], label: () => "SPARK_PARTITION_ID()", type: INT, row: () => 0 }),
];
