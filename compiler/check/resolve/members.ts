/** Lists the methods and aliases of structs and traits, which checks nothing. */
import type { Entity, FunctionDecl, Member, StructDecl, TraitDecl } from "../../model/declarations.ts";
import { decoratorText, fieldStatements, findDecorator } from "../../model/declarations.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Session } from "../session/session.ts";
import { addFunction, addName, declareInvalid, isInEdition, makeAlias, makeFunction } from "./declare.ts";

const SYNTHESIZED = "__synthesized";

export function membersOf(session: Session, decl: StructDecl | TraitDecl): ReadonlyMap<string, Member> {
  return session.answers.members.peek(decl) ?? session.answers.members.set(decl, listMembers(session, decl));
}

function listMembers(session: Session, decl: StructDecl | TraitDecl): ReadonlyMap<string, Member> {
  const { innerScope } = decl;
  const members = new Map<string, Entity>();
  const isFieldwise = findDecorator(decl.syntax, "value") ?? findDecorator(decl.syntax, "fieldwise_init");
  const added = decl.kind === "struct" && isFieldwise ? [fieldwiseInitializer(decl, isFieldwise)] : [];
  for (const statement of [...decl.syntax.body, ...added]) {
    if (statement.kind === "function" && isInEdition(session, statement)) {
      addFunction(session, members, makeFunction(session, statement, innerScope, decl));
    } else if (statement.kind === "alias" && isInEdition(session, statement)) {
      const alias = makeAlias(statement, innerScope, decl);
      addName(session, members, statement.name, alias);
      if (!innerScope.names.has(alias.name)) innerScope.names.set(alias.name, alias);
    } else if (statement.kind === "invalid") {
      declareInvalid(members, statement);
    }
  }
  return members as Map<string, Member>;
}

export function methodsNamed(session: Session, decl: StructDecl | TraitDecl, name: string): readonly FunctionDecl[] {
  const member = membersOf(session, decl).get(name);
  return member?.kind === "overloads" ? member.functions : [];
}

export function allMethods(session: Session, decl: StructDecl | TraitDecl): FunctionDecl[] {
  return [...membersOf(session, decl).values()].flatMap((member) =>
    member.kind === "overloads" ? member.functions : [],
  );
}

/** It yields to any initializer of the user's that matches a call equally well. */
export function isSynthesized(decl: FunctionDecl): boolean {
  return decl.syntax?.decorators[0]?.name.text === SYNTHESIZED;
}

/** `fn __init__(out self, var a: A, …): self.a = a^; …`. */
function fieldwiseInitializer(decl: StructDecl, request: ast.Decorator): ast.StatementOf<"function"> {
  const { span } = decl;
  const args: ast.Formal[] = [{ span, name: { text: "self", span }, convention: "out" }];
  const body: ast.Statement[] = [];
  for (const { target, type } of fieldStatements(decl)) {
    if (target.kind !== "name") continue;
    const name: ast.Identifier = { text: target.name, span: target.span };
    const base: ast.Expression = { ...target, name: "self" };
    args.push({ span: target.span, name, convention: "owned", type: type ?? { kind: "invalid", span } });
    body.push({
      kind: "assign",
      span: target.span,
      targets: [{ kind: "attribute", span: target.span, base, name }],
      value: { kind: "transfer", span: target.span, operand: target },
    });
  }
  const decorators = [SYNTHESIZED, "always_inline", ...(decoratorText(request) === "implicit" ? ["implicit"] : [])];
  const effects = { raises: false, capturing: false, escaping: false, thin: false };
  return {
    kind: "function",
    span,
    name: { text: "__init__", span },
    decorators: decorators.map((text) => ({ name: { text, span }, args: [], span })),
    signature: {
      keyword: "fn",
      ...effects,
      parameters: [],
      resultParameters: [],
      args,
      constraints: [],
      argsEnd: span,
    },
    body,
    hasSyntaxError: false,
  };
}
