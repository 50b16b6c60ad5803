// Bundles the entry points: a few files load several times faster than hundreds of modules. Rolldown, unlike esbuild,
// keeps a module's constants `const`, so that V8 folds them into the hot loops.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "rolldown";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

function bundle({ input, outside, output, ...options }) {
  return build({
    input,
    ...options,
    platform: "neutral",
    resolve: { mainFields: ["module", "main"] },
    external: (id) => id.startsWith("node:") || outside.some((name) => id === name || id.startsWith(`${name}/`)),
    transform: { target: "es2023" },
    // V8 reads ASCII faster.
    output: {
      ...output,
      chunkFileNames: "shared-[hash].js",
      charset: "ascii",
      comments: { legal: false, jsdoc: false },
    },
  });
}

rmSync("dist", { recursive: true, force: true });

// For users' own bundlers, which can share the dependencies with the rest of a program, and drop the modules it does
// not use. npm packs no folder named node_modules.
await bundle({
  input: ["src/index.ts", "src/parquet.ts"],
  outside: Object.keys(dependencies),
  treeshake: { moduleSideEffects: false },
  optimization: { inlineConst: false },
  output: {
    dir: "dist/browser",
    preserveModules: true,
    preserveModulesRoot: "src",
    entryFileNames: ({ name }) => `${name.replaceAll("node_modules", "vendor")}.js`,
  },
});
writeFileSync("dist/browser/package.json", JSON.stringify({ type: "module", sideEffects: ["./parquet.js"] }));

// Node loads this as it is. Reading the libraries module by module would double the start-up time, so only the cluster
// client's stay outside.
const { output } = await bundle({
  input: { node: "src/node.ts", connect: "src/connect/index.ts" },
  output: { dir: "dist" },
  outside: ["@bufbuild/protobuf", "@grpc/grpc-js"],
});

function licenceOf(name) {
  const file = readdirSync(`node_modules/${name}`).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, "utf8").trim()}\n`;
}

const bundled = output
  .flatMap(({ moduleIds }) => moduleIds)
  .flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path.replaceAll("\\", "/"))?.[1] ?? []);
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", [...new Set(bundled)].sort().map(licenceOf).join("\n---\n\n"));
