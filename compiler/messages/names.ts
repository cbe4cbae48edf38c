/** Names that are unknown, repeated, or defined by themselves. */

import type { AliasDecl, FunctionDecl, ModuleDecl, StructDecl } from "../model/declarations.ts";
import { isItem } from "../model/language-items.ts";
import type { Term } from "../model/term.ts";
import { error, insertBefore, type Problem, warning } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import {
  didYouMean,
  importHint,
  type ModuleSearch,
  moduleHint,
  type NameSearch,
  nameHint,
  placeForImports,
} from "./name-hints.ts";
import { spell, spellModule } from "./spelling.ts";
import { wordsAt } from "./vocabulary.ts";

export function unknownModuleMember(module: ModuleDecl, name: ast.Identifier, search: NameSearch): Problem {
  return error(
    "unknown-member",
    name.span,
    `module '${spellModule(module)}' has no '${name.text}'`,
    importHint(name, search),
  );
}

export function unknownImport(module: ModuleDecl, name: ast.Identifier, search: NameSearch): Problem {
  return error(
    "unknown-import",
    name.span,
    `module '${spellModule(module)}' has no '${name.text}'`,
    importHint(name, search),
  );
}

export function missingImport(span: Span, imported: string, name: string, module: ModuleDecl): Problem {
  return warning("unknown-name", span, `the module '${name}' is used without an import`, {
    fix: insertBefore(placeForImports(module, span), `import ${imported}\n`, `Add 'import ${imported}'`),
  });
}

export function seenThroughPackage(span: Span, name: string, module: ModuleDecl): Problem {
  return warning("unknown-name", span, `'${name}' is imported only by the package's '__init__', not by this module`, {
    fix: insertBefore(placeForImports(module, span), `from . import ${name}\n`, `Add 'from . import ${name}'`),
  });
}

export function fieldOfType(name: ast.Identifier, type: Term): Problem {
  return error(
    "unknown-member",
    name.span,
    `'${name.text}' is a field, so it needs a value of '${spell(type)}', not the type itself`,
  );
}

export function unknownAttribute(name: ast.Identifier, type: Term, bound: Term, known: Iterable<string>): Problem {
  const notes =
    type.kind === "reference"
      ? [
          `generic code can only use what '${spell(bound)}' promises; bound '${spell(type)}' by a trait that has '${name.text}'`,
        ]
      : isItem(type, "array")
        ? ["a list literal makes an 'Array', whose length is fixed, unless its variable is declared a 'List'"]
        : [];
  return error("unknown-member", name.span, `'${spell(type)}' has no attribute '${name.text}'`, {
    ...didYouMean(name.text, name.span, known),
    notes,
  });
}

export function unknownField(name: ast.Identifier, struct: StructDecl, known: Iterable<string>): Problem {
  return error(
    "unknown-member",
    name.span,
    `'${struct.name}' has no field '${name.text}'`,
    didYouMean(name.text, name.span, known),
  );
}

export function unknownModule(path: ast.ModulePath, name: string, search: ModuleSearch): Problem {
  return error("unknown-module", path.span, `there is no module named '${name}'`, moduleHint(path, search));
}

export function discardAsValue(span: Span): Problem {
  return error("discard-as-value", span, "'_' discards a value, so it cannot be read");
}

export function memberWithoutSelf(span: Span, name: string, hasSelf: boolean): Problem {
  const message = `unknown name '${name}'`;
  const prefix = hasSelf ? "self." : "Self.";
  const fix = insertBefore(span, prefix, `Change it to '${prefix}${name}'`);
  return error("unknown-name", span, message, { label: `members are reached through '${prefix}'`, fix });
}

export function unknownName(span: Span, name: string, search: NameSearch): Problem {
  return error("unknown-name", span, `unknown name '${name}'`, nameHint(span, name, search));
}

export function annotationWithoutVar(span: Span, name: string): Problem {
  return error("undeclared-variable", span, `in an 'fn', '${name}' must be declared with 'var' or 'let'`, {
    fix: insertBefore(span, "var ", "Declare it with 'var'"),
  });
}

export function undeclaredVariable(name: ast.Identifier, known: Iterable<string>): Problem {
  return error(
    "undeclared-variable",
    name.span,
    `'${name.text}' is not declared: an 'fn' declares each variable with 'var' or 'let'`,
    didYouMean(name.text, name.span, known) ?? { fix: insertBefore(name.span, "var ", "Declare it with 'var'") },
  );
}

export function moduleAsValue(span: Span, module: ModuleDecl): Problem {
  return error("module-as-value", span, `'${spellModule(module)}' is a module, not a value`, {
    label: `name something in it, as in '${spellModule(module)}.…'`,
  });
}

export function cyclicGlobal(span: Span, name: string): Problem {
  return error("cyclic-definition", span, `the value of '${name}' depends on itself`);
}

export function cyclicAlias(span: Span, name: string): Problem {
  return error("cyclic-definition", span, `the value of ${wordsAt(span).constant} '${name}' depends on itself`);
}

export function unboundAlias(span: Span, alias: AliasDecl): Problem {
  return error("unbound-alias", span, `alias '${alias.name}' has no value yet`, {
    related: [
      { span: alias.span, label: `declared here; a call such as 'f[… -> ${alias.name}]()' must bind it first` },
    ],
  });
}

export function cyclicSignature(decl: FunctionDecl): Problem {
  return error("cyclic-definition", decl.span, `the signature of '${decl.name}' refers to '${decl.name}' itself`);
}

export function cyclicStructParameters(decl: StructDecl): Problem {
  return error("cyclic-definition", decl.span, `the parameters of '${decl.name}' refer to '${decl.name}' itself`);
}

export function redefinition(name: ast.Identifier, earlier: Span): Problem {
  return error("redefinition", name.span, `invalid redefinition of '${name.text}'`, {
    label: "declared again here",
    related: [{ span: earlier, label: "first declared here" }],
  });
}

export function repeatedOverload(decl: FunctionDecl, earlier: FunctionDecl, differsInResult: boolean): Problem {
  return error("redefinition", decl.span, `invalid redefinition of '${decl.name}' with the same arguments`, {
    related: [{ span: earlier.span, label: "first declared here" }],
    notes: differsInResult ? ["functions cannot be overloaded on their result type alone"] : [],
  });
}

export function repeatedMember(span: Span, name: string, earlier: Span): Problem {
  return error("redefinition", span, `invalid redefinition of '${name}'`, {
    related: [{ span: earlier, label: "also declared here" }],
  });
}
