// What the public classes ask of a server: run a plan, describe one, carry out a command.
import type { MessageInitShape } from "@bufbuild/protobuf";
import { joinBytes } from "../builtins/array/concat.js";
import { MullionError } from "../errors/mullion-error.js";
import { decodeArrow } from "../io/arrow/decode-arrow.js";
import { Progress } from "../io/progress.js";
import type { Settings } from "../settings/settings.js";
import type { StructType } from "../types/data-type.js";
import { sameType } from "../types/type-families.js";
import type { Batch } from "../vector/batch.js";
import type {
  AnalyzePlanRequest_Explain_ExplainMode as ExplainMode,
  AnalyzePlanRequestSchema,
  AnalyzePlanResponse,
  ExecutePlanResponse,
  ExecutePlanResponse_ExecutionProgress as ExecutionProgress,
} from "./generated/spark/connect/base_pb.js";
import { ServerSettings } from "./server-settings.js";
import { dataTypeOf } from "./translate/data-type.js";
import type { CommandMessage } from "./translate/files.js";
import type { Uploads } from "./translate/local-rows.js";
import type { RelationMessage } from "./translate/messages.js";
import { execute, type PlanMessage } from "./transport/execution.js";
import { METHODS, type ServerSession } from "./transport/server-session.js";
import { upload } from "./transport/uploads.js";

/** What must be in place on the server for a plan, and the way to cancel it. */
export interface RunContext {
  readonly settings: Settings;
  readonly uploads?: Uploads;
  readonly signal?: AbortSignal;
}

function queryPlan(relation: RelationMessage): PlanMessage {
  return { opType: { case: "root", value: relation } };
}

function progressText({ stages }: ExecutionProgress): string {
  const done = stages.reduce((count, stage) => count + stage.numCompletedTasks, 0n);
  return `Spark has finished ${done} of ${stages.reduce((count, stage) => count + stage.numTasks, 0n)} tasks`;
}

/** Values are read by the frame's own types, so a column of another type would be misread in silence. */
function checkTypes(expected: StructType, actual: StructType): void {
  const changed = expected.fields.findIndex(({ dataType }, i) => !sameType(dataType, actual.fields[i].dataType));
  if (changed === -1) return;
  const [{ name, dataType }, found] = [expected.fields[changed], actual.fields[changed].dataType];
  const message = `The column "${name}" should be ${dataType.simpleString()}, but Spark made it ${found.simpleString()}.`;
  throw new MullionError("CONNECT_SCHEMA_CHANGED", `${message} If its source has changed, read that again.`);
}

export class Connection {
  readonly settings: ServerSettings;

  constructor(readonly session: ServerSession) {
    this.settings = new ServerSettings(session);
  }

  async *batches(relation: RelationMessage, context: RunContext, expected: StructType): AsyncGenerator<Batch> {
    const chunks: Uint8Array[] = [];
    for await (const { responseType, schema } of this.run(queryPlan(relation), context)) {
      if (schema !== undefined) checkTypes(expected, dataTypeOf(schema) as StructType);
      if (responseType.case !== "arrowBatch") continue;
      const { data, numChunksInBatch = 1n } = responseType.value;
      if (chunks.push(data) >= numChunksInBatch) yield* decodeArrow(joinBytes(chunks.splice(0))).batches;
    }
  }

  /** Gives the relation that holds the result, for a command in SQL. */
  async command(value: CommandMessage, context: RunContext): Promise<RelationMessage | undefined> {
    let result: RelationMessage | undefined;
    for await (const { responseType } of this.run({ opType: { case: "command", value } }, context)) {
      if (responseType.case === "sqlCommandResult") result = responseType.value.relation as RelationMessage | undefined;
    }
    return result;
  }

  async schemaOf(relation: RelationMessage, context: RunContext): Promise<StructType> {
    const result = await this.analyze({ case: "schema", value: { plan: queryPlan(relation) } }, context);
    return dataTypeOf(result.case === "schema" ? result.value.schema : undefined) as StructType;
  }

  async explain(relation: RelationMessage, explainMode: ExplainMode, context: RunContext): Promise<string> {
    const result = await this.analyze({ case: "explain", value: { plan: queryPlan(relation), explainMode } }, context);
    return result.case === "explain" ? result.value.explainString : "";
  }

  private async prepare({ settings, uploads = new Map(), signal }: RunContext): Promise<() => void> {
    await upload(this.session, uploads, signal);
    return this.settings.hold(settings);
  }

  private async analyze(
    analyze: MessageInitShape<typeof AnalyzePlanRequestSchema>["analyze"],
    context: RunContext,
  ): Promise<AnalyzePlanResponse["result"]> {
    const letGo = await this.prepare(context);
    return (await this.session.call(METHODS.analyzePlan, [{ analyze }], context.signal).finally(letGo)).result;
  }

  private async *run(plan: PlanMessage, context: RunContext): AsyncGenerator<ExecutePlanResponse> {
    const letGo = await this.prepare(context);
    const progress = new Progress();
    try {
      for await (const response of execute(this.session, plan, context.signal)) {
        const { responseType } = response;
        if (responseType.case === "executionProgress") progress.report(() => progressText(responseType.value));
        // A task that runs, or any other answer, shows that Spark has read the settings.
        if (responseType.case !== "executionProgress" || responseType.value.stages.length > 0) letGo();
        yield response;
      }
    } finally {
      letGo();
      progress.end();
    }
  }
}
