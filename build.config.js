// Bundles the entry points: a few files load several times faster than hundreds of modules.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ["src/index.ts", "src/node.ts", "src/parquet.ts", "src/connect/index.ts"],
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  mainFields: ["module", "main"],
  target: "es2023",
  // The libraries of the file formats are bundled too: loaded module by module, they would triple the start-up time.
  external: ["node:*", ...Object.keys(dependencies)],
  metafile: true,
  logLevel: "warning",
});

function licenceOf(name) {
  const file = readdirSync(`node_modules/${name}`).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, "utf8").trim()}\n`;
}

const bundled = Object.keys(metafile.inputs).flatMap(
  (path) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [],
);
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", [...new Set(bundled)].sort().map(licenceOf).join("\n---\n\n"));
