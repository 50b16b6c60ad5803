// Runs one plan on the server. The server keeps its responses until we release them, so after a broken stream we ask
// for those after the last that arrived: none is lost or doubled.
import { randomUUID } from "node:crypto";
import type { MessageInitShape } from "@bufbuild/protobuf";
import { MullionError } from "../../errors/mullion-error.js";
import {
  type ExecutePlanResponse,
  InterruptRequest_InterruptType as InterruptType,
  type PlanSchema,
} from "../generated/spark/connect/base_pb.js";
import { CallFailure } from "./failure.js";
import { METHODS, type ServerSession } from "./server-session.js";

export type PlanMessage = MessageInitShape<typeof PlanSchema>;

const REQUEST_OPTIONS = [
  { requestOption: { case: "reattachOptions", value: { reattachable: true } } },
  // Lets the server split a batch that would pass the limit on a message's size.
  { requestOption: { case: "resultChunkingOptions", value: { allowArrowBatchChunking: true } } },
] as const;

function isUnknownOperation(error: unknown): boolean {
  return error instanceof CallFailure && error.errorClass === "INVALID_HANDLE.OPERATION_NOT_FOUND";
}

function unknownOutcome(cause: unknown): MullionError {
  const message =
    "The connection broke during a command, which was not sent again. Check what it did before you repeat it.";
  return new MullionError("CONNECT_COMMAND_INTERRUPTED", message, { cause });
}

async function* responsesOf(
  session: ServerSession,
  operationId: string,
  plan: PlanMessage,
  signal: AbortSignal,
): AsyncGenerator<ExecutePlanResponse> {
  const isCommand = plan.opType?.case === "command";
  const retries = session.retries(signal);
  let lastResponseId: string | undefined;
  for (let isSent = false; ;) {
    const stream: AsyncIterable<ExecutePlanResponse> = isSent
      ? session.stream(METHODS.reattachExecute, { operationId, lastResponseId }, signal)
      : session.stream(METHODS.executePlan, { operationId, plan, requestOptions: [...REQUEST_OPTIONS] }, signal);
    isSent = true;
    try {
      // The server also ends a healthy stream now and then, and expects us back.
      for await (const response of stream) {
        if (response.responseType.case === "resultComplete") return;
        retries.reset();
        lastResponseId = response.responseId;
        yield response;
        void session.release(METHODS.releaseExecute, {
          operationId,
          release: { case: "releaseUntil", value: { responseId: lastResponseId } },
        });
      }
    } catch (error) {
      // A query that never reached the server can simply be sent again.
      if (isUnknownOperation(error) && lastResponseId === undefined && !isCommand) isSent = false;
      else {
        await retries.after(error).catch((final: unknown) => {
          throw isCommand && (isUnknownOperation(final) || (final instanceof CallFailure && final.transient))
            ? unknownOutcome(final)
            : final;
        });
      }
    }
  }
}

/** Work that is left unfinished, by an error, a signal or a loop that ends early, is stopped on the server. */
export async function* execute(
  session: ServerSession,
  plan: PlanMessage,
  own?: AbortSignal,
): AsyncGenerator<ExecutePlanResponse> {
  const operationId = randomUUID();
  const { signal, unlink } = session.linkedSignal(own);
  const interrupt = (): Promise<void> =>
    session.release(METHODS.interrupt, {
      interruptType: InterruptType.OPERATION_ID,
      interrupt: { case: "operationId", value: operationId },
    });
  // A consumer that is busy elsewhere would otherwise not notice the signal until it asks for more.
  const onAbort = (): void => void interrupt();
  signal.addEventListener("abort", onAbort);
  try {
    yield* responsesOf(session, operationId, plan, signal);
  } finally {
    signal.removeEventListener("abort", onAbort);
    unlink();
    // Releasing an operation whole also interrupts it.
    void session.release(METHODS.releaseExecute, { operationId, release: { case: "releaseAll", value: {} } });
  }
}
