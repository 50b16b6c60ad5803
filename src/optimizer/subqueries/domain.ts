// Runs a correlated subquery once for all outer rows. The distinct values of the columns that it reads (the domain)
// are joined in at its leaves, and carried up as keys by which every operator keeps the outer rows apart.
// The method is Neumann and Kemper's "Unnesting Arbitrary Queries".
import { callBuiltin, conjunction, conjunctsOf } from "../../builtins/predicates.js";
import { correlatedColumns, readsOuter, replaceOuter } from "../../plan/correlation.js";
import { descend, type Descent } from "../../plan/descent.js";
import { idsOf } from "../../plan/expression-tree.js";
import {
  type Attribute,
  type Expression,
  literal,
  newAttribute,
  type WindowExpression,
} from "../../plan/expression.js";
import { project } from "../../plan/operators.js";
import { inputsOf, mapExpressions, operatorsOf, withInputs } from "../../plan/plan-tree.js";
import type { Aggregate, Apply, Join, Limit, Plan } from "../../plan/plan.js";
import { BIGINT, INT } from "../../types/data-type.js";
import { isOrderable } from "../../types/type-families.js";
import { filter, freshCopy, join, rewire, select } from "../operators.js";

/** A plan that has its rows for every outer row. It keeps its columns, and gains `keys`, which tell whose each row is. */
interface Keyed {
  readonly plan: Plan;
  readonly keys: readonly Attribute[];
}

function sameKeys(left: readonly Attribute[], right: readonly Attribute[]): Expression[] {
  return left.map((key, index) => callBuiltin("<=>", key, right[index]));
}

/** `columns` in their order, then the keys under new ids. */
function rekeyed({ plan, keys }: Keyed, columns: readonly Attribute[]): Keyed {
  const copies = keys.map(freshCopy);
  return { plan: project(plan, [...columns, ...keys], [...columns, ...copies]), keys: copies };
}

/** Numbers each outer row's rows, and keeps those that the limit would. */
function limitEach({ count, offset }: Limit, { plan, keys }: Keyed): Plan {
  const rowNumber: WindowExpression = {
    kind: "window",
    callee: callBuiltin("row_number") as WindowExpression["callee"],
    partitionBy: keys,
    orderBy: [],
    frame: { unit: "rows", start: -Infinity, end: 0, label: "UNBOUNDED PRECEDING AND CURRENT ROW" },
    type: INT,
    nullable: false,
  };
  const place = newAttribute("place", INT, false);
  const last = Math.min(offset + count, Number.MAX_SAFE_INTEGER);
  return filter({ kind: "window", input: plan, functions: [rowNumber], output: [...plan.output, place] }, [
    callBuiltin("between", place, literal(offset + 1, BIGINT), literal(last, BIGINT)),
  ]);
}

/** Where an aggregate of all rows finds none for an outer row, it still gives one: a count of 0, a sum of NULL. */
function aggregateEach(plan: Aggregate, keys: readonly Attribute[], domain: Keyed): Keyed {
  const grouped = (output: readonly Attribute[]): Plan => ({
    ...plan,
    keys: [...keys, ...plan.keys],
    output: [...keys, ...output],
  });
  if (plan.keys.length > 0) return { plan: grouped(plan.output), keys };
  const results = plan.output.map(freshCopy);
  const completed = plan.aggregates.map(({ kernel, type }, index) => {
    const ofNoRows = kernel.grouped().finish(1).get(0);
    return ofNoRows === null ? results[index] : callBuiltin("coalesce", results[index], literal(ofNoRows, type));
  });
  const padded = join("left", domain.plan, grouped(results), sameKeys(domain.keys, keys));
  return { plan: project(padded, [...completed, ...domain.keys], [...plan.output, ...domain.keys]), keys: domain.keys };
}

class Unnesting {
  private readonly ids: ReadonlySet<number>;
  private readonly distinctRows: Plan;
  private readonly finished = new Map<Plan, Keyed>();

  constructor(
    outerRows: Plan,
    private readonly columns: readonly Attribute[],
  ) {
    this.ids = idsOf(columns);
    this.distinctRows = { kind: "distinct", input: select(outerRows, columns), keys: columns, output: columns };
  }

  /** Not if a subquery inside it reads both its own outer row and this one. */
  handles(subquery: Plan): boolean {
    return !operatorsOf(subquery).some(
      (plan) => plan.kind === "apply" && this.depends(plan.right) && correlatedColumns(plan).length > 0,
    );
  }

