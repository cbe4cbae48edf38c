/** `import` and `from ... import`. */
import { newerMojo } from "../messages/syntax/other-dialects.ts";
import type { Identifier, ModulePath, Statement } from "./ast.ts";
import { parseItems } from "./operands.ts";
import type { Parser } from "./parser.ts";

export function parseImport(parser: Parser): Statement {
  const { start } = parser.advance();
  const modules: { path: ModulePath; alias?: Identifier }[] = [];
  do modules.push({ path: parseModulePath(parser), alias: parseRenaming(parser) });
  while (parser.accept(","));
  return { kind: "import", span: parser.spanFrom(start), modules };
}

export function parseImportFrom(parser: Parser): Statement {
  const { start } = parser.advance();
  const path = parseModulePath(parser);
  parser.expect("import", "import");
  if (parser.accept("*")) return { kind: "importFrom", span: parser.spanFrom(start), path, names: "all" };
  const opener = parser.at("(") ? parser.advance() : undefined;
  const names = parseItems(parser, () => ({
    name: parser.expectName("importedName"),
    alias: parseRenaming(parser),
  }));
  if (names.length === 0) names.push({ name: parser.expectName("importedName"), alias: undefined });
  if (opener) parser.close(opener);
  return { kind: "importFrom", span: parser.spanFrom(start), path, names };
}

function parseRenaming(parser: Parser): Identifier | undefined {
  return parser.accept("as") ? parser.expectName("nameAfterAs") : undefined;
}

function parseModulePath(parser: Parser): ModulePath {
  const { start } = parser.token;
  let relativeLevel = 0;
  while (parser.at(".") || parser.at("...")) relativeLevel += parser.advance().text.length;
  if (!parser.isLater && relativeLevel === 0 && parser.atWord("std") && parser.peek().kind === ".") {
    parser.advance();
    parser.advance();
    const prefix = parser.spanFrom(start);
    parser.report(newerMojo("stdPackage", prefix, { span: prefix, text: "" }));
  }
  const parts: Identifier[] = [];
  if (relativeLevel === 0 || !parser.at("import")) {
    do parts.push(parser.expectName("moduleName"));
    while (parser.accept("."));
  }
  return { relativeLevel, parts, span: parser.spanFrom(start) };
}
