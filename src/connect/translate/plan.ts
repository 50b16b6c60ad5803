// An analysed plan as the protocol's relations. Spark optimizes it itself.
import { unsupported } from "../../errors/common.js";
import { withinLimits } from "../../errors/limits.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Attribute, Expression } from "../../plan/expression.js";
import { operatorsOf } from "../../plan/plan-tree.js";
import type { Aggregate, Apply, Expand, Join, Plan, Scan, Window } from "../../plan/plan.js";
import { type WrittenQuery, writtenQueryOf } from "../../sql/written-query.js";
import { BOOLEAN, INT, StructField, StructType } from "../../types/data-type.js";
import { SubqueryExpression_SubqueryType as SubqueryType } from "../generated/spark/connect/expressions_pb.js";
import {
  Aggregate_GroupType as GroupType,
  Join_JoinType as JoinType,
  SetOperation_SetOpType as SetOpType,
} from "../generated/spark/connect/relations_pb.js";
import { CallTranslator } from "./aggregate-call.js";
import { ClusterSource } from "./cluster-source.js";
import { expressionMessage, NO_SUBSTITUTES, sortOrderMessage, type Substitutes } from "./expression.js";
import { literalMessage } from "./literal.js";
import { localRowsMessage, type Uploads } from "./local-rows.js";
import {
  alias,
  ALL_COLUMNS,
  call,
  column,
  type ExpressionMessage,
  limited,
  project,
  type RelationMessage,
  renamed,
  wireName,
  withRelations,
} from "./messages.js";
import { sqlMessage } from "./sql.js";
import { windowMessage } from "./window.js";

const JOIN_TYPES = {
  inner: JoinType.INNER,
  left: JoinType.LEFT_OUTER,
  right: JoinType.RIGHT_OUTER,
  full: JoinType.FULL_OUTER,
  semi: JoinType.LEFT_SEMI,
  anti: JoinType.LEFT_ANTI,
};
const SET_OPERATIONS = { union: SetOpType.UNION, intersect: SetOpType.INTERSECT, except: SetOpType.EXCEPT };
const SUBQUERY_TYPES = { scalar: SubqueryType.SCALAR, exists: SubqueryType.EXISTS, in: SubqueryType.IN };

/**
 * A relation, less the columns that hold a subquery's answer. Those are written out where they are read, because
 * Spark treats a subquery in a filter otherwise than one in a projection.
 */
interface Deferring {
  readonly relation: RelationMessage;
  readonly substitutes: Substitutes;
  readonly subqueries: readonly RelationMessage[];
}

function setOperation(
  operation: keyof typeof SET_OPERATIONS,
  isAll: boolean,
  leftInput: RelationMessage,
  rightInput: RelationMessage,
): RelationMessage {
  return { relType: { case: "setOp", value: { leftInput, rightInput, setOpType: SET_OPERATIONS[operation], isAll } } };
}

/** Halves the list, so that the union of thousands of frames nests only a dozen deep. */
function unionOf(inputs: readonly RelationMessage[]): RelationMessage {
  const half = inputs.length >> 1;
  return half === 0
    ? inputs[0]
    : setOperation("union", true, unionOf(inputs.slice(0, half)), unionOf(inputs.slice(half)));
}

let lastPlanId = 0n;

class PlanTranslator {
  readonly uploads: Uploads = new Map();
  private readonly translated = new Map<Plan, RelationMessage>();

  constructor(private readonly connection: object) {}

  /** A relation with the plan's own column names. */
  named(plan: Plan): RelationMessage {
    return renamed(
      this.relation(plan),
      plan.output.map(({ name }) => name),
    );
  }

  private relation(plan: Plan): RelationMessage {
    let relation = this.translated.get(plan);
    if (relation === undefined) {
      const input = this.deferring(plan);
      relation = input.subqueries.length === 0 ? input.relation : this.projection(input, plan.output, plan.output);
      this.translated.set(plan, relation);
    }
    return relation;
  }

