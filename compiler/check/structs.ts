/** Resolves the parameters, fields and members of structs and traits, each on first use. */

import { cyclicStructParameters } from "../messages/names.ts";
import { fieldWithoutType, fieldWithValue } from "../messages/structs.ts";
import type { Entity, Field, FunctionDecl, Member, Parameter, StructDecl, TraitDecl } from "../model/declarations.ts";
import { type Bindings, bindingsOf, substitute } from "../model/substitute.ts";
import { INVALID_TERM, rawType, reference, structType, type Term, type TermOf } from "../model/term.ts";
import type * as ast from "../syntax/ast.ts";
import { addFunction, addName, declareInvalid, isInEdition, makeAlias, makeFunction } from "./declare.ts";
import { checkValueType, declarationContext } from "./parameter-expressions.ts";
import { type Context, observeName, report, type Session } from "./session.ts";
import { declareParameters } from "./signatures.ts";
import { selfParameter } from "./traits.ts";
import { fold } from "./types.ts";

export function parametersOf(session: Session, decl: StructDecl): readonly Parameter[] {
  if (decl.parameters === "resolving") {
    report(session, cyclicStructParameters(decl));
    return [];
  }
  if (!decl.parameters) {
    decl.parameters = "resolving";
    decl.parameters = declareParameters(
      declarationContext(session, decl.innerScope, decl.span),
      decl.syntax.parameters,
    );
  }
  return decl.parameters;
}

/** The struct's type as its own methods see it. */
export function selfType(session: Session, decl: StructDecl): TermOf<"struct">;
export function selfType(session: Session, decl: StructDecl | TraitDecl): Term;
export function selfType(session: Session, decl: StructDecl | TraitDecl): Term {
  if (decl.kind === "trait") return reference(selfParameter(decl));
  return structType(decl, parametersOf(session, decl).map(reference));
}

export function structBindings(session: Session, type: TermOf<"struct">): Bindings {
  return bindingsOf(parametersOf(session, type.head), type.args);
}

/** The context of what is written inside the struct, with its parameters and aliases in scope. */
export function memberContext(session: Session, decl: StructDecl | TraitDecl): Context {
  selfType(session, decl);
  membersOf(session, decl);
  return declarationContext(session, decl.innerScope, decl.span);
}

export function fieldsOf(session: Session, decl: StructDecl): readonly Field[] {
  if (decl.fields === "resolving") return [];
  if (!decl.fields) {
    const context = memberContext(session, decl);
    decl.fields = "resolving";
    decl.fields = fieldStatements(decl).map((syntax) => {
      const { target } = syntax;
      const name = target.kind === "name" ? target.name : "";
      const field: Field = { name, span: target.span, type: fieldType(context, syntax), syntax };
      observeName(session, target.span, { kind: "field", field }, field.type);
      return field;
    });
  }
  return decl.fields;
}

function fieldStatements(decl: StructDecl): ast.StatementOf<"variable">[] {
  return decl.syntax.body.filter((statement) => statement.kind === "variable");
}

function fieldType(context: Context, syntax: ast.StatementOf<"variable">): Term {
  if (syntax.value) {
    report(context.session, fieldWithValue(syntax.value.span));
  } else if (!syntax.type || syntax.target.kind !== "name") {
    report(context.session, fieldWithoutType(syntax.target.span));
  }
  return syntax.type ? checkValueType(context, syntax.type) : INVALID_TERM;
}

export function fieldTypes(session: Session, type: TermOf<"struct">): Term[] {
  const bindings = structBindings(session, type);
  return fieldsOf(session, type.head).map((field) => substitute(field.type, bindings));
}

export function fieldTypeAt(session: Session, type: TermOf<"struct">, index: number): Term {
  return fold(session, substitute(fieldsOf(session, type.head)[index].type, structBindings(session, type)));
}

export function packType(types: Term): Term {
  return rawType("pack", [types]);
}

/** Methods and aliases. Listing them checks nothing. */
export function membersOf(session: Session, decl: StructDecl | TraitDecl): ReadonlyMap<string, Member> {
  if (decl.members) return decl.members;
  const members = new Map<string, Entity>();
  for (const statement of decl.syntax.body) {
    if (statement.kind === "function" && isInEdition(session, statement)) {
      addFunction(session, members, makeFunction(statement, decl.innerScope, decl));
    } else if (statement.kind === "alias" && isInEdition(session, statement)) {
      const alias = makeAlias(statement, decl.innerScope);
      addName(session, members, statement.name, alias);
      if (!decl.innerScope.names.has(alias.name)) decl.innerScope.names.set(alias.name, alias);
    } else if (statement.kind === "invalid") {
      declareInvalid(members, statement);
    }
  }
  if (decl.kind === "struct" && decl.isValue) {
    addFunction(session, members, makeFunction(memberwiseInitializer(decl), decl.innerScope, decl));
  }
  decl.members = members as Map<string, Member>;
  return decl.members;
}

export function methodsNamed(session: Session, decl: StructDecl | TraitDecl, name: string): readonly FunctionDecl[] {
  const member = membersOf(session, decl).get(name);
  return member?.kind === "overloads" ? member.functions : [];
}

const SYNTHESIZED = "__synthesized";

/** It yields to any initializer of the user's that matches a call equally well. */
export function isSynthesized(decl: FunctionDecl): boolean {
  return decl.syntax?.decorators[0]?.name.text === SYNTHESIZED;
}

/** What `@value` adds: `fn __init__(inout self, owned a: A, …): self.a = a^; …`. */
function memberwiseInitializer(decl: StructDecl): ast.StatementOf<"function"> {
  const { span } = decl;
  const self: ast.Formal = { span, name: { text: "self", span }, convention: "inout" };
  const args: ast.Formal[] = [self];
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
  const decorator = (text: string): ast.Decorator => ({ name: { text, span }, args: [], span });
  const effects = { isDynamic: false, raises: false, capturing: false, escaping: false };
  return {
    kind: "function",
    span,
    name: { text: "__init__", span },
    decorators: [decorator(SYNTHESIZED), decorator("always_inline")],
    signature: { ...effects, parameters: [], resultParameters: [], args, argsEnd: span },
    body,
    hasSyntaxError: false,
  };
}
