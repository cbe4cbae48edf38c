import type { FunctionDecl, StructDecl, TraitDecl } from "../model/declarations.ts";
import type { Term } from "../model/term.ts";
import { error, insertBefore, type Problem, warning } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { spell } from "./spelling.ts";

export function fieldWithValue(span: Span): Problem {
  return error("field-with-value", span, "a field cannot have a default value", {
    notes: ["assign it in '__init__', or declare it with 'alias' if it never changes"],
  });
}

export function fieldWithoutType(span: Span): Problem {
  return error("missing-type", span, "a field needs one name and a type, as in 'var size: Int'");
}

export function invalidMember(span: Span, decl: StructDecl | TraitDecl): Problem {
  const holds =
    decl.kind === "struct" ? "fields declared with 'var', aliases and methods" : "the signatures of methods";
  return error("invalid-member", span, `a ${decl.kind} holds only ${holds}`);
}

export function recursiveStruct(span: Span, struct: StructDecl, name: string): Problem {
  return error(
    "recursive-struct",
    span,
    `'${struct.name}' contains itself through field '${name}', so it would have no end`,
    { notes: ["hold it behind a 'Pointer', or in a 'DynamicVector'"] },
  );
}

export function memoryFieldInRegisters(span: Span, type: Term): Problem {
  return error(
    "invalid-field",
    span,
    `a @register_passable struct cannot hold '${spell(type)}', which is not @register_passable itself`,
  );
}

export function nontrivialField(span: Span, type: Term): Problem {
  return error(
    "invalid-field",
    span,
    `a @register_passable("trivial") struct cannot hold '${spell(type)}', which is not trivial`,
  );
}

export function forbiddenLifecycleMethod(span: Span, isTrivial: boolean, name: string): Problem {
  const kind = isTrivial
    ? `a @register_passable("trivial") struct is plain bits`
    : "a @register_passable struct moves as plain bits";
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
function invalidMethod(decl: FunctionDecl, message: string, convention?: ast.Convention): Problem {
  const first = decl.syntax?.signature.args[0];
  const fix =
    first && convention && !first.convention
      ? insertBefore(first.span, `${convention} `, `Make it '${convention}'`)
      : undefined;
  return error("invalid-method", first?.span ?? decl.span, message, { fix });
}

export function selfMustBeInout(decl: FunctionDecl): Problem {
  const hasSelf = decl.syntax?.signature.args[0]?.name.text === "self";
  return invalidMethod(
    decl,
    `'${decl.name}' must take 'inout self' first, as it sets the fields`,
    hasSelf ? "inout" : undefined,
  );
}

export function initializerWithResult(decl: FunctionDecl): Problem {
  return invalidMethod(
    decl,
    `'${decl.name}' returns a value only in a @register_passable struct; here it takes 'inout self'`,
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
  return invalidMethod(decl, "'__del__' must take just 'owned self'", "owned");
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
