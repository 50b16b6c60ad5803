// Bundles the playground into the documentation site. With --serve, also serves the site on loopback.
import { context } from "esbuild";

const bundler = await context({
  entryPoints: ["index.html", "style.css", "page.js", "worker.js"].map((name) => `docs/playground/${name}`),
  outdir: "docs/site/playground",
  alias: { mullion: "./src/index.ts", "mullion/parquet": "./src/parquet.ts" },
  loader: { ".html": "copy", ".csv": "binary" },
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2023",
  logLevel: "warning",
});
await bundler.rebuild();
if (process.argv.includes("--serve")) {
  const { port } = await bundler.serve({ host: "127.0.0.1", servedir: "docs/site" });
  console.log(`The playground is at http://127.0.0.1:${port}/playground/`);
} else {
  await bundler.dispose();
}