  *keyed(plan: Plan): Descent<Keyed> {
    const keyed = this.finished.get(plan) ?? (yield this.rewrite(plan));
    this.finished.set(plan, keyed);
    return keyed;
  }

  private depends(plan: Plan): boolean {
    return readsOuter(plan, this.ids);
  }

  private domain(): Keyed {
    return rekeyed({ plan: this.distinctRows, keys: this.columns }, []);
  }

  /** The operator, reading keys in place of the outer row. */
  private bind<Operator extends Plan>(plan: Operator, keys: readonly Attribute[]): Operator {
    const replacements = new Map(this.columns.map(({ id }, index) => [id, keys[index]]));
    return mapExpressions(plan, (expression) => replaceOuter(expression, replacements)) as Operator;
  }

  private *rewrite(plan: Plan): Descent<Keyed> {
    if (!this.depends(plan)) {
      const domain = this.domain();
      return { plan: join("inner", plan, domain.plan, []), keys: domain.keys };
    }
    if (plan.kind === "join" || plan.kind === "apply") return yield this.rewriteJoin(plan);
    if ("input" in plan) return this.rewriteUnary(plan, yield this.keyed(plan.input));
    const inputs: Plan[] = [];
    for (const input of inputsOf(plan)) inputs.push(rekeyed(yield this.keyed(input), input.output).plan);
    const keys = this.columns.map(freshCopy);
    return { plan: { ...withInputs(plan, inputs), output: [...plan.output, ...keys] }, keys };
  }

  private rewriteUnary(original: Plan, input: Keyed): Keyed {
    const { keys } = input;
    const plan = rewire(this.bind(original, keys), [input.plan]);
    const output = [...plan.output, ...keys];
    switch (plan.kind) {
      case "project":
        return { plan: { ...plan, expressions: [...plan.expressions, ...keys], output }, keys };

      case "distinct":
        return { plan: { ...plan, keys: [...keys, ...plan.keys] }, keys };
      case "window": {
        const functions = plan.functions.map((each) => ({ ...each, partitionBy: [...keys, ...each.partitionBy] }));
        return { plan: { ...plan, functions }, keys };
      }
      case "limit":
        return { plan: limitEach(plan, input), keys };
      case "aggregate":
        return aggregateEach(plan, keys, this.domain());
      default:
        return { plan, keys };
    }
  }

  /** A side needs keys if it depends on the outer row, or if its unmatched rows are kept. */
  private *rewriteJoin(plan: Join | Apply): Descent<Keyed> {
    const type = plan.kind === "join" ? plan.type : "left";
    const keysRight = this.depends(plan.right) || type === "right" || type === "full";
    const keysLeft = this.depends(plan.left) || !keysRight || (type !== "inner" && type !== "right");
    if (!keysLeft || !keysRight) {
      const side = yield this.keyed(keysLeft ? plan.left : plan.right);
      const inputs = keysLeft ? [side.plan, plan.right] : [plan.left, side.plan];
      return { plan: rewire(this.bind(plan, side.keys), inputs), keys: side.keys };
    }
    const left = yield this.keyed(plan.left);
    const right = rekeyed(yield this.keyed(plan.right), plan.right.output);
    const bound = this.bind(plan, left.keys);
    const condition = conjunction([...sameKeys(left.keys, right.keys), ...conjunctsOf(bound.condition)]);
    const joined = rewire({ ...bound, condition }, [left.plan, right.plan]);
    if (type !== "full") return { plan: joined, keys: type === "right" ? right.keys : left.keys };
    const keys = this.columns.map(freshCopy);
    const either = keys.map((_, index) => callBuiltin("coalesce", left.keys[index], right.keys[index]));
    return { plan: project(joined, [...plan.output, ...either], [...plan.output, ...keys]), keys };
  }
}

/** The subquery as a join on the outer columns that it reads; undefined if it must be run row by row. */
export function joinWithDomain(plan: Apply): Plan | undefined {
  const columns = correlatedColumns(plan);
  const unnesting = new Unnesting(plan.left, columns);
  if (!columns.every(({ type }) => isOrderable(type)) || !unnesting.handles(plan.right)) return undefined;
  const right = rekeyed(descend(unnesting.keyed(plan.right)), plan.right.output);
  const conjuncts = sameKeys(columns, right.keys);
  if (plan.use.kind !== "lateral") return { ...plan, right: right.plan, condition: conjunction(conjuncts) };
  return project(join(plan.use.outer ? "left" : "inner", plan.left, right.plan, conjuncts), plan.output, plan.output);
}
