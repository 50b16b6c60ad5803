import { once } from "node:events";
import { connect, createServer } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import { inject, onTestFinished } from "vitest";

/** Stands before the tests' Spark. It can end TLS, and cut every connection. */
export async function startProxy(tls = undefined) {
  const sockets = new Set();
  const proxy = {
    port: 0,
    cuts: 0,
    /** Cuts whenever the server has sent this many more bytes. */
    cutEvery: Infinity,
    cut() {
      proxy.cuts++;
      for (const socket of sockets) socket.destroy();
      sockets.clear();
    },
  };
  const relay = (client) => {
    const spark = connect(inject("port"), "127.0.0.1");
    let sent = 0;
    for (const [from, to] of [
      [client, spark],
      [spark, client],
    ]) {
      sockets.add(from);
      from.on("error", () => to.destroy()).pipe(to);
    }
    spark.on("data", ({ length }) => (sent += length) > proxy.cutEvery && proxy.cut());
  };
  const server = tls ? createTlsServer({ ...tls, ALPNProtocols: ["h2"] }, relay) : createServer(relay);
  await once(server.listen(0, "127.0.0.1"), "listening");
  proxy.port = server.address().port;
  onTestFinished(() => {
    proxy.cut();
    server.close();
  });
  return proxy;
}
