import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^mullion$/, replacement: source("node.ts") },
      { find: /^mullion\/connect$/, replacement: source("connect/index.ts") },
      { find: /^mullion\/parquet$/, replacement: source("parquet.ts") },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["**/node_modules/**", "test/connect/cluster/**", "test/package/**"],
    // Loading the source once per worker, not once per file, is most of the suite's speed.
    isolate: false,
    experimental: { fsModuleCache: true },
    testTimeout: 120_000,
    coverage: {
      include: ["src/**"],
      exclude: ["**/generated/**"],
      reporter: ["text-summary", "json-summary"],
      thresholds: { lines: 90 },
    },
  },
});
