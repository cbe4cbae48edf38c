/**
 * Lays out a file's white space in one style. Line breaks within a statement stay where the author put them.
 *
 * Invariant: only white space changes, and the result has the same syntax tree, or else it is refused.
 */

import type { Diagnostic, Edition } from "../api.ts";
import { dialectOfEdition, EDITIONS } from "../dialects/editions.ts";
import type { Grammar } from "../dialects/grammar.ts";
import { cannotFormat } from "../messages/files.ts";
import { CELL_MARKER } from "../source/cell-markers.ts";
import { toDiagnostic } from "../source/locate.ts";
import { hasErrors } from "../source/problem.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Module } from "../syntax/ast.ts";
import { joinLines } from "../syntax/layout.ts";
import { lex } from "../syntax/lexer.ts";
import { parseModule } from "../syntax/parse.ts";
import type { Token } from "../syntax/tokens.ts";
import { walk } from "../syntax/walk.ts";
import { type Landmarks, landmarksOf } from "./landmarks.ts";
import { Lines } from "./lines.ts";
import { Spacing } from "./spacing.ts";

/** The text, or the error that keeps it from being formatted. */
export type Formatted = { readonly text: string } | { readonly obstacle: Diagnostic };

/** Without an edition, the text is read in the earliest that can read it, or else in the one that reads furthest. */
export function formatSource(path: string, text: string, edition?: Edition): Formatted {
  const obstacles: Diagnostic[] = [];
  for (const grammar of new Set((edition ? [edition] : EDITIONS).map((name) => dialectOfEdition(name).grammar))) {
    const formatted = formatIn(grammar, path, text);
    if ("text" in formatted) return formatted;
    obstacles.push(formatted.obstacle);
  }
  return {
    obstacle: obstacles.reduce((best, next) => (next.location.start.line > best.location.start.line ? next : best)),
  };
}

function formatIn(grammar: Grammar, path: string, original: string): Formatted {
  const file: SourceFile = { path, text: original.replace(/\r\n?/g, "\n"), isLibrary: false };
  const { module, problems } = parseModule(file, grammar);
  const syntaxError = problems.find(({ severity }) => severity === "error");
  if (syntaxError) return { obstacle: toDiagnostic(syntaxError) };

  const text = layOut(module, grammar);
  const again = parseModule({ ...file, text }, grammar);
  if (!hasErrors(again.problems) && meaningOf(again.module) === meaningOf(module)) {
    return { text: original.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text };
  }
  return { obstacle: toDiagnostic(cannotFormat({ file, start: 0, end: 0 })) };
}

function layOut(module: Module, grammar: Grammar): string {
  const source = module.file.text;
  const landmarks = landmarksOf(module);
  const cellMarker = new RegExp(`^${CELL_MARKER.source}`, "gm");
  let text = "";
  let position = 0;
  for (const { tokens } of lex(module.file, grammar, () => {}).cells) {
    if (tokens.length === 1) continue;
    const opening = source.slice(position, tokens[0].start);
    text += opening.includes("%%python") ? opening : opening.replace(/^[ \t]+|[ \t]+$/gm, "");
    cellMarker.lastIndex = tokens[tokens.length - 1].end;
    position = cellMarker.exec(source)?.index ?? source.length;
    text += layOutCell(source, tokens, position, landmarks, grammar);
  }
  return (text + source.slice(position)).replace(/^\n+/, "");
}

function layOutCell(
  source: string,
  tokens: readonly Token[],
  end: number,
  landmarks: Landmarks,
  grammar: Grammar,
): string {
  const logical = new Set(joinLines(tokens, grammar));
  const lines = new Lines(tokens[0].indent, landmarks);
  const spacing = new Spacing(landmarks);
  const spelled = (token: Token): string => {
    const written = source.slice(token.start, token.end);
    return token.kind === "string" && !landmarks.stringValues.has(token.end - 1) ? lines.docstring(written) : written;
  };

  let previous = tokens[1];
  let text = spelled(previous);
  for (let index = 2; index < tokens.length - 1; index++) {
    const lineBreak = tokens[index].kind === "newline" ? tokens[index++] : undefined;
    const token = tokens[index];
    const gap = source.slice(previous.end, token.start);
    const space = spacing.between(previous, token, gap);
    if (lineBreak && logical.has(lineBreak)) text += lines.toStatement(gap, previous, token, lineBreak.indent);
    else text += gap.includes("\n") ? lines.withinStatement(gap) : space;
    text += spelled(token);
    previous = token;
  }
  return text + lines.toEnd(source.slice(previous.end, end), end === source.length);
}

/** The tree as text, without its places. */
function meaningOf({ doc, cells }: Module): string {
  const parts: unknown[] = [doc];
  for (const { body, python } of cells) {
    parts.push(python?.source, body.length);
    walk(body, (node) => parts.push(JSON.stringify(node, (key, value) => (key === "" ? value : plainPart(value)))));
  }
  return parts.join("\n");
}

/** Child nodes are visited in their own turn, since a chain of operators is too deep for recursion. */
function plainPart(value: unknown): unknown {
  if (typeof value === "bigint" || value instanceof Uint8Array) return String(value);
  if (typeof value !== "object" || value === null) return value;
  if ("file" in value) return undefined;
  return "kind" in value ? value.kind : value;
}
