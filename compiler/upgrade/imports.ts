/** Points the imports of the library at where its names are now. */
import { libraryHomes } from "../check/resolve/foreign-names.ts";
import { lookup, moduleMember } from "../check/resolve/lookup.ts";
import { findModule } from "../check/resolve/modules.ts";
import type { InScope } from "../check/session/context.ts";
import { type Span, spanText } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { namesOf } from "./library-uses.ts";
import { importModule } from "./module-imports.ts";
import type { Rewriter } from "./rewriter.ts";
import { indentOf, wholeLine } from "./source-text.ts";
import type { TypedPlaces } from "./typed-places.ts";

/** `today` is an empty module of edition 1.2. What a rewritten use needs is imported later, once it shows as missing. */
export function rewriteImports(places: TypedPlaces, rewriter: Rewriter, today: InScope): void {
  const isOfLibrary = ({ parts }: ast.ModulePath): boolean => {
    const module = parts.length > 0 ? places.targetOf(parts[parts.length - 1]) : undefined;
    return module?.kind === "module" && module.isLibrary && parts[0].text !== "std";
  };
  for (const node of places.syntax) {
    if (node.kind === "name") {
      // The Mojo of 2023 let some modules be named without an import.
      const module = places.targetOf(node);
      if (
        module?.kind === "module" &&
        module.isLibrary &&
        isInStd(today, { span: node.span, relativeLevel: 0, parts: [{ text: node.name, span: node.span }] })
      )
        importModule(places, rewriter, node.span, node.name);
    } else if (node.kind === "import") {
      for (const { path, alias } of node.modules)
        if (isOfLibrary(path) && !alias && path.parts.length === 1 && isInStd(today, path))
          rewriter.replace(path.span, "std.", path.span, " as ", path.span);
    } else if (node.kind === "importFrom" && node.names !== "all" && isOfLibrary(node.path)) {
      const imports = node.names.flatMap((imported) => importOf(places, today, node.path, imported) ?? []);
      const isSame =
        imports.length === node.names.length &&
        imports.every(({ home, isRenamed }) => !isRenamed && home === imports[0].home);
      if (isSame) rewriter.replace(node.path.span, imports[0].home);
      else regroup(rewriter, node.span, imports, places.parentOf(node) !== undefined);
    }
  }
}

interface Import {
  readonly home: string;
  /** With its `as`. */
  readonly written: string;
  readonly isRenamed: boolean;
}

/** A name that has a successor gives its place to the name with which that starts. */
function importOf(
  places: TypedPlaces,
  today: InScope,
  path: ast.ModulePath,
  { name, alias }: { readonly name: ast.Identifier; readonly alias?: ast.Identifier },
): Import | undefined {
  const names = namesOf(places);
  if (!Object.hasOwn(names, name.text)) {
    const home = homeOf(today, path, name.text);
    return home ? { home, written: alias ? `${name.text} as ${alias.text}` : name.text, isRenamed: false } : undefined;
  }
  const [written = ""] = /^\w+/.exec(names[name.text]) ?? [];
  const home = libraryHomes(today.session, today.scope.module).has(written) && homeOf(today, path, written);
  return home ? { home, written, isRenamed: true } : undefined;
}

function isInStd({ session, scope }: InScope, path: ast.ModulePath): boolean {
  return findModule(session, scope.module, path)?.missingPrefix !== undefined;
}

/** Undefined for a name that needs no import. One that is gone keeps its module, so that the error names it. */
function homeOf(today: InScope, path: ast.ModulePath, name: string): string | undefined {
  const { session, scope } = today;
  if (lookup(session, scope, name)) return undefined;
  const same = findModule(session, scope.module, path);
  const written = spanText(path.span);
  if (same && moduleMember(session, same.module, name))
    return same.missingPrefix ? `${same.missingPrefix}.${written}` : written;
  return libraryHomes(session, scope.module).get(name) ?? written;
}

function regroup(rewriter: Rewriter, span: Span, imports: readonly Import[], isNested: boolean): void {
  const lines = [...new Set(imports.map(({ home }) => home))].map((home) => {
    const names = new Set(imports.flatMap((each) => (each.home === home ? each.written : [])));
    return `from ${home} import ${[...names].join(", ")}`;
  });
  if (lines.length > 0 || isNested) rewriter.replace(span, lines.join(`\n${indentOf(span)}`) || "pass");
  else rewriter.replace(wholeLine(span));
}