  private deferring(plan: Plan): Deferring {
    const written = writtenQueryOf(plan);
    const isRecursive = written !== undefined && [...operatorsOf(plan)].some(({ kind }) => kind === "recursion");
    if (!isRecursive && plan.kind === "apply" && plan.use.kind !== "lateral") return this.subquery(plan, plan.use);
    if (!isRecursive && plan.kind === "filter") {
      const input = this.deferring(plan.input);
      const value = { input: input.relation, condition: expressionMessage(plan.condition, input.substitutes) };
      return { ...input, relation: withRelations({ relType: { case: "filter", value } }, [...input.subqueries]) };
    }
    const relation = isRecursive ? renamed(this.asWritten(written), plan.output.map(wireName)) : this.operator(plan);
    return { relation, substitutes: NO_SUBSTITUTES, subqueries: [] };
  }

  private subquery({ left, right, output }: Apply, use: Exclude<Apply["use"], { kind: "lateral" }>): Deferring {
    const input = this.deferring(left);
    const planId = ++lastPlanId;
    const inSubqueryValues =
      use.kind === "in" ? use.values.map((value) => expressionMessage(value, input.substitutes)) : [];
    const value = { planId, subqueryType: SUBQUERY_TYPES[use.kind], inSubqueryValues };
    return {
      relation: input.relation,
      substitutes: new Map(input.substitutes).set(output[output.length - 1].id, {
        exprType: { case: "subqueryExpression", value },
      }),
      subqueries: [...input.subqueries, { ...this.relation(right), common: { planId } }],
    };
  }

  private projection(
    input: Deferring,
    expressions: readonly Expression[],
    output: readonly Attribute[],
  ): RelationMessage {
    const columns = expressions.map((expression, i) =>
      alias(expressionMessage(expression, input.substitutes), wireName(output[i])),
    );
    return withRelations(project(input.relation, columns), [...input.subqueries]);
  }

  private operator(plan: Plan): RelationMessage {
    const names = plan.output.map(wireName);
    switch (plan.kind) {
      case "scan":
        return this.scan(plan);
      case "range":
        return renamed(
          { relType: { case: "range", value: { start: plan.start, end: plan.end, step: plan.step } } },
          names,
        );
      case "project":
        return this.projection(this.deferring(plan.input), plan.expressions, plan.output);
      case "sort": {
        const order = plan.keys.map((key) => sortOrderMessage(key));
        return { relType: { case: "sort", value: { input: this.relation(plan.input), order, isGlobal: true } } };
      }
      case "limit": {
        const [input, { offset }] = [this.relation(plan.input), plan];
        return limited(offset === 0 ? input : { relType: { case: "offset", value: { input, offset } } }, plan.count);
      }
      case "tail":
        return { relType: { case: "tail", value: { input: this.relation(plan.input), limit: plan.count } } };
      case "sample": {
        const { lowerBound, upperBound, withReplacement, seed } = plan;
        const value = { input: this.relation(plan.input), lowerBound, upperBound, withReplacement, seed };
        return { relType: { case: "sample", value } };
      }
      case "distinct":
        if (plan.keys.length === 0) return limited(this.relation(plan.input), 1);
        return {
          relType: {
            case: "deduplicate",
            value: { input: this.relation(plan.input), columnNames: plan.keys.map(wireName) },
          },
        };
      case "aggregate":
        return this.aggregate(plan);
      case "expand":
        return this.expand(plan);
      case "window":
        return this.window(plan);
      case "generate": {
        const generator = expressionMessage(plan.generator);
        return project(this.relation(plan.input), [
          ALL_COLUMNS,
          alias(generator, ...names.slice(plan.input.output.length)),
        ]);
      }
      case "join":
        return this.join(plan);
      case "apply": {
        const joinType = plan.use.kind === "lateral" && plan.use.outer ? JoinType.LEFT_OUTER : JoinType.INNER;
        return {
          relType: {
            case: "lateralJoin",
            value: { left: this.relation(plan.left), right: this.relation(plan.right), joinType },
          },
        };
      }
      case "union":
        return renamed(unionOf(plan.inputs.map((input) => this.relation(input))), names);
      case "setOperation":
        return renamed(
          setOperation(plan.operation, plan.all, this.relation(plan.left), this.relation(plan.right)),
          names,
        );
      default:
        throw unsupported(
          "On a cluster, a recursive query inside a view",
          "Put its WITH RECURSIVE in the query itself.",
        );
    }
  }

