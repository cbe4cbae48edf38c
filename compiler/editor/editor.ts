/** Answers an editor's questions from what `check` and `ownership` found. */

import { librarySources } from "../../stdlib/index.ts";
import type { Project } from "../api.ts";
import { isStackOverflow, type Libraries } from "../driver/front-end.ts";
import { hasTests } from "../driver/has-tests.ts";
import { formatSource } from "../format/format.ts";
import { diagnosticsOf } from "../source/locate.ts";
import type { EditorQueries } from "./api.ts";
import { completions } from "./completion.ts";
import { type Document, Documents, type Focus } from "./document.ts";
import { lifetimeHints } from "./lifetimes.ts";
import { importsAfterMove } from "./moving.ts";
import { definitions, hover, references } from "./navigation.ts";
import { outlineOf } from "./outline.ts";
import { rename } from "./rename.ts";
import { signatureHelp } from "./signature-help.ts";

export function createEditor(libraries: Libraries, withEdition: (project: Project) => Project): EditorQueries {
  const documents = new Documents(libraries, withEdition);
  const guarded = <Answer>(none: Answer, ask: () => Answer | undefined): Answer => {
    try {
      return ask() ?? none;
    } catch (failure) {
      documents.forget();
      if (isStackOverflow(failure)) return none;
      throw failure;
    }
  };
  const about = <Answer>(
    project: Project,
    path: string,
    focus: Focus,
    none: Answer,
    ask: (document: Document) => Answer,
  ): Answer =>
    guarded(none, () => {
      const document = documents.open(project, path, focus);
      return document && ask(document);
    });
  return {
    hover: (project, path, position) =>
      about(project, path, position, undefined, (document) => hover(document, position)),
    // The edition goes by the text as it is, not as completing mends it.
    completions: (project, path, position) =>
      guarded([], () => completions(documents, withEdition(project), path, position)),
    signatureHelp: (project, path, position) =>
      about(project, path, position, undefined, (document) => signatureHelp(document, position)),
    definitions: (project, path, position) =>
      about(project, path, position, [], (document) => definitions(document, position)),
    references: (project, path, position) =>
      about(project, path, "all", [], (document) => references(document, position)),
    rename: (project, path, position, newName) =>
      about(project, path, "all", { refusal: "This file cannot be analysed." }, (document) =>
        rename(documents, project, document, position, newName),
      ),
    importsAfterMove: (project, from, to) => guarded([], () => importsAfterMove(documents, project, from, to)),
    outline: (project, path) =>
      about(project, path, "none", [], ({ syntax }) => outlineOf(syntax.cells.flatMap((cell) => cell.body))),
    lifetimeHints: (project, path) => about(project, path, "all", [], lifetimeHints),
    problemsIfUnimported(project, path) {
      const isImported = ({ analysis }: Document): boolean => project.entry === analysis.entry.path;
      // This is asked after each edit, so no body is checked unless the imports outside the bodies leave a doubt.
      if (about(project, path, "none", false, isImported)) return [];
      return about(project, path, "all", [], (document) =>
        isImported(document)
          ? []
          : diagnosticsOf(document.analysis.state.problems.filter(({ span }) => span.file === document.file)),
      );
    },
    hasTests,
    format: formatSource,
    librarySource: (path) => (path.startsWith("std:") ? librarySources.get(path.slice("std:".length)) : undefined),
  };
}
