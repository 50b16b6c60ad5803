import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each layer may import only those after it. */
const LAYERS = [
  "connect",
  "api",
  "sql",
  "engine",
  "optimizer",
  "analyzer",
  "io",
  "builtins",
  "plan",
  "vector",
  "types",
  "settings",
  "errors",
];

const NODE_MODULES = { regex: "^node:", message: "Only src/io/node and src/connect may need Node." };

function importRules(layer, { node }) {
  const entryPoints = layer === "connect" ? "parquet\\.js" : "(node|parquet)\\.js";
  const above = [...LAYERS.slice(0, LAYERS.indexOf(layer)).map((name) => `${name}/`), entryPoints];
  const upwards = { regex: `^(\\.\\./)+(${above.join("|")})`, message: `Imports point one way: ${LAYERS.join(", ")}.` };
  return {
    "no-restricted-imports": ["error", { patterns: node ? [upwards] : [upwards, NODE_MODULES] }],
    "no-restricted-globals": node ? "off" : ["error", "Buffer", "process"],
  };
}

export default defineConfig(
  globalIgnores(["dist", "coverage", "docs/site", "**/generated"]),
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  { rules: { eqeqeq: "error", "no-eval": "error" } },
  { files: ["docs/playground/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "no-new-func": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  LAYERS.map((layer) => ({ files: [`src/${layer}/**`], rules: importRules(layer, { node: layer === "connect" }) })),
  { files: ["src/io/node/**"], rules: importRules("io", { node: true }) },
);
