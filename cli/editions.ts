/** The edition of a program on disk: what pins it, and what its user should hear of it. */
import { dirname, resolve } from "node:path";
import type { Compiler, Diagnostic, Edition, EditionChoice, Project, SourceOptions } from "../compiler/api.ts";
import { editionPinnedAbove } from "../compiler/index.ts";
import type { DiskReads } from "./disk-reads.ts";

export function pinnedEdition(file: string, reads: DiskReads): Edition | undefined {
  return editionPinnedAbove(resolve(file), dirname, (path) => {
    const bytes = reads.read(path);
    return bytes instanceof Uint8Array ? new TextDecoder().decode(bytes) : undefined;
  });
}

/** For a program that was refused as too new for the edition that it was given. */
export function offerOfEdition(
  compiler: Compiler,
  project: Project,
  options: SourceOptions,
  diagnostics: readonly Diagnostic[],
): string | undefined {
  if (!project.edition || !diagnostics.some(({ code }) => code === "newer-mojo")) return undefined;
  const { edition } = compiler.chooseEdition(project, options);
  return edition === project.edition ? undefined : `this looks like Mojo ${edition}; try --edition ${edition}`;
}

/** For a guess that another edition would have suited as well. */
export function noteOnGuess(
  compiler: Compiler,
  project: Project,
  options: SourceOptions,
  { edition, reason }: EditionChoice,
): string | undefined {
  const rival = reason === "fits" && compiler.rivalEdition({ ...project, edition }, options);
  return rival ? `running as Mojo ${edition}; with --edition ${rival} it may give other results` : undefined;
}
