import { randomUUID } from "node:crypto";
import { startSpark } from "../../spark/server.js";

export default async function setup({ provide }) {
  const token = randomUUID();
  // The server ends a stream after this much, so that every large result also tests reattaching.
  const { port, stop } = await startSpark({
    token,
    settings: { "spark.connect.execute.reattachable.senderMaxStreamSize": "8m" },
  });
  provide("port", port);
  provide("token", token);
  return stop;
}
