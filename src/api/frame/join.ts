// From the arguments of `join` to a relation.
import { MullionError } from "../../errors/mullion-error.js";
import type { JoinType } from "../../plan/plan.js";
import type { JoinRelation, Relation } from "../../plan/relation.js";
import { callTerm } from "../../plan/term.js";
import { checkNames, checkString, isList } from "../arguments.js";
import { toConditionTerm } from "../to-term.js";

const JOIN_TYPES = new Map<string, JoinType>([
  ["inner", "inner"],
  ["cross", "inner"],
  ["outer", "full"],
  ["full", "full"],
  ["fullouter", "full"],
  ["left", "left"],
  ["leftouter", "left"],
  ["right", "right"],
  ["rightouter", "right"],
  ["semi", "semi"],
  ["leftsemi", "semi"],
  ["anti", "anti"],
  ["leftanti", "anti"],
]);

function joinType(how: string): JoinType {
  const type = JOIN_TYPES.get(how.toLowerCase().replaceAll("_", ""));
  if (type !== undefined) return type;
  const message = `"${how}" is no kind of join. Use inner, cross, left, right, full, semi or anti.`;
  throw new MullionError("UNSUPPORTED_JOIN_TYPE", message);
}

export function joinRelation(left: Relation, right: Relation, on: unknown, how: unknown): JoinRelation {
  const join: JoinRelation = {
    kind: "join",
    type: joinType(checkString("The kind of join", how ?? "inner")),
    left,
    right,
  };
  const keys = isList(on) ? on : on === undefined || on === null ? [] : [on];
  if (keys.length === 0) return join;
  if (typeof keys[0] === "string") return { ...join, using: checkNames("A name in join", keys) };
  const conditions = keys.map((key) => toConditionTerm("join", key));
  return { ...join, condition: conditions.reduce((all, next) => callTerm("and", all, next)) };
}
