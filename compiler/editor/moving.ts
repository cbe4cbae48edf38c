/**
 * Mends the imports that moving a file would break. Each import is resolved before the move and after it, and is
 * rewritten if it no longer finds the same file.
 */
import type { Project, TextEdit } from "../api.ts";
import { moduleMember } from "../check/resolve/lookup.ts";
import { folderOf, resolveModule } from "../check/resolve/modules.ts";
import { importNameOf } from "../check/resolve/project-modules.ts";
import type { Entity } from "../model/declarations.ts";
import { locationOf, positionAt } from "../source/locate.ts";
import { type Span, spanText } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { type SyntaxNode, walk } from "../syntax/walk.ts";
import type { Document, Documents } from "./document.ts";

type ImportStatement = ast.StatementOf<"import" | "importFrom">;

/** A place where an import names a module. */
interface Mention {
  readonly statement: ImportStatement;
  /** A module's path, or the name after `import` in `from package import module`. */
  readonly written: ast.ModulePath | ast.Identifier;
  readonly alias: ast.Identifier | undefined;
  /** The file of the project that it finds, if any. */
  readonly target: string | undefined;
}

export function importsAfterMove(documents: Documents, project: Project, from: string, to: string): TextEdit[] {
  const moved = (path: string): string => (path === from ? to : path);
  const files = Object.fromEntries(Object.entries(project.files).map(([path, text]) => [moved(path), text]));
  const after = { ...project, files, entry: moved(project.entry) };
  return Object.keys(project.files).flatMap((path) => {
    if (!/\.(mojo|🔥|ipynb)$/u.test(path)) return [];
    const movedDocument = documents.open(after, moved(path), "none");
    const targetsAfter = movedDocument && mentionsIn(movedDocument).map(({ target }) => target);
    const document = documents.open(project, path, "all");
    if (!document || !targetsAfter) return [];
    return mentionsIn(document).flatMap((mention, index) => {
      const wanted = mention.target && moved(mention.target);
      const name = wanted && wanted !== targetsAfter[index] && importNameOf(wanted, folderOf(after.entry));
      const isBeside =
        wanted !== undefined && folderOf(moved(path)) === folderOf(wanted) && !/\/__init__\.[^.]+$/.test(wanted);
      return name ? respell(document, mention, name, isBeside) : [];
    });
  });
}

function nodesOf({ syntax }: Document): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  walk(
    syntax.cells.flatMap(({ body }) => body),
    (node) => void nodes.push(node),
  );
  return nodes;
}

function fileOf(entity: Entity | undefined): string | undefined {
  return entity?.kind === "module" && !entity.isLibrary ? entity.syntax?.file.path : undefined;
}

function mentionsIn(document: Document): Mention[] {
  const { session, module } = document;
  return nodesOf(document).flatMap((statement): Mention[] => {
    if (statement.kind === "import") {
      return statement.modules.map(({ path, alias }) => ({
        statement,
        written: path,
        alias,
        target: fileOf(resolveModule(session, module.scopes[0], path)),
      }));
    }
    if (statement.kind !== "importFrom") return [];
    const source = resolveModule(session, module.scopes[0], statement.path);
    const members = (statement.names === "all" ? [] : statement.names).map(({ name, alias }) => ({
      statement,
      written: name,
      alias,
      target: fileOf(source && moduleMember(session, source, name.text)),
    }));
    return [{ statement, written: statement.path, alias: undefined, target: fileOf(source) }, ...members];
  });
}

/** `name` is the module's absolute one. An import of a file beside the importer stays relative if it was. */
function respell(document: Document, mention: Mention, name: string, isBeside: boolean): TextEdit[] {
  const { statement, written, alias } = mention;
  const [, parent, last] = /^(?:(.*)\.)?([^.]+)$/.exec(name) ?? [];
  if (statement.kind === "import") return rebind(document, mention, name);
  const source = statement.path;
  if (written === source) return [edit(written.span, source.relativeLevel > 0 && isBeside ? `.${last}` : name)];

  const isStillMember = spanText(source.span) === parent || (spanText(source.span) === "." && isBeside);
  if (isStillMember) return rebind(document, mention, last);
  // The module has left the package, so it needs a statement of its own.
  const own = `import ${name} as ${spanText((alias ?? written).span)}`;
  const others = (statement.names === "all" ? [] : statement.names).filter((other) => other.name !== written);
  const rest = others.map((other) => other.name.text + (other.alias ? ` as ${other.alias.text}` : "")).join(", ");
  const indentation = " ".repeat(positionAt(document.file, statement.span.start).column - 1);
  return [edit(statement.span, rest ? `from ${spanText(source.span)} import ${rest}\n${indentation}${own}` : own)];
}

/** The uses follow the new name, unless that already means something in the file. */
function rebind(document: Document, { written, alias, target }: Mention, name: string): TextEdit[] {
  const old = spanText(written.span);
  if (alias || old === name) return [edit(written.span, name)];
  const nodes = nodesOf(document);
  const isTaken = nodes.some((node) => node.kind === "name" && node.name === name.split(".")[0]);
  if (isTaken && !old.includes(".")) return [edit(written.span, `${name} as ${old}`)];
  const meansTarget = ({ end }: Span): boolean =>
    document.observations.some(
      (seen) =>
        seen.kind === "name" &&
        seen.span.file === document.file &&
        seen.span.end === end &&
        seen.target.kind === "module" &&
        fileOf(seen.target) === target,
    );
  const uses = nodes.filter(
    ({ kind, span }) => (kind === "name" || kind === "attribute") && spanText(span) === old && meansTarget(span),
  );
  return [written, ...uses].map(({ span }) => edit(span, name));
}

function edit(span: Span, text: string): TextEdit {
  return { location: locationOf(span), text };
}
