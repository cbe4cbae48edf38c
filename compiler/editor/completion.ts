import type { Position, Project } from "../api.ts";
import { asType } from "../check/calls/operand.ts";
import { memberNames } from "../check/expressions/attributes.ts";
import { BUILT_IN_TYPES } from "../check/expressions/names.ts";
import { lookup, moduleMember, namesInModule, visibleNames } from "../check/resolve/lookup.ts";
import { membersOf } from "../check/resolve/members.ts";
import { resolveModule } from "../check/resolve/modules.ts";
import type { NameTarget } from "../check/session/observations.ts";
import { fieldsOf, parametersOf } from "../check/session/queries.ts";
import type { Session } from "../check/session/session.ts";
import { isStatic } from "../check/session/session.ts";
import { methodsOf } from "../check/types/methods.ts";
import { materializedType } from "../check/types/structs.ts";
import type { ModuleDecl } from "../model/declarations.ts";
import { isMetatype, type Term } from "../model/term.ts";
import type { Expression } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import type { Completion } from "./api.ts";
import { covers, type Document, type Documents, withText, wordAt } from "./document.ts";
import { callAround, isVariadic } from "./signature-help.ts";
import { declarationSpans, formalText, symbolInfo } from "./symbols.ts";
import { unimportedNames } from "./unimported-names.ts";

const KEYWORDS = (
  "alias and as borrowed break continue def elif else except False finally fn for from if import in inout is let " +
  "None not or owned pass raise raises return struct trait True try var while with"
).split(" ");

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

function isInCommentOrString(line: string): boolean {
  return /["'#]/.test(line.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g, ""));
}

function complete(session: Session, name: string, target: NameTarget | undefined): Completion[] {
  const info = target && symbolInfo(session, target);
  return info ? [{ name, kind: info.kind, detail: info.declarations[0], documentation: info.documentation }] : [];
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
  return [...declared, ...modulesUnder(session, project, module.location)];
}

function modulesUnder(session: Session, project: Project | undefined, folder: string): Completion[] {
  const prefix = folder === "" ? "" : `${folder}/`;
  return [...Object.keys(project?.files ?? {}), ...session.librarySources.keys()]
    .filter((path) => path.startsWith(prefix) && /\.(mojo|🔥)$/u.test(path) && path !== project?.entry)
    .map((path) => path.slice(prefix.length).replace(/[/.].*$/, ""))
    .flatMap((name) => (name.startsWith("_") ? [] : [{ name, kind: "module" }]));
}

function importCompletions(
  document: Document,
  project: Project,
  line: string,
  offset: number,
): Completion[] | undefined {
  const { session, file, module } = document;
  const [, parents] = /^\s*(?:from|import)\s+((?:\w+\.)*)$/.exec(line) ?? [];
  if (parents !== undefined) return modulesUnder(session, project, parents.slice(0, -1).replaceAll(".", "/"));
  const [, dots, name] = /^\s*from\s+(\.*)([\w.]*)\s+import\b/.exec(line) ?? [];
  if (name === undefined) return undefined;
  const span: Span = { file, start: offset, end: offset };
  const parts = name.split(".").flatMap((text) => (text === "" ? [] : [{ text, span }]));
  const imported = resolveModule(session, module.scopes[0], { relativeLevel: dots.length, parts, span });
  return imported ? moduleCompletions(document, project, imported) : [];
}

function memberCompletions(document: Document, offset: number): Completion[] {
  const seen = document.observations.findLast(
    ({ kind, span }) => kind === "member" && span.file === document.file && span.start === offset,
  );
  if (seen?.kind !== "member") return [];
  return seen.base.kind === "module"
    ? moduleCompletions(document, undefined, seen.base)
    : valueCompletions(document.session, seen.base);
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
  if (type.kind !== "struct")
    return { kind: "overloads", functions: methodsOf({ session }, type, name).map(({ head }) => head) };
  const field = fieldsOf(session, type.head).find((candidate) => candidate.name === name);
  const parameter = parametersOf(session, type.head).find((candidate) => candidate.name === name);
  return field
    ? { kind: "field", field }
    : parameter
      ? { kind: "parameter", parameter }
      : membersOf(session, type.head).get(name);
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
  const names = visibleNames(session, scope).flatMap((name) => {
    const entity = lookup(session, scope, name);
    const declared =
      entity?.kind === "variable" && !isStatic(session, entity.variable) ? declarationSpans(entity)[0] : undefined;
    return declared?.file === file && declared.start >= offset ? [] : complete(session, name, entity);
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
    ...KEYWORDS.map((name): Completion => ({ name, kind: "keyword" })),
    ...unimportedNames(document),
  ];
}
