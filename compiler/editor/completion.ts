import type { Position, Project } from "../api.ts";
import { asType } from "../check/calls/operand.ts";
import { memberNames } from "../check/expressions/attributes.ts";
import { BUILT_IN_TYPES } from "../check/expressions/names.ts";
import { lookup, moduleMember, namesInModule, visibleNames } from "../check/resolve/lookup.ts";
import { membersOf } from "../check/resolve/members.ts";
import { libraryRootsOf, resolveModule } from "../check/resolve/modules.ts";
import type { NameTarget } from "../check/session/observations.ts";
import { fieldsOf, parametersOf } from "../check/session/queries.ts";
import type { Session } from "../check/session/session.ts";
import { isStatic } from "../check/session/session.ts";
import { traitsOf } from "../check/types/conformance.ts";
import { methodsOf } from "../check/types/methods.ts";
import { materializedType } from "../check/types/structs.ts";
import { type Era, findDecorator, type ModuleDecl } from "../model/declarations.ts";
import { isMetatype, type Term } from "../model/term.ts";
import type { Expression } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import { walk } from "../syntax/walk.ts";
import type { Completion } from "./api.ts";
import { covers, type Document, type Documents, withText, wordAt } from "./document.ts";
import { callAround, isVariadic } from "./signature-help.ts";
import { declarationSpans, formalText, symbolInfo } from "./symbols.ts";
import { unimportedNames } from "./unimported-names.ts";

const COMMON_KEYWORDS =
  "and as break continue def elif else except False finally for from if import in is None not or pass raise raises " +
  "return struct trait True try var while with";
const KEYWORDS: Readonly<Record<Era, readonly string[]>> = {
  "2023": `${COMMON_KEYWORDS} alias borrowed fn inout let owned`.split(" "),
  later: (
    `${COMMON_KEYWORDS} assert case comptime conforms_to deinit imm lambda match mut origin_of out ref Some thin ` +
    "type_of where"
  ).split(" "),
};

/** Stands at the cursor where nothing is typed yet, so that the parser sees a whole expression there. */
const PLACEHOLDER = "__here";

export function completions(documents: Documents, project: Project, path: string, position: Position): Completion[] {
  const text = project.files[path];
  if (text === undefined) return [];
  const { start, end } = wordAt({ path, text, isLibrary: false }, position);
  const line = text.slice(text.lastIndexOf("\n", start - 1) + 1, start);
  if (
    isInCommentOrString(line) ||
    /^\d/.test(text.slice(start, end)) ||
    /\b(?:fn|def|struct|trait|var|let|alias|as|for)\s+$|\b\d+\.$/.test(line)
  )
    return [];
  const document = documents.open(
    start === end ? withText(project, path, text.slice(0, start) + PLACEHOLDER + text.slice(end)) : project,
    path,
    position,
  );
  if (!document) return [];
  const found =
    importCompletions(document, project, line, start) ??
    (line.endsWith(".") ? memberCompletions(document, start) : scopeCompletions(document, start));
  const unique = new Map(found.toReversed().map((completion) => [completion.name, completion]));
  const isWanted = ({ name }: Completion): boolean => name !== "" && name !== PLACEHOLDER;
  return found.filter((completion) => unique.get(completion.name) === completion && isWanted(completion));
}

