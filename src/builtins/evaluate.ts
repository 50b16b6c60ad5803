// Turns an expression into a function from a batch to a column.
import { internalError } from "../errors/common.js";
import { containsNode } from "../plan/expression-tree.js";
import type { Attribute, Call, Expression } from "../plan/expression.js";
import type { Kernel, LazyKernel, Operand } from "../plan/kernels.js";
import type { Value } from "../types/value.js";
import { Batch } from "../vector/batch.js";
import { vectorOf } from "../vector/build.js";
import { withScratch } from "../vector/scratch.js";
import { ConstantVector, type Vector } from "../vector/vector.js";

/** What an expression reads: a batch, or the part of one that a branch or a lambda sees. */
type Rows = Pick<Batch, "length" | "width" | "column">;

export type Evaluator = (rows: Rows) => Vector;

/** Some rows of `parent`, with a lambda's parameters after its columns. Gathers only the columns that are read. */
class Selection implements Rows {
  readonly length: number;
  readonly width: number;
  private readonly gathered = new Map<number, Vector>();

  constructor(
    private readonly parent: Rows,
    private readonly rows: Int32Array | undefined,
    private readonly parameters: readonly Vector[],
  ) {
    this.length = (rows ?? parent).length;
    this.width = parent.width + parameters.length;
  }

  column(index: number): Vector {
    if (index >= this.parent.width) return this.parameters[index - this.parent.width];
    if (this.rows === undefined) return this.parent.column(index);
    const column = this.gathered.get(index) ?? this.parent.column(index).take(this.rows);
    this.gathered.set(index, column);
    return column;
  }
}

/** Where the attribute with an id stands in the rows. */
type Positions = Pick<ReadonlyMap<number, number>, "get">;

/** A lambda's parameters are counted back from the last column. */
interface Scope {
  readonly positions: Positions;
  readonly parameters: readonly Attribute[];
}

function compileAttribute({ id, name }: Attribute, scope: Scope): Evaluator {
  const parameter = scope.parameters.findLastIndex((candidate) => candidate.id === id);
  if (parameter >= 0) return (rows) => rows.column(rows.width - scope.parameters.length + parameter);
  const position = scope.positions.get(id);
  if (position === undefined) throw internalError(`The column ${name}#${id} is missing from an operator's input.`);
  return (rows) => rows.column(position);
}

function applyKernel(node: Expression, kernel: Kernel, args: readonly Evaluator[]): Evaluator {
  return (rows) => {
    // A kernel may compute constant arguments once, and so fail, though no row asks for it.
    if (rows.length === 0) return vectorOf(node.type, []);
    const vectors = new Array<Vector>(args.length);
    for (let i = 0; i < args.length; i++) vectors[i] = args[i](rows);
    return kernel(vectors, rows.length);
  };
}

function applyLazyKernel(call: Call, kernel: LazyKernel, args: readonly Evaluator[]): Evaluator {
  const arities = call.args.map((arg) => (arg.kind === "lambda" ? arg.parameters.length : 0));
  return (rows) => {
    if (rows.length === 0) return vectorOf(call.type, []);
    const operands = args.map(
      (evaluate, index): Operand =>
        (selected, parameters = []) =>
          selected === undefined && arities[index] === 0
            ? evaluate(rows)
            : evaluate(new Selection(rows, selected, parameters.slice(0, arities[index]))),
    );
    return kernel(operands, rows.length);
  };
}

function compile(node: Expression, scope: Scope): Evaluator {
  switch (node.kind) {
    case "literal":
      return (rows) => new ConstantVector(node.value, rows.length);
    case "attribute":
      return compileAttribute(node, scope);
    case "cast":
      return applyKernel(node, node.kernel, [compile(node.child, scope)]);
    case "lambda":
      return compile(node.body, { ...scope, parameters: [...scope.parameters, ...node.parameters] });
    case "call": {
      const args: Evaluator[] = [];
      for (const arg of node.args) args.push(compile(arg, scope));
      if (node.volatile !== undefined) return applyKernel(node, node.volatile(), args);
      return "kernel" in node.evaluation
        ? applyKernel(node, node.evaluation.kernel, args)
        : applyLazyKernel(node, node.evaluation.lazyKernel, args);
    }
    default:
      throw internalError(`An expression of kind "${node.kind}" stands outside its operator.`);
  }
}

/** A step that adds one column to thousands looks up too few of them to pay for an index. */
const SEARCHES_BEFORE_INDEXING = 4;

export function positionsOf(attributes: readonly Attribute[]): Positions {
  let searches = 0;
  let index: Map<number, number> | undefined;
  return {
    get(id) {
      if (++searches > SEARCHES_BEFORE_INDEXING) {
        return (index ??= new Map(attributes.map((attribute, position) => [attribute.id, position]))).get(id);
      }
      const position = attributes.findLastIndex((attribute) => attribute.id === id);
      return position < 0 ? undefined : position;
    },
  };
}

/** Compile anew for each run of a query: volatile calls keep their state in the result. */
export function compileExpressions(
  expressions: readonly Expression[],
  input: readonly Attribute[],
  positions = positionsOf(input),
): Evaluator[] {
  const scope: Scope = { positions, parameters: [] };
  return expressions.map((expression) => {
    const evaluate = compile(expression, scope);
    return expression.kind === "attribute" ? evaluate : (rows) => withScratch(() => evaluate(rows));
  });
}

export function compileExpression(expression: Expression, input: readonly Attribute[]): Evaluator {
  return compileExpressions([expression], input)[0];
}

/** Whether a node's value is decided by its children alone. */
export function isPureNode(node: Expression): boolean {
  if (node.kind === "call") return node.volatile === undefined && node.userFunction === undefined;
  return node.kind === "literal" || node.kind === "cast";
}

/** Whether the expression has one value, known without any row. */
export function isFoldable(expression: Expression): boolean {
  return !containsNode(expression, (node) => !isPureNode(node));
}

/** The value of a foldable expression. */
export function constantValue(expression: Expression): Value {
  return expression.kind === "literal" ? expression.value : compileExpression(expression, [])(new Batch([], 1)).get(0);
}
