import { defineConfig } from "vitest/config";
import sourceTests from "../../vitest.config.js";

export default defineConfig({
  resolve: sourceTests.resolve,
  test: {
    include: ["test/package/*.test.ts"],
    globalSetup: "test/package/install.js",
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 120_000,
  },
});
