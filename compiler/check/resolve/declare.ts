/** Enters declarations into scopes, without looking inside them. */

import { severalGlobals } from "../../messages/declarations.ts";
import { redefinition } from "../../messages/names.ts";
import type {
  AliasDecl,
  Entity,
  FunctionDecl,
  Import,
  LifecycleRole,
  Scope,
  StructDecl,
  TraitDecl,
} from "../../model/declarations.ts";
import { decoratorText, findDecorator, isInitializer, makeScope } from "../../model/declarations.ts";
import type { LanguageItem } from "../../model/language-items.ts";
import type { Parameter } from "../../model/signatures.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { rulesOf } from "../session/context.ts";
import type { Session } from "../session/session.ts";
import { dialectOf, report } from "../session/session.ts";

/** In today's Mojo, an initializer that takes only one of these keywords has its role. */
const INITIALIZER_KEYWORDS: ReadonlyMap<string, LifecycleRole> = new Map([
  ["copy", "copy"],
  ["move", "move"],
  ["take", "move"],
]);

const LIFECYCLE_ROLES: ReadonlyMap<string, LifecycleRole> = new Map([
  ["__init__", "init"],
  ["__copyinit__", "copy"],
  ["__moveinit__", "move"],
  ["__takeinit__", "take"],
  ["__del__", "destroy"],
  ["__deinit__", "destroy"],
]);

/** A script's variables are declared later, as its statements are checked. */
export function declareTopLevel(session: Session, scope: Scope, cell: ast.Cell, asScript: boolean): void {
  for (const statement of cell.body) {
    switch (statement.kind) {
      case "function":
        if (!isInEdition(session, statement)) break;
        if (findDecorator(statement, "adaptive")) inheritAdaptiveOverloads(scope, statement.name.text);
        addFunction(session, scope.names, makeFunction(session, statement, scope, undefined));
        break;
      case "struct":
        if (statement.isExtension) session.project.extensions.push(makeStruct(session, statement, scope));
        else if (isInEdition(session, statement))
          addName(session, scope.names, statement.name, makeStruct(session, statement, scope));
        break;
      case "trait":
        if (isInEdition(session, statement))
          addName(session, scope.names, statement.name, makeTrait(session, statement, scope));
        break;
      case "alias":
        if (isInEdition(session, statement)) addName(session, scope.names, statement.name, makeAlias(statement, scope));
        break;
      case "variable":
        if (!asScript) declareGlobal(session, scope, statement);
        break;
      case "import":
      case "importFrom":
        declareImports(scope, statement);
        break;
      case "invalid":
        declareInvalid(scope.names, statement);
        break;
    }
  }
}

/** A later cell's function replaces an earlier one, but `@adaptive` overloads add up. */
function inheritAdaptiveOverloads(scope: Scope, name: string): void {
  let earlier: Entity | undefined;
  for (let cell: Scope | undefined = scope; cell && !earlier; cell = cell.parent) earlier = cell.names.get(name);
  if (earlier?.kind === "overloads" && earlier.functions.every((decl) => findDecorator(decl.syntax, "adaptive")))
    scope.names.set(name, earlier);
}

function declareGlobal(session: Session, scope: Scope, syntax: ast.StatementOf<"variable">): void {
  if (syntax.target.kind !== "name") {
    report(session, severalGlobals(syntax.target.span));
    return;
  }
  const name = { text: syntax.target.name, span: syntax.target.span };
  addName(session, scope.names, name, { kind: "global", ...identity(name, scope), syntax });
}

export function declareInvalid(names: Map<string, Entity>, statement: ast.StatementOf<"invalid">): void {
  for (const { text } of statement.names) if (!names.has(text)) names.set(text, { kind: "invalid" });
}

/** Gives what the statement imports, for a caller that wants to resolve it at once. */
export function declareImports(scope: Scope, statement: ast.StatementOf<"import" | "importFrom">): Import[] {
  const add = (name: string, entry: Import): Import => {
    scope.imports.set(name, [...(scope.imports.get(name) ?? []), entry]);
    return entry;
  };
  if (statement.kind === "import") {
    return statement.modules.map(({ path, alias }) => {
      // `import a.b` binds `a`, whose submodules are its attributes; an empty name asks for that root.
      const name = alias || path.parts.length === 1 ? undefined : { text: "", span: path.span };
      return add(alias?.text ?? path.parts[0]?.text ?? "", { path, name });
    });
  }
  const { path, names } = statement;
  if (names !== "all") return names.map(({ name, alias }) => add((alias ?? name).text, { path, name }));
  const entry: Import = { path, name: undefined };
  scope.starImports.push(entry);
  return [entry];
}

export function isInEdition(session: Session, syntax: { readonly decorators: readonly ast.Decorator[] }): boolean {
  return syntax.decorators.every((decorator) => {
    const { text } = decorator.name;
    if (text !== "__when" && text !== "__unless") return true;
    return session.features.has(decoratorText(decorator) ?? "") === (text === "__when");
  });
}

