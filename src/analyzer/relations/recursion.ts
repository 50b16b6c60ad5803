// Checks the recursive step of a WITH RECURSIVE table, and makes its operator.
import { MullionError } from "../../errors/mullion-error.js";
import { foldTree } from "../../plan/descent.js";
import type { Attribute } from "../../plan/expression.js";
import { inputsOf, optionalSidesOf } from "../../plan/plan-tree.js";
import type { Plan, Recursion, RecursionInput } from "../../plan/plan.js";
import type { CommonTable } from "../../plan/relation.js";
import { Settings } from "../../settings/settings.js";
import { sameType } from "../../types/type-families.js";
import { castColumns, commonColumnType } from "../column-types.js";
import { asNullable, columnFor } from "../operators.js";

interface RecursiveParts {
  readonly anchor: Plan;
  /** Stands in `step` for the rows of the round before. */
  readonly input: RecursionInput;
  readonly step: Plan;
}

function columnsLike({ output }: Plan): Attribute[] {
  return output.map((column) => asNullable(columnFor(column.name, column)));
}

export function recursionInputFor(anchor: Plan): RecursionInput {
  const output = columnsLike(anchor);
  return { kind: "recursionInput", id: output.at(0)?.id ?? 0, output };
}

/** The inputs that the operator needs whole, and not one round at a time. */
function wholeInputsOf(plan: Plan): readonly Plan[] {
  if (plan.kind === "join") return optionalSidesOf(plan);
  if (plan.kind === "apply") return plan.use.kind === "scalar" ? [plan.right] : [];
  return plan.kind === "aggregate" || plan.kind === "window" || plan.kind === "sort" ? [plan.input] : [];
}

function checkPlaces(name: string, { input, step }: RecursiveParts): void {
  foldTree<Plan, boolean>(step, inputsOf, (plan, recurs) => {
    if (!wholeInputsOf(plan).some(recurs)) return plan === input || inputsOf(plan).some(recurs);
    throw new MullionError(
      "INVALID_RECURSIVE_REFERENCE",
      `"${name}" cannot read itself under an aggregate, a window, a sort, a scalar subquery or the optional side of a ` +
        "join. Do that in the query that reads it.",
    );
  });
}

function checkTypes(name: string, { anchor, step }: RecursiveParts, settings: Settings): void {
  if (anchor.output.length !== step.output.length) {
    const message = `"${name}" has ${anchor.output.length} columns, and its recursive step ${step.output.length}.`;
    throw new MullionError("NUM_COLUMNS_MISMATCH", message);
  }
  for (const [index, column] of anchor.output.entries()) {
    const common = commonColumnType(column.type, step.output[index].type, settings);
    if (common !== undefined && sameType(common, column.type)) continue;
    throw new MullionError(
      "CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE",
      `The recursive step of "${name}" gives ${step.output[index].type.simpleString()} for the ` +
        `${column.type.simpleString()} column "${column.name}". Cast one of them.`,
    );
  }
}

export function planRecursion({ name, maxLevels }: CommonTable, parts: RecursiveParts, settings: Settings): Recursion {
  checkPlaces(name, parts);
  checkTypes(name, parts, settings);
  const { anchor, input, step } = parts;
  const output = columnsLike(anchor);
  const right = castColumns(
    step,
    output.map(({ type }) => type),
    settings,
  );
  return {
    kind: "recursion",
    id: input.id,
    left: anchor,
    right,
    maxLevels: settings.recursionLevels(maxLevels),
    output,
  };
}
