import type { Position, Project } from "../api.ts";
import { locationOf, positionAt } from "../source/locate.ts";
import { type Span, spanText } from "../source/source-file.ts";
import type { Rename } from "./api.ts";
import { type Document, type Documents, withText } from "./document.ts";
import { identityOf, mentionsOf, nameAt } from "./navigation.ts";

/** Tries the edit first, and refuses one that would break the program or change what a name refers to. */
export function rename(
  documents: Documents,
  project: Project,
  document: Document,
  position: Position,
  newName: string,
): Rename {
  const name = nameAt(document, position);
  const declaration = name && identityOf(document, name.target);
  if (!name || !declaration) return { refusal: "There is no name here to rename." };
  if (declaration.file.isLibrary) return { refusal: "This is declared in the standard library." };
  if (spanText(declaration) !== spanText(name.span)) return { refusal: "Rename this where it is declared." };
  if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(newName)) return { refusal: `'${newName}' is not a valid name.` };
  if (/^__\w+__$/.test(spanText(name.span))) return { refusal: "The compiler knows this method by its name." };

  const spans = mentionsOf(document, name);
  const errorsIn = ({ analysis }: Document): string[] =>
    analysis.state.problems.flatMap(({ severity, message }) => (severity === "error" ? [message] : []));
  const errorsBefore = errorsIn(document).length;
  const renamed = documents.open(applyEdits(project, spans, newName), document.file.path, "all");
  const shift =
    spans.filter((span) => span.file === document.file && span.start < name.span.start).length *
    (newName.length - spanText(name.span).length);
  const after = renamed && nameAt(renamed, positionAt(renamed.file, name.span.start + shift));
  if (renamed && errorsIn(renamed).length > errorsBefore)
    return { refusal: `That would cause an error: ${errorsIn(renamed).at(-1)}.` };
  if (!renamed || !after || mentionsOf(renamed, after).length !== spans.length)
    return { refusal: `'${newName}' already means something else here.` };
  return { edits: spans.map((span) => ({ location: locationOf(span), text: newName })) };
}

function applyEdits(project: Project, spans: readonly Span[], text: string): Project {
  return spans.reduceRight((edited, { file, start, end }) => {
    const old = edited.files[file.path] ?? "";
    return withText(edited, file.path, old.slice(0, start) + text + old.slice(end));
  }, project);
}
