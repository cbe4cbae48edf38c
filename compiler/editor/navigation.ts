/** Hover, definitions and references: all start from the name at a position. */

import type { Location, Position } from "../api.ts";
import { lookup } from "../check/resolve/lookup.ts";
import { membersOf } from "../check/resolve/members.ts";
import type { NameTarget, Observation } from "../check/session/observations.ts";
import type { Term } from "../model/term.ts";
import { locationOf } from "../source/locate.ts";
import { type Span, spanText } from "../source/source-file.ts";
import type { Hover } from "./api.ts";
import { type Document, wordAt } from "./document.ts";
import { declarationSpans, symbolInfo } from "./symbols.ts";

export interface Name {
  readonly span: Span;
  readonly target: NameTarget;
  readonly type?: Term;
}

function isName(observation: Observation): observation is Observation & { kind: "name" } {
  return observation.kind === "name";
}

/** The last observation is the most exact: a call first sees a name's overloads, then the one that it chose. */
export function nameAt(document: Document, position: Position): Name | undefined {
  const { file, session, module } = document;
  const word = wordAt(file, position);
  if (word.start === word.end) return undefined;
  if (!file.isLibrary) {
    return document.observations
      .filter(isName)
      .findLast(({ span }) => span.file === file && span.start === word.start && span.end === word.end);
  }
  // The library's bodies are checked without observations, so only its declarations are known.
  const [scope] = module.scopes;
  const owner = [...scope.names.values()].find(
    (entity) =>
      entity.kind === "struct" && entity.syntax.span.start <= word.start && word.end <= entity.syntax.span.end,
  );
  const member =
    owner?.kind === "struct" &&
    /(?:[sS]elf\.|fn |def |alias |comptime )$/.test(file.text.slice(Math.max(0, word.start - 9), word.start))
      ? membersOf(session, owner).get(spanText(word))
      : undefined;
  const target = member ?? (file.text[word.start - 1] === "." ? undefined : lookup(session, scope, spanText(word)));
  return target && { span: word, target };
}

export function hover(document: Document, position: Position): Hover | undefined {
  const name = nameAt(document, position);
  const info = name && symbolInfo(document.session, name.target, name.type);
  return (
    name &&
    info && { location: locationOf(name.span), declarations: info.declarations, documentation: info.documentation }
  );
}

export function definitions(document: Document, position: Position): Location[] {
  const name = nameAt(document, position);
  return name ? declarationSpans(name.target).map(locationOf) : [];
}

/** Overloads share a name, so they count as one symbol, known by the first. */
export function identityOf({ session }: Document, target: NameTarget): Span | undefined {
  const decl = target.kind === "overloads" ? target.functions[0] : target.kind === "function" ? target : undefined;
  if (!decl) return declarationSpans(target)[0];
  const siblings =
    decl.parent && decl.parent.kind !== "function"
      ? membersOf(session, decl.parent).get(decl.name)
      : decl.scope.names.get(decl.name);
  return siblings?.kind === "overloads" ? siblings.functions[0].span : decl.span;
}

/** The places that spell the symbol's name, in source order. `Self`, operators and `as` names do not. */
export function mentionsOf(document: Document, { target, span }: Name): Span[] {
  const identity = identityOf(document, target);
  const text = spanText(span);
  const found = new Map<string, Span>();
  for (const observation of identity ? document.observations.filter(isName) : []) {
    if (spanText(observation.span) !== text) continue;
    const other = identityOf(document, observation.target);
    if (other?.file === identity?.file && other?.start === identity?.start)
      found.set(`${observation.span.file.path}:${observation.span.start}`, observation.span);
  }
  return [...found.values()].sort((a, b) => a.file.path.localeCompare(b.file.path) || a.start - b.start);
}

export function references(document: Document, position: Position): Location[] {
  const name = nameAt(document, position);
  return name ? mentionsOf(document, name).map(locationOf) : [];
}
