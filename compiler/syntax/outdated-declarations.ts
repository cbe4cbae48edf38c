/** Warnings for the dropped spellings whose fix takes in a whole struct or method, and so needs the finished tree. */

import type { Grammar, Spelling } from "../dialects/grammar.ts";
import { outdatedRegisterPassable, outdatedSpelling, outdatedValueDecorator } from "../messages/syntax/outdated.ts";
import type { Problem, ProblemFix } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type { Cell, Decorator, Identifier, Statement, StatementOf } from "./ast.ts";
import { removalOf } from "./outdated.ts";
import { patternsIn, type SyntaxNode, walk } from "./walk.ts";

type Edit = ProblemFix["edits"][number];
type Finding = readonly [Spelling, Problem];
type Method = StatementOf<"function">;
type TypeDeclaration = StatementOf<"struct" | "trait">;
/** A method or keyword that the file calls by its old name cannot be renamed alone. */
type Called = Pick<ReadonlySet<string>, "has">;

export function findOutdatedDeclarations(cells: readonly Cell[], grammar: Grammar): Problem[] {
  if (grammar.outdated.size === 0) return [];
  const statements = cells.flatMap(({ body }) => body);
  const types = statements.filter((statement) => statement.kind === "struct" || statement.kind === "trait");
  let names: ReadonlySet<string> | undefined;
  const called: Called = {
    has: (name) => {
      names ??= namesCalledIn(statements);
      return names.has(name);
    },
  };
  const findings = types.flatMap((type) => [
    ...type.decorators.flatMap((decorator) => inDecorator(decorator, type)),
    ...type.body.flatMap((member) => (member.kind === "function" ? inMethod(member, called) : [])),
  ]);
  return findings.filter(([spelling]) => grammar.outdated.has(spelling)).map(([, problem]) => problem);
}

function namesCalledIn(statements: readonly Statement[]): Set<string> {
  const called = new Set<string>();
  walk(statements, (node) => {
    if (node.kind === "attribute") called.add(`.${node.name.text}`);
    else if (node.kind === "call") for (const { keyword } of node.args) called.add(`${keyword?.text}=`);
  });
  return called;
}

function inDecorator({ name, args, span }: Decorator, type: TypeDeclaration): Finding[] {
  if (name.text === "register_passable") {
    const trait = args.length > 0 ? "TrivialRegisterPassable" : "RegisterPassable";
    const edits = [removalOf(span), ...addingTrait(type, trait)];
    return [["@register_passable", outdatedRegisterPassable(span, trait, edits)]];
  }
  if (name.text !== "value") return [];
  // `@value` gave way to an initializer with the fields' types, but `@fieldwise_init` clashes with one.
  const fieldCount = type.body.filter(({ kind }) => kind === "variable").length;
  const mayClash = type.body.some(
    (member) =>
      member.kind === "function" && member.name.text === "__init__" && member.signature.args.length === fieldCount + 1,
  );
  const edits = [{ span, text: "@fieldwise_init" }, ...addingTrait(type, "ImplicitlyCopyable")];
  return [["@value", outdatedValueDecorator(span, "ImplicitlyCopyable", mayClash ? undefined : edits)]];
}

function addingTrait(type: TypeDeclaration, name: string): Edit[] {
  if (type.traits.some(({ trait }) => trait.kind === "name" && trait.name === name)) return [];
  const { file } = type.span;
  const at = (offset: number): Span => ({ file, start: offset, end: offset });
  const { opener, headerEnd } = placeOfTraits(type);
  if (opener === undefined) return [{ span: at(headerEnd), text: `(${name})` }];
  const [first] = type.traits;
  const gap = first ? file.text.slice(opener + 1, first.trait.span.start) : "";
  if (first && /^\s+$/.test(gap)) return [{ span: at(opener + 1), text: `${gap}${name},` }];
  return [{ span: at(opener + 1), text: first ? `${name}, ` : name }];
}

