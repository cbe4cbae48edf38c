/** Points the imports of the library at where its names are now. */
import { libraryHomes } from "../check/resolve/foreign-names.ts";
import { lookup, moduleMember } from "../check/resolve/lookup.ts";
import { findModule } from "../check/resolve/modules.ts";
import type { InScope } from "../check/session/context.ts";
import { spanText } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { namesOf } from "./library-uses.ts";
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
    if (node.kind === "import") {
      for (const { path, alias } of node.modules)
        if (isOfLibrary(path) && !alias && path.parts.length === 1 && isInStd(today, path))
          rewriter.replace(path.span, "std.", path.span, " as ", path.span);
    } else if (node.kind === "importFrom" && node.names !== "all" && isOfLibrary(node.path)) {
      const homes = node.names.map(({ name }) =>
        Object.hasOwn(namesOf(places), name.text) ? undefined : homeOf(today, node.path, name.text),
      );
      if (homes.every((home) => home === homes[0]) && homes[0]) rewriter.replace(node.path.span, homes[0]);
      else regroup(rewriter, node, homes, places.parentOf(node) !== undefined);
    }
  }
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

function regroup(
  rewriter: Rewriter,
  { names, span }: ast.StatementOf<"importFrom">,
  homes: readonly (string | undefined)[],
  isNested: boolean,
): void {
  const written =
    names === "all" ? [] : names.map(({ name, alias }) => (alias ? `${name.text} as ${alias.text}` : name.text));
  const lines = [...new Set(homes)].flatMap((home) =>
    home ? `from ${home} import ${written.filter((_, i) => homes[i] === home).join(", ")}` : [],
  );
  if (lines.length > 0 || isNested) rewriter.replace(span, lines.join(`\n${indentOf(span)}`) || "pass");
  else rewriter.replace(wholeLine(span));
}
