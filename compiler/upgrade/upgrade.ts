/**
 * Rewrites a project to edition 1.2.
 *
 * First what needs the old edition's types is rewritten, in one pass. Then the project is checked in 1.2, and the
 * certain fixes of what that finds are applied until none is left. Text that neither touches stays as it was.
 */
import type { Edition, Project, SourceOptions } from "../api.ts";
import { type Analysis, analyse, type Libraries, readerOf } from "../driver/front-end.ts";
import type { Code } from "../source/codes.ts";
import { diagnosticsOf } from "../source/locate.ts";
import { hasErrors, type Problem } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type { Upgrade } from "./api.ts";
import { copyOverlappingArguments } from "./arguments.ts";
import { byteEscapesLeft, rewriteByteEscapes } from "./escapes.ts";
import { rewriteExpressions, spellOutConversions } from "./expressions.ts";
import { rewriteFunctions } from "./functions.ts";
import { rewriteImports } from "./imports.ts";
import { rewriteLibraryUses } from "./library-uses.ts";
import { lineChanges } from "./line-changes.ts";
import { Rewriter } from "./rewriter.ts";
import { rewriteSearches } from "./searches.ts";
import { rewriteStructs } from "./structs.ts";
import { TypedPlaces } from "./typed-places.ts";

const TARGET: Edition = "1.2";
const EMPTY: Project = { files: { "main.mojo": "" }, entry: "main.mojo", edition: TARGET };
/** Each round applies all the fixes that do not touch each other, so few are needed. */
const MOST_ROUNDS = 12;
/** Other fixes would mend an error by changing what the program does. What has begun to raise is let out. */
const MEANING_KEPT: readonly Code[] = [
  "outdated-spelling",
  "unknown-name",
  "deprecated",
  "not-copyable",
  "misplaced-decorator",
  "unhandled-error",
];

export function upgradeProject(
  libraries: Libraries,
  project: Project & { readonly edition: Edition },
  options: SourceOptions,
): Upgrade {
  const from = project.edition;
  const today = analyse(libraries, EMPTY, {});
  const old = analyse(libraries, project, { ...options, observe: true });
  if (hasErrors(old.state.problems))
    return { from, files: {}, isRefused: true, remaining: diagnosticsOf(old.state.problems) };

  let texts = from === TARGET ? {} : keepMeaning(old, today);
  const check = (): Analysis =>
    analyse(libraries, { ...project, edition: TARGET, files: { ...project.files, ...texts } }, options);
  let checked = check();
  for (let round = 0; round < MOST_ROUNDS && checked.state.problems.some(isCertain); round++) {
    texts = { ...texts, ...withFixes(checked.state.problems.filter(isCertain)) };
    checked = check();
  }
  const problems = [
    ...checked.state.problems,
    ...(from === TARGET ? [] : byteEscapesLeft(new TypedPlaces(checked).syntax)),
  ];
  const read = readerOf(project, options);
  const files = Object.entries(texts).flatMap(([path, text]) => {
    const changes = lineChanges(read(path) ?? "", text);
    return changes.length > 0 ? [[path, { text, changes }] as const] : [];
  });
  return { from, files: Object.fromEntries(files), isRefused: false, remaining: diagnosticsOf(problems) };
}

function keepMeaning(old: Analysis, today: Analysis): Record<string, string> {
  const places = new TypedPlaces(old);
  const rewriter = new Rewriter();
  const [scope] = [...today.state.modules.values()].flatMap((module) => module?.scopes ?? []);
  const lacksOwnImport = (problem: Problem): boolean => {
    const target = places.targetOf(problem);
    return problem.code === "unknown-name" && !(target?.kind === "module" && target.isLibrary);
  };
  for (const { fix } of old.state.problems.filter(lacksOwnImport))
    for (const { span, text } of fix?.edits ?? []) rewriter.replace(span, text);
  rewriteImports(places, rewriter, { session: today.world.session, scope });
  rewriteStructs(places, rewriter);
  rewriteFunctions(places, rewriter);
  rewriteLibraryUses(places, rewriter);
  rewriteSearches(places, rewriter);
  rewriteByteEscapes(places.syntax, rewriter);
  rewriteExpressions(places, rewriter);
  copyOverlappingArguments(places, rewriter);
  spellOutConversions(places, rewriter);
  return rewriter.texts();
}

function isCertain({ code, fix, span }: Problem): boolean {
  return fix !== undefined && !fix.isGuess && !span.file.isLibrary && MEANING_KEPT.includes(code);
}

/** A fix that touches an earlier one waits for the next round. */
function withFixes(problems: readonly Problem[]): Record<string, string> {
  const rewriter = new Rewriter();
  const taken: { span: Span; text: string }[] = [];
  for (const { edits } of problems.flatMap(({ fix }) => fix ?? [])) {
    const clashes = edits.some(({ span, text }) =>
      taken.some((other) => {
        const touches = other.span.file === span.file && other.span.start <= span.end && span.start <= other.span.end;
        const areLines = [other.text, text].every((added) => added.endsWith("\n"));
        return touches && !(areLines && other.text !== text);
      }),
    );
    if (clashes) continue;
    taken.push(...edits);
    for (const { span, text } of edits) rewriter.replace(span, text);
  }
  return rewriter.texts();
}
