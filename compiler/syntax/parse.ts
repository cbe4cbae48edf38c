/**
 * Text to syntax tree: the lexer makes tokens, layout joins them into logical lines, and a recursive
 * descent builds the tree.
 *
 * Invariant: any text gives a tree, and an error for whatever in it is `invalid`. The tree's depth is
 * bounded by `LIMITS`, except along the left side of a chain of binary or logical operators.
 */

import { GRAMMAR_2023, type Grammar } from "../dialects/grammar.ts";
import { LIMITS } from "../limits.ts";
import { sourceTooLarge, tooManySyntaxErrors } from "../messages/syntax/limits.ts";
import { latest } from "../source/moves.ts";
import type { Problem } from "../source/problem.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import type { Cell, Module } from "./ast.ts";
import { parseTopLevel } from "./blocks.ts";
import { joinLines } from "./layout.ts";
import { lex } from "./lexer.ts";
import { findOutdatedDeclarations } from "./outdated-declarations.ts";
import { Parser } from "./parser.ts";

export interface ParseResult {
  readonly module: Module;
  readonly problems: Problem[];
}

/** The problems are in source order. */
export function parseModule(file: SourceFile, grammar: Grammar = GRAMMAR_2023): ParseResult {
  const { module, problems } = parseStretch({ file, start: 0, end: file.text.length }, grammar);
  return { module, problems: completeProblems(module, problems, grammar) };
}

/** Adds the problems that only the whole tree shows to those of its stretches. */
export function completeProblems({ cells }: Module, problems: readonly Problem[], grammar: Grammar): Problem[] {
  const all = [...problems, ...findOutdatedDeclarations(cells, grammar)];
  return capErrors(all.sort((a, b) => latest(a.span).start - latest(b.span).start));
}

/** Parses whole lines of a file as if there were no others. */
export function parseStretch(stretch: Span, grammar: Grammar): ParseResult {
  const { file } = stretch;
  if (file.text.length > LIMITS.sourceLength) return refuseLongFile(file);
  const problems: Problem[] = [];
  const lexed = lex(file, grammar, reporterInto(problems), stretch);
  const report = reporterInto(problems);
  let doc: string | undefined;
  const cells = lexed.cells.map(({ tokens, python }, index): Cell => {
    const block = parseTopLevel(new Parser(file, grammar, joinLines(tokens, grammar), report));
    if (index === 0) doc = block.doc;
    if (python) return { body: [], python };
    if (block.body.length > 0 || block.doc === undefined) return { body: block.body };
    return { body: [], loneText: { text: block.doc, span: { file, start: tokens[1].start, end: tokens[1].end } } };
  });
  return { module: { file, doc, cells, hasCellMarkers: lexed.hasCellMarkers }, problems };
}

function refuseLongFile(file: SourceFile): ParseResult {
  return {
    module: { file, doc: undefined, cells: [{ body: [] }], hasCellMarkers: false },
    problems: [sourceTooLarge({ file, start: 0, end: 0 })],
  };
}

/** Keeps one error more than will be shown. Each stage has its own reporter, since each starts from the top. */
function reporterInto(problems: Problem[]): (problem: Problem) => void {
  let errors = 0;
  return (problem: Problem): void => {
    if (problem.severity === "warning" || errors++ <= LIMITS.syntaxErrors) problems.push(problem);
  };
}

function capErrors(problems: Problem[]): Problem[] {
  const firstExcess = problems.filter(({ severity }) => severity === "error").at(LIMITS.syntaxErrors);
  if (!firstExcess) return problems;
  return [...problems.slice(0, problems.indexOf(firstExcess)), tooManySyntaxErrors(firstExcess.span)];
}
