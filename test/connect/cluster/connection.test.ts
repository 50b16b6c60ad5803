import { execFileSync, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { col, range, sha2, sum } from "mullion";
import { connect } from "mullion/connect";
import { describe, expect, inject, it } from "vitest";
import { addressOf, openCluster, scratchFolder } from "./connections.js";
import { startProxy } from "./proxy.js";

const everything = (value) => inspect(value, { depth: 12, showHidden: true });
const failureOf = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

function selfSignedCertificate() {
  const [key, cert] = ["key.pem", "cert.pem"].map((name) => join(scratchFolder(), name));
  const request = "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost -addext subjectAltName=DNS:localhost";
  execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", cert], { stdio: "ignore" });
  return { key: readFileSync(key), cert: readFileSync(cert) };
}

describe("a connection that is cut", () => {
  it("loses no row and doubles none", async () => {
    const proxy = await startProxy();
    const cluster = await openCluster(addressOf(proxy.port));
    proxy.cutEvery = 5_000_000;
    let next = 0;
    for await (const { id } of range(300_000)
      .mutate({ filler: sha2(col("id").cast("string"), 256) })
      .on(cluster)) {
      if (id !== next++) expect.unreachable(`Row ${id} came in place of row ${next - 1}`);
    }
    expect(next).toBe(300_000);
    expect(proxy.cuts).toBeGreaterThan(1);
  });

  it("carries out a write once", async () => {
    const [proxy, path] = [await startProxy(), join(scratchFolder(), "out")];
    const cluster = await openCluster(addressOf(proxy.port));
    const slow = await cluster.sql(
      "select id from range(3) where reflect('java.lang.Thread', 'sleep', 1000L + id) is not null",
    );
    const written = slow.on(cluster).write.mode("append").json(path);
    await sleep(1500);
    proxy.cut();
    await written;
    expect(await (await cluster.read.json(path)).on(cluster).count()).toBe(3);
  });
});

describe("cancelling", () => {
  const endless = range(1e15).agg(sum(col("id").mod(7)));

  it("stops the work on the server", async () => {
    const cluster = await openCluster();
    // The server has two cores. Were these still running, the count could never start.
    const signal = AbortSignal.timeout(4000);
    const failures = await Promise.all(
      [endless.on(cluster).collect({ signal }), endless.on(cluster, { signal }).showString()].map(failureOf),
    );
    expect(failures.map(({ condition }) => condition)).toEqual(["OPERATION_CANCELED", "OPERATION_CANCELED"]);
    expect(await range(5).filter(col("id").gt(1)).on(cluster).count()).toBe(3);
  });

  it("happens to running work on close", async () => {
    const cluster = await openCluster();
    const running = failureOf(endless.on(cluster).collect());
    await sleep(1000);
    await cluster.close();
    expect((await running).condition).toBe("NO_ACTIVE_SESSION");
  });
});

describe("credentials", () => {
  it("a wrong or missing token is refused, and never shown", async () => {
    const wrong = await failureOf(connect(`sc://127.0.0.1:${inject("port")}/;token=not-the-secret`));
    expect(wrong.condition).toBe("CONNECT_AUTHENTICATION_FAILED");
    expect(everything(wrong)).not.toContain("not-the-secret");
    expect((await failureOf(connect(`sc://127.0.0.1:${inject("port")}`))).message).toContain("wants a token");
    expect(everything(range(1).on(await openCluster()))).not.toContain(inject("token"));
  });

  it("TLS works with a certificate that is trusted, and with no other", async () => {
    const certificate = selfSignedCertificate();
    const address = `sc://localhost:${(await startProxy(certificate)).port}/;use_ssl=true;token=${inject("token")}`;
    expect(
      await range(2)
        .on(await openCluster(address, { ca: certificate.cert }))
        .count(),
    ).toBe(2);
    expect((await failureOf(connect(address))).condition).toBe("CONNECT_TLS_FAILED");
    expect((await failureOf(connect(address, { ca: selfSignedCertificate().cert }))).condition).toBe(
      "CONNECT_TLS_FAILED",
    );
  });
});

describe("a session", () => {
  it("can be shared by its id, and outlives a client that joined it", async () => {
    const address = `${addressOf()};session_id=${randomUUID()}`;
    const first = await openCluster(address);
    await first.sql("create temp view shared as select 1 as x");
    await first.close();
    expect((await (await openCluster(address)).table("shared")).columns).toEqual(["x"]);
  });

  it("lets the process exit by itself after close", () => {
    const program = `import { range } from "mullion"; import { connect } from "mullion/connect";
      const cluster = await connect(process.env.ADDRESS);
      for await (const { id } of range(3e6).on(cluster)) if (id === 2) break;
      console.log(String(await range(3).on(cluster).count()));
      await cluster.close();`;
    const options = { env: { ...process.env, ADDRESS: addressOf() }, encoding: "utf8", timeout: 120_000 };
    expect(spawnSync("node", ["--input-type=module", "--eval", program], options)).toMatchObject({
      status: 0,
      stdout: "3\n",
    });
  });
});
