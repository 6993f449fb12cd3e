import ts from "typescript";
import { expect, test } from "vitest";
import { buildInputs } from "../../scripts/entries.js";
import { INTERNAL } from "../../scripts/short-names.js";

const entries = Object.values(buildInputs()).filter((file) => file.endsWith(".ts"));
const { options } = ts.getParsedCommandLineOfConfigFile("tsconfig.json", {}, ts.sys);
const program = ts.createProgram(entries, options);
const checker = program.getTypeChecker();

const isOurs = (node) => {
  const file = node.getSourceFile();
  return !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file);
};
const isInternal = (node) =>
  (node.name && ts.isPrivateIdentifier(node.name)) ||
  ts.getJSDocTags(node).some((tag) => tag.tagName.text === "internal");
const isMember = (node) => (ts.isTypeElement(node) || ts.isClassElement(node)) && node.name;
const isShortened = (name) => INTERNAL.includes(name);

/** The names of the properties that an app can reach from the exports, by their types. */
function publicProperties() {
  const names = new Set();
  const seen = new Set();
  function follow(symbol) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    target.declarations?.filter(isOurs).forEach(visit);
  }
  function visit(node) {
    if (seen.has(node) || ts.isBlock(node) || isInternal(node)) return;
    seen.add(node);
    if (isMember(node)) names.add(node.name.text);
    const reference =
      node.typeName ?? node.exprName ?? (ts.isExpressionWithTypeArguments(node) && node.expression);
    if (reference) follow(checker.getSymbolAtLocation(reference) ?? {});
    if (ts.isPropertyAssignment(node)) names.add(node.name.text);
    ts.forEachChild(node, visit);
  }
  for (const entry of entries) {
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
      .forEach(follow);
  }
  return [...names];
}

/**
 * The names of all the properties of the platform and of other libraries, used here or not: types
 * cannot tell where an object ends up, as in `Object.assign(element.style, { ... })`.
 */
function foreignProperties() {
  const names = new Set();
  function visit(node) {
    if (isMember(node)) names.add(node.name.text);
    ts.forEachChild(node, visit);
  }
  for (const file of program.getSourceFiles()) if (!isOurs(file)) visit(file);
  return [...names];
}

test("the build shortens no public name", () => {
  const names = publicProperties();
  expect(names).toEqual(expect.arrayContaining(["valueUnit", "candidates", "numerator", "tooLow"]));
  expect(names.filter(isShortened)).toEqual([]);
});

test("the build shortens no name of the platform or of another library", () => {
  const names = foreignProperties();
  expect(names).toEqual(expect.arrayContaining(["setCustomValidity", "relatedTarget", "queryKey"]));
  expect(names.filter(isShortened)).toEqual([]);
});