/** Where the name and the parameters end, and the parenthesis that follows them, if one does. */
export function placeOfTraits(type: TypeDeclaration): { headerEnd: number; opener?: number } {
  const { text } = type.span.file;
  const last = type.kind === "struct" ? type.parameters.at(-1) : undefined;
  const skipped = /#[^\r\n]*|[[\]]|[^\s\\]/g;
  skipped.lastIndex = (last ?? type.name).span.end;
  let headerEnd = skipped.lastIndex;
  let depth = last ? 1 : 0;
  for (let match = skipped.exec(text); match; match = skipped.exec(text)) {
    if (match[0] === "[") depth++;
    else if (depth === 0) return { headerEnd, opener: match[0] === "(" ? match.index : undefined };
    else if (match[0] === "]" && --depth === 0) headerEnd = skipped.lastIndex;
  }
  return { headerEnd };
}

function inMethod(method: Method, called: Called): Finding[] {
  const { name, signature } = method;
  const source = signature.args.length === 2 ? signature.args[1] : undefined;
  const finding = (spelling: Spelling, span: Span, instead: string, edits: Edit[] | undefined): Finding[] => [
    [spelling, outdatedSpelling(span, instead, method.hasSyntaxError ? undefined : edits)],
  ];
  switch (name.text) {
    case "__del__": {
      const edits = called.has(".__del__") ? undefined : [{ span: name.span, text: "__deinit__" }];
      return finding(name.text, name.span, "__deinit__", edits);
    }
    case "__copyinit__":
    case "__moveinit__": {
      const keyword = name.text === "__copyinit__" ? "copy" : "move";
      const instead = `__init__(out self, *, ${keyword === "copy" ? "copy" : "deinit move"}: Self)`;
      const isPlain = source && !source.passing && !source.variadic && !called.has(`.${name.text}`);
      const renames = isPlain ? renaming(method, source.name, keyword) : undefined;
      if (!source || !renames) return finding(name.text, name.span, instead, undefined);
      const marker = { span: { ...source.span, end: source.span.start }, text: "*, " };
      return finding(name.text, name.span, instead, [{ span: name.span, text: "__init__" }, marker, ...renames]);
    }
    case "__init__":
      if (source?.name.text !== "take" || source.convention !== "deinit") return [];
      return finding(
        "take initializer",
        source.name.span,
        "move",
        called.has("take=") ? undefined : renaming(method, source.name, "move"),
      );
    default:
      return [];
  }
}

/** Renames an argument and its uses, unless either name is also something else's. */
function renaming(method: Method, argument: Identifier, name: string): Edit[] | undefined {
  if (argument.text === name) return [];
  const edits: Edit[] = [{ span: argument.span, text: name }];
  let isCertain = true;
  walk([method], (node) => {
    if (node.kind === "name" && node.name === argument.text) edits.push({ span: node.span, text: name });
    const others = node.kind === "name" && node.name === name ? [name] : namesBoundBy(node, argument);
    if (others.includes(name) || others.includes(argument.text)) isCertain = false;
  });
  return isCertain ? edits : undefined;
}

/** The names that `node` binds or captures other than through a `name` node, leaving out `argument` itself. */
function namesBoundBy(node: SyntaxNode, argument: Identifier): string[] {
  const names: (Identifier | undefined)[] = [];
  if (node.kind === "function" || node.kind === "functionType") {
    const { parameters, args, captures = [] } = node.signature;
    names.push(...[...parameters, ...args, ...captures].map(({ name }) => name));
  }
  if (node.kind === "function" || node.kind === "alias") names.push(node.name);
  else if (node.kind === "with") names.push(node.target);
  else if (node.kind === "try") names.push(node.handler?.name);
  else if (node.kind === "importFrom" && node.names !== "all") names.push(...node.names.map((n) => n.alias ?? n.name));
  const cases = node.kind === "match" ? node.cases : node.kind === "caseTest" ? [node] : [];
  for (const part of cases.flatMap(({ pattern }) => patternsIn(pattern))) {
    if (part.kind === "capture" || part.kind === "as") names.push(part.name);
  }
  return names.flatMap((name) => (name && name !== argument ? [name.text] : []));
}