function identity(name: ast.Identifier, scope: Scope): { name: string; span: Span; scope: Scope } {
  return { name: name.text, span: name.span, scope };
}

export function makeAlias(syntax: ast.StatementOf<"alias">, scope: Scope, parent?: StructDecl | TraitDecl): AliasDecl {
  return { kind: "alias", ...identity(syntax.name, scope), syntax, parent };
}

function itemFilledBy(session: Session, { module }: Scope, name: ast.Identifier): LanguageItem | undefined {
  if (!module.isLibrary) return undefined;
  const items = Object.entries(dialectOf(session, module).items);
  return items.find(([, place]) => place === `${module.location}:${name.text}`)?.[0] as LanguageItem | undefined;
}

function makeStruct(session: Session, syntax: ast.StatementOf<"struct">, scope: Scope): StructDecl {
  const [item, innerScope] = [itemFilledBy(session, scope, syntax.name), makeScope(scope.module, scope)];
  return withSelf({ kind: "struct", ...identity(syntax.name, scope), syntax, item, innerScope });
}

function makeTrait(session: Session, syntax: ast.StatementOf<"trait">, scope: Scope): TraitDecl {
  const [item, innerScope] = [itemFilledBy(session, scope, syntax.name), makeScope(scope.module, scope)];
  return withSelf({ kind: "trait", ...identity(syntax.name, scope), syntax, item, innerScope });
}

function withSelf<Decl extends StructDecl | TraitDecl>(decl: Decl): Decl {
  decl.innerScope.names.set("Self", { kind: "self", decl });
  return decl;
}

export function makeFunction(
  session: Session,
  syntax: ast.StatementOf<"function">,
  scope: Scope,
  parent: FunctionDecl["parent"],
  enclosingParameters?: readonly Parameter[],
): FunctionDecl {
  const isMethod = parent !== undefined && parent.kind !== "function";
  const [, source, further] = syntax.signature.args;
  let lifecycle = isMethod ? LIFECYCLE_ROLES.get(syntax.name.text) : undefined;
  let name = syntax.name.text;
  if (rulesOf({ session, scope }).abilities === "traits") {
    const isByKeyword = lifecycle === "init" && source?.passing === "keywordOnly" && !further;
    if (isByKeyword && isSelfType(source.type, parent))
      lifecycle = INITIALIZER_KEYWORDS.get(source.name.text) ?? "init";
  } else if (name === "__deinit__") {
    lifecycle = undefined;
  } else if (lifecycle === "move" && source?.convention === "inout") {
    // Before it had a name of its own, the taking move was a `__moveinit__` with an `inout` source.
    [lifecycle, name] = ["take", "__takeinit__"];
  }
  const isMarkedStatic = findDecorator(syntax, "staticmethod") !== undefined || isStaticInExtension(syntax, parent);
  const isStatic = !isMethod || isMarkedStatic || isInitializer(lifecycle);
  return {
    kind: "function",
    name,
    span: syntax.name.span,
    scope,
    syntax,
    parent,
    lifecycle,
    isStatic,
    enclosingParameters,
  };
}

/** Modular's compiler does not ask an extension's methods for a `self`. */
function isStaticInExtension({ signature }: ast.StatementOf<"function">, parent: FunctionDecl["parent"]): boolean {
  if (parent?.kind !== "struct" || !parent.syntax.isExtension) return false;
  const first = signature.args.find(({ convention }) => convention !== "out");
  return !first || (first.type !== undefined && !isSelfType(first.type, parent));
}

function isSelfType(type: ast.Expression | undefined, parent: FunctionDecl["parent"]): boolean {
  const named = type?.kind === "subscript" ? type.base : type;
  return named?.kind === "name" && (named.name === "Self" || named.name === parent?.name);
}

export function addFunction(session: Session, names: Map<string, Entity>, decl: FunctionDecl): void {
  const existing = names.get(decl.name);
  if (existing?.kind === "overloads")
    names.set(decl.name, { kind: "overloads", functions: [...existing.functions, decl] });
  else addName(session, names, { text: decl.name, span: decl.span }, { kind: "overloads", functions: [decl] });
}

export function addName(session: Session, names: Map<string, Entity>, name: ast.Identifier, entity: Entity): void {
  const existing = names.get(name.text);
  const earlier = existing && declarationSpan(existing);
  if (earlier && name.text !== "") {
    report(session, redefinition(name, earlier));
  }
  if (!earlier || entity.kind === "variable") names.set(name.text, entity);
}

export function declarationSpan(entity: Entity): Span | undefined {
  switch (entity.kind) {
    case "overloads":
      return entity.functions[0].span;
    case "variable":
      return entity.variable.span;
    case "parameter":
      return entity.parameter.span;
    case "self":
      return entity.decl.span;
    case "module":
    case "python":
    case "invalid":
      return undefined;
    default:
      return entity.span;
  }
}
