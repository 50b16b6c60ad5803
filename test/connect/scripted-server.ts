import { create, fromBinary, toBinary } from "@bufbuild/protobuf";
import { Server, ServerCredentials } from "@grpc/grpc-js";
import { onTestFinished } from "vitest";
import { SparkConnectService } from "../../src/connect/generated/spark/connect/base_pb.js";

/**
 * A stand-in for Spark on loopback, for faults that a real server cannot be made to show on cue. `script` gives a
 * generator of responses for each streaming method; every other method answers with an empty message.
 */
export async function startScriptedServer(script = {}) {
  const server = new Server();
  const requests = [];
  for (const { name, localName, input, output, methodKind } of SparkConnectService.methods) {
    const encode = (message) => Buffer.from(toBinary(output, create(output, message)));
    const streams = methodKind === "server_streaming";
    const handle = (call, respond) => {
      requests.push({ method: localName, ...call.request });
      if (!streams) return respond(null, {});
      try {
        for (const response of script[localName](call.request)) call.write(response);
        return call.end();
      } catch (status) {
        return call.emit("error", status);
      }
    };
    server.register(
      `/${SparkConnectService.typeName}/${name}`,
      handle,
      encode,
      (bytes) => fromBinary(input, bytes),
      streams ? "serverStream" : "unary",
    );
  }
  const port = await new Promise((bound) =>
    server.bindAsync("127.0.0.1:0", ServerCredentials.createInsecure(), (_, chosen) => bound(chosen)),
  );
  onTestFinished(() => server.forceShutdown());
  return {
    address: `sc://127.0.0.1:${port}`,
    sent: (method) => requests.filter((request) => request.method === method),
    stop: () => server.forceShutdown(),
  };
}