  private scan({ source, columns, output }: Scan): RelationMessage {
    const { origin } = source;
    const names = output.map(wireName);
    if (origin.kind === "cache") return renamed(this.relation(origin.plan), names);
    if (source instanceof ClusterSource) {
      if (source.owner === this.connection) return renamed(source.relation, names);
      const message = `This frame reads ${source.description} through another connection. Run it on that one.`;
      throw new MullionError("SESSION_NOT_SAME", message);
    }
    if (origin.kind === "files") {
      throw unsupported(
        `Reading the local file ${origin.paths[0]} on a cluster`,
        "Read a path that the cluster can reach with cluster.read, or send the rows with fromArrow(df.toArrow()).",
      );
    }
    const schema = new StructType(output.map(({ type, nullable }, i) => new StructField(names[i], type, nullable)));
    return localRowsMessage(schema, [...source.read({ columns, bounds: [] })], this.uploads);
  }

  /** Keys are computed beforehand: Spark would take a constant one for a place in the list. */
  private aggregate({ input, keys, aggregates, output }: Aggregate): RelationMessage {
    const calls = new CallTranslator();
    const names = output.map(wireName);
    const groupingExpressions = keys.map((key, i) => alias(column(calls.columnOf(key)), names[i]));
    const aggregateExpressions = aggregates.map((node, i) => alias(calls.message(node), names[keys.length + i]));
    if (output.length === 0) aggregateExpressions.push(call("count", [literalMessage(1, INT)]));
    const value = {
      input: calls.withInputs(this.relation(input)),
      groupType: GroupType.GROUPBY,
      groupingExpressions,
      aggregateExpressions,
    };
    return project({ relType: { case: "aggregate", value } }, names.map(column));
  }

  private expand({ input, projections, output }: Expand): RelationMessage {
    const names = output.map(wireName);
    const structOf = (expressions: readonly Expression[]): ExpressionMessage =>
      call(
        "struct",
        expressions.map((expression, i) => alias(expressionMessage(expression), names[i])),
      );
    return project(this.relation(input), [call("inline", [call("array", projections.map(structOf))])]);
  }

  private window({ input, functions, output }: Window): RelationMessage {
    const calls = new CallTranslator();
    const added = functions.map((window, i) =>
      alias(windowMessage(window, calls), wireName(output[input.output.length + i])),
    );
    return project(calls.withInputs(this.relation(input)), [...input.output.map(wireName).map(column), ...added]);
  }

  private join({ left, right, type, condition }: Join): RelationMessage {
    const joinCondition = condition ? expressionMessage(condition) : literalMessage(true, BOOLEAN);
    const value = { left: this.relation(left), right: this.relation(right), joinType: JOIN_TYPES[type], joinCondition };
    return { relType: { case: "join", value } };
  }

  /** The protocol has no relation for recursion, so such a query goes as its user wrote it, with the views it reads. */
  private asWritten({ text, args, tables }: WrittenQuery): RelationMessage {
    const views = [...tables].map(([name, plan]): RelationMessage => ({
      relType: { case: "subqueryAlias", value: { input: this.named(plan), alias: name } },
    }));
    return withRelations(sqlMessage(text, args), views);
  }
}

export interface Translation {
  readonly relation: RelationMessage;
  readonly uploads: Uploads;
}

/** Refuses what a cluster cannot run, so nothing need be sent to find that out. */
export function translatePlan(plan: Plan, connection: object): Translation {
  const translator = new PlanTranslator(connection);
  return { relation: withinLimits(() => translator.named(plan)), uploads: translator.uploads };
}
