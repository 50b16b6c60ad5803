import { describe, it } from "vitest";
import { findExamples, runExample } from "../../support/examples.js";
import { addressOf, openCluster } from "./connections.js";

describe("the examples that need a cluster give what they show", () => {
  for (const example of findExamples({ onCluster: true })) {
    it(example.name, async () => {
      // The docs name Spark's usual address; the tests' server has a port and a token of its own.
      const connect = (address, options) => openCluster(address.replace("sc://localhost:15002", addressOf()), options);
      await runExample(example, {
        modules: { "mullion/connect": { connect } },
        names: { connect, cluster: await openCluster() },
      });
    });
  }
});
