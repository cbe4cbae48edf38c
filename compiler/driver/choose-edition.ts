/**
 * Chooses the edition of a program that names none.
 *
 * Invariant: without a pin, a program that is valid in 0.5 is 0.5, since that is what such programs have always meant.
 */
import type { Edition, EditionChoice, Project, SourceOptions } from "../api.ts";
import { folderOf } from "../check/resolve/modules.ts";
import { DEFAULT_EDITION, dialectOfEdition } from "../dialects/editions.ts";
import type { Grammar } from "../dialects/grammar.ts";
import { editionPinnedAbove } from "../dialects/pins.ts";
import { inSuggestedEdition } from "../messages/phrases.ts";
import { hasErrors, type Problem } from "../source/problem.ts";
import { parseModule } from "../syntax/parse.ts";
import { vintageOf } from "../syntax/vintage.ts";
import { entryFile, readerOf } from "./front-end.ts";

export interface Attempt {
  readonly problems: Problem[];
}

export interface Chosen<Result> {
  readonly choice: EditionChoice;
  readonly result: Result;
}

export const NEWEST_FIRST: readonly Edition[] = ["1.2", "25.7", "24.6", "0.7"];

/** Checks the project in its edition, trying each at most once, and the likeliest first. */
export function inChosenEdition<Result extends Attempt>(
  project: Project,
  options: SourceOptions,
  attempt: (project: Project, isGuess: boolean) => Result,
): Chosen<Result> {
  const pinned = project.edition ? undefined : editionPinnedAbove(project.entry, folderOf, readerOf(project, options));
  const given = project.edition ?? pinned;
  const results = new Map<Edition, Result>();
  const resultIn = (edition: Edition): Result => {
    if (!results.has(edition)) results.set(edition, attempt({ ...project, edition }, !given));
    return results.get(edition) as Result;
  };
  const choice: EditionChoice = given
    ? { edition: given, reason: pinned ? "pinned" : "named" }
    : guess(spellingsOf(project, options), (edition) => resultIn(edition).problems);
  const result = resultIn(choice.edition);
  const first = choice.reason === "suggested" ? result.problems.findIndex(({ severity }) => severity === "error") : -1;
  if (first >= 0) {
    const { notes = [] } = result.problems[first];
    result.problems[first] = { ...result.problems[first], notes: [...notes, inSuggestedEdition(choice.edition)] };
  }
  return { choice, result };
}

/** What the entry's text alone says of an edition. */
export interface Spellings {
  readonly parses: (edition: Edition) => boolean;
  /** Whether some release of the edition had all its spellings. */
  readonly allows: (edition: Edition) => boolean;
  /** Whether they are neither outdated in the edition nor ahead of it. */
  readonly suggests: (edition: Edition) => boolean;
}

export function spellingsOf(project: Project, options: SourceOptions): Spellings {
  const file = entryFile(
    project.entry,
    readerOf(project, options)(project.entry),
    dialectOfEdition(DEFAULT_EDITION),
    [],
  );
  const parsed = new Map<Grammar, readonly Problem[]>();
  const problemsIn = (edition: Edition): readonly Problem[] => {
    const { grammar } = dialectOfEdition(edition);
    if (!parsed.has(grammar)) parsed.set(grammar, parseModule(file, grammar).problems);
    return parsed.get(grammar) ?? [];
  };
  const isOf2023 = (edition: Edition): boolean => dialectOfEdition(edition).grammar.era === "2023";
  const fits2023 = !problemsIn(DEFAULT_EDITION).some(({ code }) => code === "newer-mojo");
  const { isEarly, isCurrent, callsOldConversions } = vintageOf(file);
  // A later edition would take a `let` for a `var`, and so pass over the mistake of changing one.
  const allows = (edition: Edition): boolean => (isOf2023(edition) ? fits2023 : !(isEarly && fits2023));
  return {
    parses: (edition) => !hasErrors(problemsIn(edition)),
    allows,
    suggests: (edition) =>
      allows(edition) &&
      (!isCurrent || edition === NEWEST_FIRST[0]) &&
      !(callsOldConversions && edition === "25.7") &&
      !problemsIn(edition).some(isOutdated),
  };
}

function guess(
  { parses, allows, suggests }: Spellings,
  problemsIn: (edition: Edition) => readonly Problem[],
): EditionChoice {
  const checks = (edition: Edition): boolean => parses(edition) && !hasErrors(problemsIn(edition));
  const early = parses(DEFAULT_EDITION)
    ? problemsIn(DEFAULT_EDITION).filter(({ severity }) => severity === "error")
    : [];
  if (early.length > 0 && early.every(isSlip)) return { edition: DEFAULT_EDITION, reason: "suggested" };
  const fitting = checks(DEFAULT_EDITION)
    ? DEFAULT_EDITION
    : (NEWEST_FIRST.find((edition) => suggests(edition) && parses(edition) && isAtHome(problemsIn(edition))) ??
      NEWEST_FIRST.find((edition) => allows(edition) && checks(edition)));
  // What 24.6 keeps from the first releases of its span is at home in 0.7.
  if (fitting === "24.6" && problemsIn(fitting).some(isDeprecation) && allows("0.7") && checks("0.7"))
    return { edition: "0.7", reason: "fits" };
  if (fitting) return { edition: fitting, reason: "fits" };
  const errorsIn = (edition: Edition): number =>
    problemsIn(edition).filter(({ severity }) => severity === "error").length;
  const [edition = NEWEST_FIRST[0]] = [DEFAULT_EDITION, ...NEWEST_FIRST]
    .filter(suggests)
    .sort((a, b) => errorsIn(a) - errorsIn(b));
  return { edition, reason: "suggested" };
}

/** Whether a program with these problems is written as its edition would have it. */
export function isAtHome(problems: readonly Problem[]): boolean {
  return !hasErrors(problems) && !problems.some(isOutdated);
}

/** Later editions would take the misspelt target of an assignment for a new variable, which nothing reads. */
function isSlip({ isUnread, fix }: Problem): boolean {
  return isUnread === true && fix?.isGuess === true;
}

function isDeprecation({ code }: Problem): boolean {
  return code === "deprecated";
}

function isOutdated({ code }: Problem): boolean {
  return code === "outdated-spelling";
}
