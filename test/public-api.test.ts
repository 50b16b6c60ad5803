import { join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { projectRoot } from "./support/project-files.js";

const ENTRY_POINTS = { mullion: "src/index.ts", "mullion/connect": "src/connect/index.ts" };

const { options } = ts.getParsedCommandLineOfConfigFile(join(projectRoot, "tsconfig.json"), {}, ts.sys);
const program = ts.createProgram(
  Object.values(ENTRY_POINTS).map((path) => join(projectRoot, path)),
  options,
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const tagsOf = (symbol) => symbol.getJsDocTags(checker).map(({ name }) => name);
const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const isPublic = (node) =>
  !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
  !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal") &&
  !(node.name && ts.isComputedPropertyName(node.name));

/** A declaration on one line, without its body. */
function signatureOf(node) {
  const head = Object.create(node, { body: { value: undefined }, initializer: { value: undefined } });
  const shown = ts.isClassDeclaration(node) ? Object.create(node, { members: { value: [] } }) : head;
  const text = printer.printNode(ts.EmitHint.Unspecified, shown, node.getSourceFile());
  const isInferred = (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) && node.type === undefined;
  const type = isInferred ? `: ${checker.typeToString(checker.getTypeAtLocation(node))}` : "";
  return text.replace(/\s+/g, " ").replace(/^export |;$| \{ \}$/g, "") + type;
}

/** Of an overloaded function, only the overloads can be called. */
function publicDeclarations({ declarations = [] }) {
  const overloads = declarations.filter((node) => ts.isFunctionLike(node) && node.body === undefined);
  return (overloads.length > 0 ? overloads : declarations).filter(isPublic);
}

function membersOf(symbol) {
  if (!(symbol.flags & ts.SymbolFlags.Class)) return [];
  const sides = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
  const isOurs = (member) => publicDeclarations(member).some((node) => !node.getSourceFile().isDeclarationFile);
  return [...sides.flatMap((type) => type.getProperties()), symbol.members.get("__constructor") ?? []]
    .flat()
    .filter(isOurs);
}

/** Spark's functions that are left out exist only to say so, and the types do not declare them. */
const isUndeclared = (exported) =>
  resolved(exported).declarations.every(
    (node) => ts.isBindingElement(node) && !isPublic(ts.findAncestor(node, ts.isVariableStatement)),
  );

function exportsOf(path) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(projectRoot, path)));
  return checker
    .getExportsOfModule(module)
    .filter((exported) => !isUndeclared(exported))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

function linesOf(exported) {
  const symbol = resolved(exported);
  if (symbol.flags & ts.SymbolFlags.ValueModule) return [`namespace ${exported.name}`];
  if (symbol.name !== exported.name) return [`${exported.name} = ${symbol.name}`];
  const prefix =
    ts.isTypeOnlyExportDeclaration(exported.declarations[0]) && symbol.flags & ts.SymbolFlags.Value ? "type " : "";
  const members = membersOf(symbol).flatMap((member) => publicDeclarations(member).map(signatureOf));
  return [
    ...publicDeclarations(symbol).map((node) => prefix + signatureOf(node)),
    ...members.sort().map((line) => `  ${line}`),
  ];
}

describe("the public API", () => {
  const symbols = [...new Set(Object.values(ENTRY_POINTS).flatMap(exportsOf).map(resolved))].filter(
    ({ flags }) => !(flags & ts.SymbolFlags.ValueModule),
  );

  it("is what the committed list says", async () => {
    const lines = Object.entries(ENTRY_POINTS).flatMap(([name, path]) => [
      `# ${name}`,
      ...exportsOf(path).flatMap(linesOf),
      "",
    ]);
    await expect(lines.join("\n")).toMatchFileSnapshot("public-api.txt");
  });

  it("has no any", () => {
    const lines = Object.values(ENTRY_POINTS).flatMap(exportsOf).flatMap(linesOf);
    expect(lines.filter((line) => /[:<|,=] ?any\b(?!\()/.test(line))).toEqual([]);
  });

  it("gives every name a group, and every function, class and method an example", () => {
    const runnable = symbols.filter(({ flags }) => flags & ts.SymbolFlags.Value);
    const methods = [...new Set(runnable.flatMap(membersOf))].filter(({ flags }) => flags & ts.SymbolFlags.Method);
    const lacking = (tag, among) =>
      among.filter((symbol) => !tagsOf(symbol).includes(tag)).map(({ name, parent }) => `${parent?.name}.${name}`);
    expect(lacking("group", symbols)).toEqual([]);
    expect(lacking("example", [...runnable, ...methods])).toEqual([]);
  });
});
