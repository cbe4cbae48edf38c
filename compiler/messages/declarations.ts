/** Declarations of variables, aliases and functions that break a rule of their kind. */

import type { AliasDecl } from "../model/declarations.ts";
import type { Argument } from "../model/signatures.ts";
import { error, type Problem } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { didYouMean } from "./name-hints.ts";
import { isLater, wordsAt } from "./vocabulary.ts";

export function severalGlobals(span: Span): Problem {
  return error("unsupported", span, "a global declaration takes one name; declare each on its own line");
}

export function globalWithoutValue(span: Span, name: string): Problem {
  return error("missing-value", span, `global '${name}' needs a value`);
}

export function aliasWithoutValue(span: Span, name: string): Problem {
  return error("missing-value", span, `${wordsAt(span).constant} '${name}' needs a value`);
}

export function parameterWithoutType(name: ast.Identifier): Problem {
  return error("missing-type", name.span, `parameter '${name.text}' needs a type, as in '${name.text}: Int'`);
}

export function argumentWithoutType(name: ast.Identifier): Problem {
  return error("missing-type", name.span, `argument '${name.text}' needs a type`, {
    label: `write '${name.text}: Int', or whichever type it has`,
    notes: isLater(name.span) ? [] : ["only an ordinary 'def' takes an argument without a type, as an 'object'"],
  });
}

export function invalidInoutArgument(span: Span, hasDefault: boolean): Problem {
  const what = hasDefault ? "have a default value" : "be a pack of several types";
  return error("invalid-argument", span, `${isLater(span) ? "a 'mut'" : "an 'inout'"} argument cannot ${what}`);
}

export function missingDefault(argument: Argument): Problem {
  return error(
    "invalid-argument",
    argument.span,
    `argument '${argument.name}' needs a default value, as the one before it has one`,
  );
}

export function patternWithoutValue(span: Span): Problem {
  return error("missing-value", span, "several variables at once need a value to unpack");
}

export function variableWithoutType(span: Span, name: string): Problem {
  return error("missing-type", span, `'${name}' needs a type or a value`);
}

export function invalidDeclarationTarget(span: Span): Problem {
  return error("invalid-target", span, "expected a name to declare");
}

export function nestedTypeDeclaration(span: Span, kind: "struct" | "trait"): Problem {
  return error("unsupported", span, `a ${kind} can only be declared at the top level of a file`);
}

export function mainWithArguments(span: Span): Problem {
  return error("invalid-main", span, "'main' takes no arguments or parameters", {
    notes: [`for the command line's arguments, call 'argv()' from '${wordsAt(span).library}sys'`],
  });
}

export function aliasTooLarge(decl: AliasDecl): Problem {
  return error(
    "limit",
    decl.span,
    `${wordsAt(decl.span).constant} '${decl.name}' is past the limit on the size of a parameter expression`,
  );
}

const PYTHON_DECORATORS: ReadonlyMap<string, string> = new Map([
  ["classmethod", "this is Python's; in Mojo, write @staticmethod and use 'Self'"],
  ["property", "this is Python's; in Mojo, call the method"],
  ["implicit", "this is from newer Mojo; here every one-argument initializer converts implicitly"],
]);

/** `isKnown`: it applies to another kind of statement. */
export function unknownDecorator(
  name: ast.Identifier,
  kind: string,
  isKnown: boolean,
  allowed: readonly string[],
): Problem {
  const dataclass = `this is Python's; in Mojo, write ${wordsAt(name.span).fieldwise}`;
  const foreign = isKnown ? undefined : name.text === "dataclass" ? dataclass : PYTHON_DECORATORS.get(name.text);
  const message = isKnown
    ? `@${name.text} does not apply to this ${["if", "while", "for"].includes(kind) ? `'${kind}'` : kind}`
    : `unknown decorator @${name.text}`;
  return error(
    "unknown-decorator",
    name.span,
    foreign ? `${message}: ${foreign}` : message,
    didYouMean(name.text, name.span, allowed),
  );
}
