/** Traversal of the syntax tree without recursion, since a chain of operators can be thousands of nodes deep. */
import type {
  Argument,
  Conformance,
  Constraint,
  Decorator,
  Expression,
  Formal,
  Pattern,
  Signature,
  Statement,
} from "./ast.ts";

export type SyntaxNode = Expression | Statement;

/** Visits `roots` and all below them, parents first and in source order. Return `false` to skip a node's children. */
export function walk(roots: readonly SyntaxNode[], visit: (node: SyntaxNode) => unknown): void {
  const pending = roots.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    for (const child of childrenOf(node).reverse()) pending.push(child);
  }
}

/** In source order. */
export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  return slotsOf(node).filter((child) => child !== undefined);
}

type Slots = readonly (SyntaxNode | undefined)[];

function slotsOf(node: SyntaxNode): Slots {
  switch (node.kind) {
    case "invalid":
    case "name":
    case "integer":
    case "float":
    case "string":
    case "boolean":
    case "none":
    case "ellipsis":
    case "leadingDot":
    case "pass":
    case "break":
    case "continue":
    case "import":
    case "importFrom":
      return [];
    case "tuple":
    case "list":
      return node.items;
    case "unary":
    case "transfer":
    case "unpack":
    case "unpackKeywords":
    case "comptime":
      return [node.operand];
    case "binary":
    case "logical":
      return [node.left, node.right];
    case "comparison":
      return [node.first, ...node.rest.map((link) => link.right)];
    case "conditional":
      return [node.whenTrue, node.condition, node.whenFalse];
    case "walrus":
    case "augmentedAssign":
      return [node.target, node.value];
    case "attribute":
      return [node.base];
    case "call":
      return [node.callee, ...valuesOf(node.args)];
    case "subscript":
      return [node.base, ...valuesOf(node.args)];
    case "slice":
      return [node.start, node.stop, node.step];
    case "structLiteral":
      return [node.type, ...valuesOf(node.fields)];
    case "functionType":
      return inSignature(node.signature);
    case "dict":
      return node.entries.flatMap(({ key, value }) => [key, value]);
    case "braces":
      return valuesOf(node.args);
    case "comprehension": {
      const clauses = node.clauses.flatMap((clause) =>
        clause.kind === "if" ? [clause.condition] : [clause.target, clause.iterable],
      );
      return [node.key, node.value, ...clauses];
    }
    case "template":
      return node.parts;
    case "lambda":
      return [node.function];
    case "binding":
      return [node.target];
    case "caseTest":
      return [...inPattern(node.pattern), node.subject, node.guard];
    case "assert":
      return [node.condition, node.message];
    case "match":
      return [
        node.subject,
        ...node.cases.flatMap(({ pattern, guard, body }) => [...inPattern(pattern), guard, ...body]),
      ];
    case "expression":
    case "return":
    case "raise":
      return [node.value];
    case "assign":
      return [...node.targets, node.type, node.value];
    case "variable":
      return [...inDecorators(node.decorators ?? []), node.target, node.type, node.value];
    case "reference":
      return [node.target, node.type, node.value];
    case "alias":
      return [
        ...inDecorators(node.decorators),
        ...inFormals(node.parameters),
        node.type,
        ...inConstraints(node.constraints),
        node.value,
      ];
    case "parameterReturn":
      return node.values;
    case "if": {
      const branches = node.branches.flatMap(({ condition, body }) => [condition, ...body]);
      return [...inDecorators(node.decorators), ...branches, ...node.otherwise];
    }
    case "while":
      return [...inDecorators(node.decorators), node.condition, ...node.body, ...node.otherwise];
    case "for":
      return [...inDecorators(node.decorators), node.target, node.iterable, ...node.body, ...node.otherwise];
    case "try":
      return [...node.body, ...(node.handler?.body ?? []), ...node.otherwise, ...node.cleanup];
    case "with":
      return [node.manager, ...node.body];
    case "function":
      return [...inDecorators(node.decorators), ...inSignature(node.signature), ...node.body];
    case "struct":
      return [
        ...inDecorators(node.decorators),
        ...inFormals(node.parameters),
        ...inConformances(node.traits),
        ...inConstraints(node.constraints),
        ...node.body,
      ];
    case "trait":
      return [...inDecorators(node.decorators), ...inConformances(node.traits), ...node.body];
  }
}

function valuesOf(args: readonly Pick<Argument, "value">[]): Slots {
  return args.map(({ value }) => value);
}

function inDecorators(decorators: readonly Decorator[]): Slots {
  return decorators.flatMap(({ args }) => valuesOf(args));
}

function inFormals(formals: readonly Formal[]): Slots {
  return formals.flatMap(({ origins = [], type, defaultValue }) => [...origins, type, defaultValue]);
}

function inSignature(signature: Signature): Slots {
  const { parameters, resultParameters, args, errorType, resultOrigins = [], result, constraints } = signature;
  const formals = inFormals([...parameters, ...resultParameters, ...args]);
  return [...formals, errorType, ...resultOrigins, result, ...inConstraints(constraints)];
}

function inConstraints(constraints: readonly Constraint[]): Slots {
  return constraints.map(({ condition }) => condition);
}

function inConformances(conformances: readonly Conformance[]): Slots {
  return conformances.flatMap(({ trait, constraints }) => [trait, ...inConstraints(constraints)]);
}

/** Patterns are not visited themselves, but the expressions in them are. */
function inPattern(pattern: Pattern): Slots {
  return patternsIn(pattern).map((part) =>
    part.kind === "value" ? part.value : part.kind === "fields" ? part.type : undefined,
  );
}

/** `pattern` and all below it, parents first and in source order. */
export function patternsIn(pattern: Pattern): Pattern[] {
  return [pattern, ...subpatternsOf(pattern).flatMap(patternsIn)];
}

function subpatternsOf(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case "wildcard":
    case "capture":
    case "value":
      return [];
    case "either":
      return pattern.alternatives;
    case "as":
      return [pattern.pattern];
    case "tuple":
    case "sequence":
      return pattern.items;
    case "fields":
      return pattern.fields.map((field) => field.pattern);
    case "case":
      return pattern.payload ?? [];
  }
}
