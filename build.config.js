// Bundles the entry points: a few files load several times faster than hundreds of modules.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
const common = {
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  mainFields: ["module", "main"],
  target: "es2023",
  logLevel: "warning",
};

// For users' own bundlers, which can share the dependencies with the rest of a program.
await build({
  ...common,
  entryPoints: ["src/index.ts", "src/parquet.ts"],
  outdir: "dist/browser",
  external: Object.keys(dependencies),
});

// Node loads this as it is. Reading the libraries module by module would double the start-up time, so only the cluster
// client's stay outside.
const { metafile } = await build({
  ...common,
  entryPoints: { node: "src/node.ts", connect: "src/connect/index.ts" },
  outdir: "dist",
  external: ["node:*", "@bufbuild/protobuf", "@grpc/grpc-js"],
  minifyWhitespace: true,
  lineLimit: 120,
  metafile: true,
});

function licenceOf(name) {
  const file = readdirSync(`node_modules/${name}`).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, "utf8").trim()}\n`;
}

const bundled = Object.keys(metafile.inputs).flatMap(
  (path) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [],
);
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", [...new Set(bundled)].sort().map(licenceOf).join("\n---\n\n"));