/** The open hole of a t-string is code. */
function isInCommentOrString(line: string): boolean {
  const rest = line.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g, "");
  const opening = rest.search(/["'#]/);
  const isTemplate = rest[opening] !== "#" && /\b(?:r?t|tr)$/i.test(rest.slice(0, opening));
  return opening >= 0 && !(isTemplate && /\{[^}]*$/.test(rest.slice(opening).replaceAll("{{", "")));
}

function complete(session: Session, name: string, target: NameTarget | undefined): Completion[] {
  const info = target && !isDeprecated(target) && symbolInfo(session, target);
  return info ? [{ name, kind: info.kind, detail: info.declarations[0], documentation: info.documentation }] : [];
}

function isDeprecated(target: NameTarget): boolean {
  if (target.kind === "overloads") return target.functions.every(isDeprecated);
  const isDecorated =
    target.kind === "function" || target.kind === "struct" || target.kind === "trait" || target.kind === "alias";
  return isDecorated && findDecorator(target.syntax, "deprecated") !== undefined;
}

/** The library's own helpers are not offered, but its special methods are, last. */
function offered(names: readonly string[], isLibrary: boolean): string[] {
  const isSpecial = (name: string): boolean => /^__\w+__$/.test(name);
  return [
    ...names.filter((name) => !isSpecial(name) && !(isLibrary && name.startsWith("_"))),
    ...names.filter(isSpecial),
  ];
}

function moduleCompletions(document: Document, project: Project | undefined, module: ModuleDecl): Completion[] {
  const { session } = document;
  const declared = offered(namesInModule(session, module), module.isLibrary).flatMap((name) =>
    complete(session, name, moduleMember(session, module, name)),
  );
  const paths = module.isLibrary ? session.librarySources.keys() : projectPaths(project);
  return [...declared, ...modulesUnder(paths, module.location)];
}

function projectPaths(project: Project | undefined): string[] {
  return Object.keys(project?.files ?? {}).filter((path) => path !== project?.entry);
}

function modulesUnder(paths: Iterable<string>, folder: string): Completion[] {
  const prefix = folder === "" ? "" : `${folder}/`;
  return [...paths]
    .filter((path) => path.startsWith(prefix) && /\.(mojo|🔥)$/u.test(path))
    .map((path) => path.slice(prefix.length).replace(/[/.].*$/, ""))
    .flatMap((name) => (name.startsWith("_") ? [] : [{ name, kind: "module" }]));
}

/** What may follow these names in an absolute import. */
function importableAfter({ session, module }: Document, project: Project, names: readonly string[]): Completion[] {
  const within = (...parts: readonly string[]): string => parts.filter((part) => part !== "").join("/");
  const inLibrary = libraryRootsOf(session, module).flatMap(({ folder, prefix, paths }): Completion[] => {
    if (prefix && names.length === 0) return [{ name: prefix, kind: "module" }];
    return prefix && names[0] !== prefix ? [] : modulesUnder(paths, within(folder, ...names.slice(prefix ? 1 : 0)));
  });
  return [
    ...session.project.roots.flatMap((root) => modulesUnder(projectPaths(project), within(root, ...names))),
    ...inLibrary,
  ];
}

function importCompletions(
  document: Document,
  project: Project,
  line: string,
  offset: number,
): Completion[] | undefined {
  const { session, file, module } = document;
  const [, parents] = /^\s*(?:from|import)\s+((?:\w+\.)*)$/.exec(line) ?? [];
  if (parents !== undefined) return importableAfter(document, project, parents.split(".").slice(0, -1));
  const [, dots, name] = /^\s*from\s+(\.*)([\w.]*)\s+import\b/.exec(line) ?? [];
  if (name === undefined) return undefined;
  const span: Span = { file, start: offset, end: offset };
  const parts = name.split(".").flatMap((text) => (text === "" ? [] : [{ text, span }]));
  const imported = resolveModule(session, module.scopes[0], { relativeLevel: dots.length, parts, span });
  return imported ? moduleCompletions(document, project, imported) : [];
}

function memberCompletions(document: Document, offset: number): Completion[] {
  // A leading dot is tried against the type that each overload expects.
  return document.observations.flatMap((seen) => {
    if (seen.kind !== "member" || seen.span.file !== document.file || seen.span.start !== offset) return [];
    return seen.base.kind === "module"
      ? moduleCompletions(document, undefined, seen.base)
      : valueCompletions(document.session, seen.base);
  });
}

function valueCompletions(session: Session, base: Expression): Completion[] {
  const named = isMetatype(base.type) ? asType(base) : undefined;
  const type = named ?? materializedType(session, base.type);
  const isLibrary = type.kind === "struct" && type.head.span.file.isLibrary;
  return offered(memberNames({ session }, type), isLibrary).flatMap((name) => {
    const target = memberTarget(session, type, name);
    const needsValue =
      target?.kind === "field" || (target?.kind === "overloads" && !target.functions.some((decl) => decl.isStatic));
    return named && needsValue ? [] : complete(session, name, target);
  });
}

function memberTarget(session: Session, type: Term, name: string): NameTarget | undefined {
  if (type.kind === "struct") {
    const field = fieldsOf(session, type.head).find((candidate) => candidate.name === name);
    const parameter = parametersOf(session, type.head).find((candidate) => candidate.name === name);
    const own = membersOf(session, type.head).get(name);
    if (field) return { kind: "field", field };
    if (parameter) return { kind: "parameter", parameter };
    if (own) return own;
  }
  const functions = methodsOf({ session }, type, name).map(({ head }) => head);
  if (functions.length > 0) return { kind: "overloads", functions };
  return traitsOf({ session }, type).flatMap((trait) => membersOf(session, trait).get(name) ?? [])[0];
}

/** Of those around the offset, whose variables are declared after their use. */
function endOfComprehensions(document: Document, offset: number): number {
  let end = offset;
  walk(
    document.syntax.cells.flatMap((cell) => cell.body),
    (node) => {
      if (node.kind === "comprehension" && covers(node.span, document, offset)) end = Math.max(end, node.span.end);
    },
  );
  return end;
}

function scopeCompletions(document: Document, offset: number): Completion[] {
  const { session, file } = document;
  const enclosing = document.observations.flatMap((seen) =>
    seen.kind === "scope" && covers(seen.span, document, offset) ? [seen] : [],
  );
  const scope =
    enclosing.reduce<(typeof enclosing)[number] | undefined>(
      (inner, seen) => (inner && inner.span.start > seen.span.start ? inner : seen),
      undefined,
    )?.scope ?? document.module.scopes[0];
  const horizon = endOfComprehensions(document, offset);
  const names = visibleNames(session, scope).flatMap((name) => {
    const entity = lookup(session, scope, name);
    const declared =
      entity?.kind === "variable" && !isStatic(session, entity.variable) ? declarationSpans(entity)[0] : undefined;
    return declared?.file === file && declared.start >= horizon ? [] : complete(session, name, entity);
  });
  const keywordArguments = (callAround(document, offset)?.candidates ?? [])
    .flatMap(({ formals }) => [...formals])
    .flatMap((formal): Completion[] =>
      formal.name === "" || formal.passing === "positionalOnly" || isVariadic(formal)
        ? []
        : [
            {
              name: `${formal.name}=`,
              kind: "convention" in formal ? "argument" : "parameter",
              detail: formalText(formal),
            },
          ],
    );
  const isLocal = ({ kind }: Completion): boolean => ["variable", "argument", "parameter"].includes(kind);
  return [
    ...names.filter(isLocal),
    ...keywordArguments,
    ...names.filter((completion) => !isLocal(completion)),
    ...[...BUILT_IN_TYPES.keys()].map((name): Completion => ({ name, kind: "alias" })),
    ...KEYWORDS[scope.module.era].map((name): Completion => ({ name, kind: "keyword" })),
    ...unimportedNames(document),
  ];
}
