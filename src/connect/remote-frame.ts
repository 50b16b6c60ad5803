import { checkChoice, checkOptions, isPlainObject, wrongArgument } from "../api/arguments.js";
import type { ClusterFrame, ClusterWriter } from "../api/cluster.js";
import type { DataFrame } from "../api/data-frame.js";
import { checkOutputOptions } from "../api/output/check-options.js";
import { collectColumns } from "../api/output/columns.js";
import { collectRows, iterateRows } from "../api/output/rows.js";
import { showLayout, showText } from "../api/output/show-text.js";
import type { OutputOptions } from "../api/output/write-value.js";
import { checkLimit } from "../errors/limits.js";
import { encodeArrow } from "../io/arrow/encode-arrow.js";
import type { Batch } from "../vector/batch.js";
import type { Connection, RunContext } from "./connection.js";
import { AnalyzePlanRequest_Explain_ExplainMode as ExplainMode } from "./generated/spark/connect/base_pb.js";
import { RemoteWriter } from "./remote-writer.js";
import { writeMessage } from "./translate/files.js";
import type { RelationMessage } from "./translate/messages.js";
import { translatePlan } from "./translate/plan.js";

const EXPLAIN_MODES = {
  simple: ExplainMode.SIMPLE,
  extended: ExplainMode.EXTENDED,
  codegen: ExplainMode.CODEGEN,
  cost: ExplainMode.COST,
  formatted: ExplainMode.FORMATTED,
};

/** The signal among options that hold nothing else. */
export function signalOf(method: string, options: unknown): AbortSignal | undefined {
  const { signal } = checkOptions(method, ["signal"], options);
  if (signal === undefined || signal instanceof AbortSignal) return signal;
  throw wrongArgument(`The signal of ${method}`, "an AbortSignal", signal);
}

export class RemoteFrame<Row> implements ClusterFrame<Row> {
  constructor(
    private readonly frame: DataFrame,
    private readonly connection: Connection,
    private readonly signal: AbortSignal | undefined,
  ) {}

  get write(): ClusterWriter {
    return new RemoteWriter(async (request) => {
      const { relation, context } = this.translated();
      await this.connection.command(writeMessage(relation, request), context);
    });
  }

  async collect(options?: unknown): Promise<never[]> {
    const { output, remote } = this.reading("collect", "arrays", options);
    return collectRows(this.frame.schema, await remote.allBatches(), output) as never[];
  }

  async head(n = 6, options?: unknown): Promise<never[]> {
    return this.over(this.frame.limit(n)).collect(options);
  }

  async first(options?: unknown): Promise<null> {
    return (await this.head(1, options)).at(0) ?? null;
  }

  async *toLocalIterator(options?: unknown): AsyncGenerator<never> {
    const { output, remote } = this.reading("toLocalIterator", "arrays", options);
    for await (const batch of remote.batches())
      yield* iterateRows(this.frame.schema, [batch], output) as Iterable<never>;
  }

  [Symbol.asyncIterator](): AsyncGenerator<never> {
    return this.toLocalIterator();
  }

  async toColumns(options?: unknown): Promise<never> {
    const { output, remote } = this.reading("toColumns", "typed", options);
    return collectColumns(this.frame.schema, await remote.allBatches(), output) as never;
  }

  async toArrow(options?: unknown): Promise<Uint8Array> {
    return encodeArrow(
      this.frame.schema,
      await this.over(this.frame, signalOf("toArrow", options)).allBatches(),
      this.timeZone,
    );
  }

  async count(options?: unknown): Promise<number> {
    const [batch] = await this.over(this.frame.groupBy().count(), signalOf("count", options)).allBatches();
    return Number(batch.column(0).get(0));
  }

  async show(...args: unknown[]): Promise<void> {
    console.log(await this.showString(...args));
  }

  async showString(...[n, truncate, vertical]: unknown[]): Promise<string> {
    const layout = showLayout([n, truncate, vertical]);
    return showText(
      this.frame.schema,
      await this.over(this.frame.limit(layout.n + 1)).allBatches(),
      layout,
      this.timeZone,
    );
  }

  async explain(extended?: boolean | string): Promise<void> {
    console.log(await this.explainString(extended));
  }

  async explainString(extended: boolean | string = false): Promise<string> {
    const mode = typeof extended === "boolean" ? (extended ? "extended" : "simple") : extended;
    checkChoice("The mode of explain", Object.keys(EXPLAIN_MODES), mode);
    const { relation, context } = this.translated();
    return this.connection.explain(relation, EXPLAIN_MODES[mode as keyof typeof EXPLAIN_MODES], context);
  }

  private get timeZone(): string {
    return this.frame.state.settings.timeZone;
  }

  private over(frame: DataFrame, signal?: AbortSignal): RemoteFrame<Row> {
    return new RemoteFrame(frame, this.connection, signal ?? this.signal);
  }

  /** Parts an action's options into those on the shape of its values and its signal. */
  private reading(
    method: string,
    shape: "arrays" | "typed",
    options: unknown,
  ): { output: OutputOptions; remote: RemoteFrame<Row> } {
    const { signal, ...rest } = isPlainObject(options) ? options : { signal: undefined };
    const checked = checkOutputOptions(method, shape, isPlainObject(options) ? rest : options);
    return {
      output: { ...checked, timeZone: this.timeZone, limits: this.frame.state.settings.limits },
      remote: this.over(this.frame, signalOf(method, { signal })),
    };
  }

  private translated(): { relation: RelationMessage; context: RunContext } {
    const { relation, uploads } = translatePlan(this.frame.relation.plan, this.connection);
    return { relation, context: { uploads, settings: this.frame.state.settings, signal: this.signal } };
  }

  private batches(): AsyncGenerator<Batch> {
    const { relation, context } = this.translated();
    return this.connection.batches(relation, context, this.frame.schema);
  }

  private async allBatches(): Promise<Batch[]> {
    const held: Batch[] = [];
    let values = 0;
    for await (const batch of this.batches()) {
      values += batch.length * batch.width;
      this.frame.limited(() => checkLimit("resultValues", values));
      held.push(batch);
    }
    return held;
  }
}
