import { defineConfig } from "vitest/config";
import base from "../../../vitest.config.js";

export default defineConfig({
  resolve: base.resolve,
  test: {
    include: ["test/connect/cluster/*.test.ts"],
    globalSetup: "test/connect/cluster/start-spark.js",
    isolate: false,
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 60_000,
  },
});
