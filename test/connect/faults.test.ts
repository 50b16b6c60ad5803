import { status } from "@grpc/grpc-js";
import { range, readCsv, udf } from "mullion";
import { connect } from "mullion/connect";
import { describe, expect, it, onTestFinished } from "vitest";
import { startScriptedServer } from "./scripted-server.js";

const COMPLETE = { responseType: { case: "resultComplete", value: {} } };
const CUT = { code: status.UNAVAILABLE, details: "Connection dropped" };
const sparkError = (errorClass) => ({ code: status.INTERNAL, details: `[${errorClass}] Something is amiss.` });
const batch = (responseId, data, rest = {}) => ({
  responseId,
  responseType: { case: "arrowBatch", value: { data, ...rest } },
});

function fails(error) {
  return () => {
    throw error;
  };
}

async function open(script, options = undefined) {
  const server = await startScriptedServer(script);
  const cluster = await connect(server.address, options);
  onTestFinished(() => cluster.close());
  return { ...server, cluster };
}

describe("a query", () => {
  it("goes on after the last response that arrived, and joins a batch that came in chunks", async () => {
    const bytes = range(1, 3).toArrow();
    const { cluster, sent } = await open({
      *executePlan() {
        yield batch("first", range(1).toArrow());
        yield batch("second", bytes.subarray(0, 50), { numChunksInBatch: 2n });
      },
      reattachExecute: () => [batch("third", bytes.subarray(50), { numChunksInBatch: 2n }), COMPLETE],
    });
    expect(await range(3).on(cluster).toColumns()).toEqual({ id: [0, 1, 2] });
    expect(sent("reattachExecute")).toMatchObject([
      { lastResponseId: "second", operationId: sent("executePlan")[0].operationId },
    ]);
  });

  it("is sent again if it never reached the server", async () => {
    let tries = 0;
    const { cluster } = await open({
      executePlan: () => (tries++ === 0 ? fails(CUT)() : [batch("only", range(1).toArrow()), COMPLETE]),
      reattachExecute: fails(sparkError("INVALID_HANDLE.OPERATION_NOT_FOUND")),
    });
    expect(await range(1).on(cluster).collect()).toEqual([{ id: 0 }]);
  });

  it("fails, rather than start again, once the server has forgotten rows that it sent", async () => {
    const { cluster, sent } = await open({
      executePlan: () => [batch("first", range(1).toArrow())],
      reattachExecute: fails(sparkError("INVALID_HANDLE.OPERATION_NOT_FOUND")),
    });
    await expect(range(3).on(cluster).collect()).rejects.toMatchObject({ condition: "INVALID_HANDLE" });
    expect(sent("executePlan")).toHaveLength(1);
  });

  it("gives up when the server stays away", async () => {
    const { cluster, stop } = await open({}, { retryTimeoutMs: 100 });
    stop();
    await expect(range(1).on(cluster).count()).rejects.toMatchObject({ condition: "CONNECT_UNAVAILABLE" });
  });

  it("says that an expired session needs a new connection", async () => {
    const { cluster } = await open({ executePlan: fails(sparkError("INVALID_HANDLE.SESSION_CLOSED")) });
    await expect(range(1).on(cluster).count()).rejects.toThrow(/INVALID_HANDLE.*connect again/);
  });
});

describe("a write", () => {
  it("is never sent twice", async () => {
    const { cluster, sent } = await open({
      executePlan: fails(CUT),
      reattachExecute: fails(sparkError("INVALID_HANDLE.OPERATION_NOT_FOUND")),
    });
    await expect(range(1).on(cluster).write.parquet("out")).rejects.toMatchObject({
      condition: "CONNECT_COMMAND_INTERRUPTED",
    });
    expect(sent("executePlan")).toHaveLength(1);
  });
});

describe("before anything is sent", () => {
  it.each([
    ["a JavaScript function", () => range(1).select(udf((id) => id, "bigint")("id")), /JavaScript function/],
    ["a local file", () => readCsv("docs/examples/mtcars.csv"), /local file .*mtcars\.csv/],
  ])("%s is refused", async (_what, frame, message) => {
    const { cluster, sent } = await open();
    await expect(frame().on(cluster).collect()).rejects.toThrow(message);
    expect([...sent("executePlan"), ...sent("config")]).toEqual([]);
  });

  it("a signal that has fired cancels", async () => {
    const { cluster, sent } = await open();
    await expect(range(1).on(cluster).count({ signal: AbortSignal.abort() })).rejects.toMatchObject({
      condition: "OPERATION_CANCELED",
    });
    expect(sent("executePlan")).toEqual([]);
  });
});

describe("connecting", () => {
  it("names the server that cannot be reached", async () => {
    const { address, stop } = await startScriptedServer();
    stop();
    await expect(connect(address)).rejects.toThrow(
      `[CONNECT_UNAVAILABLE] Cannot reach ${address.slice("sc://".length)}`,
    );
  });
});
