import { describe, expect, it } from "vitest";
import { parseAddress } from "../../src/connect/address.js";

describe("a cluster's address", () => {
  it("has Spark's port unless it names one", () => {
    expect(["sc://spark", "sc://spark:443/", "sc://[::1]:1"].map((url) => parseAddress(url).endpoint)).toEqual([
      "spark:15002",
      "spark:443",
      "[::1]:1",
    ]);
  });

  it("decodes its parameters, and passes the unknown ones on as headers", () => {
    expect(parseAddress("sc://spark/;use_ssl=TRUE;token=a%3Bb==;user_id=ada;X-Team=data")).toMatchObject({
      tls: true,
      token: "a;b==",
      userId: "ada",
      headers: new Map([["x-team", "data"]]),
    });
  });

  it.each([
    ["localhost", false],
    ["127.0.0.2", false],
    ["[::1]", false],
    ["spark.example", true],
    ["127.0.0.1.example", true],
    ["localhost.example", true],
  ])("with a token for %s has TLS %s", (host, tls) => {
    expect(parseAddress(`sc://${host}/;token=secret`).tls).toBe(tls);
  });

  it.each([
    "sc://spark.example/;token=secret;use_ssl=false",
    "http://spark/;token=secret",
    "sc://spark:0/;token=secret",
    "sc://secret@spark",
    "sc://spark/path;token=secret",
    "sc://spark/;secret",
    "sc://spark/;token=secret%",
    "sc://spark/;token=secret%0A",
    "sc://spark/;use_ssl=secret",
    "sc://spark/;session_id=secret",
  ])("is refused without being quoted: %s", (url) => {
    expect(() => parseAddress(url)).toThrow(/^\[INVALID_CONNECT_URL\](?!.*secret)/);
  });
});
