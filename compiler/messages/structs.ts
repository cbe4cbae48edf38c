import type { FunctionDecl, StructDecl, TraitDecl } from "../model/declarations.ts";
import type { Term } from "../model/term.ts";
import { error, insertBefore, type Problem, warning } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { spell } from "./spelling.ts";
import { isLater, wordsAt } from "./vocabulary.ts";

export function fieldWithValue(span: Span): Problem {
  return error("field-with-value", span, "a field cannot have a default value", {
    notes: [`assign it in '__init__', or declare it with '${wordsAt(span).constant}' if it never changes`],
  });
}

export function fieldWithoutType(span: Span): Problem {
  return error("missing-type", span, "a field needs one name and a type, as in 'var size: Int'");
}

export function invalidMember(span: Span, decl: StructDecl | TraitDecl): Problem {
  const constants = isLater(span) ? "'comptime' members" : "aliases";
  const ofTrait = isLater(span) ? `${constants} and methods` : "the signatures of methods";
  const holds = decl.kind === "struct" ? `fields declared with 'var', ${constants} and methods` : ofTrait;
  return error("invalid-member", span, `a ${decl.kind} holds only ${holds}`);
}

export function invalidExtension(span: Span, fault: "target" | "member" | "trait"): Problem {
  const message = {
    target: "only a struct can be extended",
    member: "an extension can add only conformances, initializers and ordinary methods",
    trait: "making a type of the library conform to a trait of the library is not supported",
  }[fault];
  return error("unsupported", span, message);
}

export function recursiveStruct(span: Span, struct: StructDecl, name: string): Problem {
  return error(
    "recursive-struct",
    span,
    `'${struct.name}' contains itself through field '${name}', so it would have no end`,
    { notes: [`hold it behind a 'Pointer', or in a '${wordsAt(span).list}'`] },
  );
}

export function memoryFieldInRegisters(span: Span, type: Term): Problem {
  return error(
    "invalid-field",
    span,
    `a ${wordsAt(span).inRegisters} struct cannot hold '${spell(type)}', which is not ${wordsAt(span).inRegisters} itself`,
  );
}

export function nontrivialField(span: Span, type: Term): Problem {
  return error(
    "invalid-field",
    span,
    `a ${wordsAt(span).trivial} struct cannot hold '${spell(type)}', which is not trivial`,
  );
}

export function forbiddenLifecycleMethod(span: Span, isTrivial: boolean, name: string): Problem {
  const kind = isTrivial
    ? `a ${wordsAt(span).trivial} struct is plain bits`
    : `a ${wordsAt(span).inRegisters} struct moves as plain bits`;
  return error("invalid-method", span, `${kind}, so it cannot have '${name}'`);
}

export function invalidSourceArgument(span: Span, name: string, convention: ast.Convention): Problem {
  return error("invalid-method", span, `'${name}' must take one source, as '${convention} existing: Self'`);
}

export function invalidReferenceAccessor(span: Span, name: string): Problem {
  return error("invalid-method", span, `'${name}' must return a pointer or a reference`);
}

export function literalOfMemoryStruct(span: Span, type: Term): Problem {
  return error(
    "invalid-struct-literal",
    span,
    `'${spell(type)}' is not a @register_passable struct, so it is built by '__init__', not by '{…}'`,
  );
}

export function fieldGivenTwice(name: ast.Identifier): Problem {
  return error("invalid-struct-literal", name.span, `field '${name.text}' is given twice`);
}

export function fieldNotGiven(span: Span, name: string): Problem {
  return error("invalid-struct-literal", span, `field '${name}' is not given a value`);
}

export function initializerReturnsValue(span: Span, fn: FunctionDecl): Problem {
  return error("type-mismatch", span, `'${fn.name}' sets the fields of 'self', and returns no value`);
}

/** Stands at the first argument, and offers to give it `convention` if it names none. */
function invalidMethod(decl: FunctionDecl, message: string, convention?: string): Problem {
  const first = decl.syntax?.signature.args[0];
  const fix =
    first && convention && !first.convention
      ? insertBefore(first.span, `${convention} `, `Make it '${convention}'`)
      : undefined;
  return error("invalid-method", first?.span ?? decl.span, message, { fix });
}

export function selfMustBeInout(decl: FunctionDecl): Problem {
  const hasSelf = decl.syntax?.signature.args[0]?.name.text === "self";
  const { uninitialized } = wordsAt(decl.span);
  return invalidMethod(
    decl,
    `'${decl.name}' must take '${uninitialized} self' first, as it sets the fields`,
    hasSelf ? uninitialized : undefined,
  );
}

export function initializerWithResult(decl: FunctionDecl): Problem {
  return invalidMethod(
    decl,
    isLater(decl.span)
      ? `'${decl.name}' takes 'out self', and has no '->'`
      : `'${decl.name}' returns a value only in a @register_passable struct; here it takes 'inout self'`,
  );
}

export function initializerMustReturnSelf(decl: FunctionDecl, written: Term): Problem {
  return invalidMethod(decl, `'${decl.name}' must return 'Self', not '${spell(written)}'`);
}

export function methodWithoutSelf(decl: FunctionDecl): Problem {
  return invalidMethod(
    decl,
    `the first argument of method '${decl.name}' must be 'self'; if it needs none, mark it @staticmethod`,
  );
}

export function invalidDestructor(decl: FunctionDecl): Problem {
  const { destructor, dismantled } = wordsAt(decl.span);
  return invalidMethod(decl, `'${destructor}' must take just '${dismantled} self'`, dismantled);
}

export function raisingLifecycleMethod({ name, span }: FunctionDecl): Problem {
  const message = `'${name}' runs implicitly, where nothing can catch an error, so raising one stops the program`;
  return warning("raising-lifecycle-method", span, message);
}

export function fieldNotCopyable(span: Span, struct: StructDecl, name: string, type: Term): Problem {
  return error(
    "not-copyable",
    span,
    `'${struct.name}' is 'Copyable', but its field '${name}' is a '${spell(type)}', which is not`,
    {
      notes: ["write '__init__(out self, *, copy: Self)', or take 'Copyable' off the struct"],
    },
  );
}
