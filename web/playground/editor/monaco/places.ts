/** Between the compiler's paths and positions and Monaco's. */

import type { Location, Position, TextEdit } from "../../../../compiler/api.ts";
import { isLibraryPath } from "../../state/workspace.ts";
import { type IPosition, type IRange, type languages, Uri } from "./monaco.ts";

export function uriOf(path: string): Uri {
  const [scheme, rest] = isLibraryPath(path) ? ["std", path.slice("std:".length)] : ["project", path];
  return Uri.from({ scheme, path: `/${rest}` });
}

export function pathOf(uri: Uri): string {
  return (uri.scheme === "std" ? "std:" : "") + uri.path.slice(1);
}

export function positionOf({ lineNumber, column }: IPosition): Position {
  return { line: lineNumber, column };
}

export function rangeOf({ start, end }: Pick<Location, "start" | "end">): IRange {
  return { startLineNumber: start.line, startColumn: start.column, endLineNumber: end.line, endColumn: end.column };
}

export function workspaceEditOf(edits: readonly TextEdit[]): languages.WorkspaceEdit {
  return {
    edits: edits.map(({ location, text }) => ({
      resource: uriOf(location.path),
      textEdit: { range: rangeOf(location), text },
      versionId: undefined,
    })),
  };
}
