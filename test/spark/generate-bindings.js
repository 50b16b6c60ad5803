// Writes src/connect/generated from the protocol files in Spark's own jar. Usage: npm run generate
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { installSpark } from "./installation.js";

const TOOLS = ["@bufbuild/buf@1.76.0", "@bufbuild/protoc-gen-es@2.13.0"];

const { python, home } = installSpark();
const jar = readdirSync(join(home, "jars")).find((name) => name.startsWith("spark-connect_"));
const cwd = mkdtempSync(join(tmpdir(), "mullion-protocol-"));
const run = (command, ...args) => execFileSync(command, args, { cwd, stdio: "inherit" });
const buf = (...args) => run("npx", "--yes", ...TOOLS.flatMap((tool) => ["--package", tool]), "buf", ...args);

run(python, "-m", "zipfile", "--extract", join(home, "jars", jar), "jar");
buf("build", "jar", "--path", "jar/spark/connect/base.proto", "--exclude-source-info", "--output", "image.binpb");
const plugin = {
  local: "protoc-gen-es",
  out: resolve("src/connect/generated"),
  opt: ["target=ts", "import_extension=js"],
  include_imports: true,
};
buf("generate", "image.binpb", "--template", JSON.stringify({ version: "v2", clean: true, plugins: [plugin] }));
rmSync(cwd, { recursive: true });
