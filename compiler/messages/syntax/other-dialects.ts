/** Code in a newer Mojo or in plain Python: what it is, and what to write here instead. */
import { error, type Problem, type ProblemFix, replaceWith } from "../../source/problem.ts";
import { type Span, spanText } from "../../source/source-file.ts";

type Edit = ProblemFix["edits"][number];
type Advice = readonly [subject: string, instead: string];

const NEWER_MOJO = {
  tString: ["a t-string", `pass the pieces to print, or join them: String("x = ") + String(x)`],
  namedResult: ["an 'out' result", "declare the result with '-> Type' and return it"],
  refArgument: ["the 'ref' convention", "write 'inout' to change the argument, or nothing to read it"],
  refResult: ["a 'ref' result", "return a copy, or a Pointer"],
  refBinding: ["a 'ref' binding", "copy the value with 'let' or 'var', or keep a Pointer to it"],
  loopBinding: ["a keyword before a loop variable", "write the name alone"],
  inferOnly: ["the '//' marker", "remove it: parameters are inferred from the arguments without it"],
  typedError: ["a type after 'raises'", "write 'raises' alone: every error is an Error"],
  whereClause: ["a 'where' clause", "call constrained[condition]() in the body"],
  functionEffect: ["this function effect", "remove it: the effects are 'raises', 'capturing' and 'escaping'"],
  captureList: ["a capture list", "remove it and mark the closure '@parameter'"],
  parametricAlias: ["an alias with parameters", "write a function, or bind some parameters: alias V = SIMD[size=4]"],
  compileTimeIf: ["'comptime if'", "write '@parameter' on the line before the 'if'"],
  compileTimeFor: ["a compile-time 'for'", "use '@unroll', or unroll[count, body]() if the index must be a parameter"],
  compileTimeAssert: ["'comptime assert'", `write constrained[condition, "message"]()`],
  implicit: ["'@implicit'", "remove it: every constructor with one argument converts implicitly"],
  stdPackage: ["the 'std' package", "import its modules directly, as in 'from math import sqrt'"],
  leadingDot: ["a member with a leading dot", "write its type too, as in 'DType.float64'"],
} as const satisfies Record<string, Advice>;

const FIX_TITLES: Partial<Record<keyof typeof NEWER_MOJO, string>> = {
  loopBinding: "Remove the keyword",
  compileTimeIf: "Write '@parameter'",
  implicit: "Remove '@implicit'",
  stdPackage: "Remove 'std.'",
};

const PYTHON = {
  fString: ["an f-string", `pass the pieces to print, as in print("x =", x), or join them: "x = " + String(x)`],
  bytes: ["a bytes literal", "use an ordinary string, which may hold any byte as '\\xNN'"],
  class: ["'class'", "write a 'struct' and declare each field with 'var name: Type'"],
  comprehension: ["a comprehension", "fill a DynamicVector in a 'for' loop"],
  generator: ["a generator expression", "write a 'for' loop"],
  dict: ["a dict literal", "create a Dict[Key, Value]() from 'collections' and assign its entries"],
  set: ["a set literal", "create a Set[Type](a, b) from 'collections'"],
  lambda: ["'lambda'", "declare a nested function with 'fn' and use its name"],
  assert: ["the 'assert' statement", "call debug_assert(condition, message), or assert_true from 'testing'"],
  del: ["'del'", "a value is destroyed after its last use; write '_ = name^' to end its life here"],
  global: ["'global'", "remove it: a function can assign to any 'var' declared at the top of the file"],
  nonlocal: ["'nonlocal'", "remove it: a '@parameter' closure can assign to the variables around it"],
  yield: ["'yield'", "return a DynamicVector, or write a struct with __iter__, __next__ and __len__"],
  match: ["'match'", "write a chain of 'if' and 'elif'"],
  exceptType: ["catching an error by its type", "every error is an Error: write 'except:' or 'except e:'"],
  secondExcept: ["a second 'except'", "every error is an Error: handle them all in one 'except e:'"],
  raiseFrom: ["'raise ... from'", "raise the new error alone, with the cause in its message"],
  starred: ["a starred item", "name or index each element"],
  keywordUnpacking: ["'**' in a call", "pass each keyword argument by name"],
  printStatement: ["'print' without parentheses", "write print(...)"],
} as const satisfies Record<string, Advice>;

/** Where the advice for 2023 no longer holds. */
const PYTHON_IN_LATER_MOJO: Partial<Record<keyof typeof PYTHON, Advice>> = {
  fString: ["an f-string", `write a t-string, as in print(t"x = {x}"), and String(t"x = {x}") for a String`],
  bytes: ["a bytes literal", `write "text".as_bytes(), or a list of Byte values`],
  generator: ["a generator expression", "write a list comprehension in square brackets, or a 'for' loop"],
  lambda: ["a 'lambda' without types", "give it typed arguments and a result: lambda (x: Int) -> Int: x + 1"],
  del: ["'del'", "a value is destroyed after its last use; to remove an entry from a collection, call its pop"],
  global: ["'global'", "pass the variable as a 'mut' argument"],
  nonlocal: ["'nonlocal'", "name the variable in the function's capture list: def f() {mut count}:"],
  yield: ["'yield'", "return a List, or write a struct with __iter__ and __next__"],
  exceptType: ["catching an error by its type", "a 'try' has one type of error: write 'except:' or 'except e:'"],
  secondExcept: ["a second 'except'", "a 'try' has one type of error: handle it in one 'except e:'"],
  starred: ["a starred item", "'*' unpacks in a call, and in a target in square brackets: var [first, *rest] = items"],
};

const EDITION_NOTE = "this edition is the Mojo of 2023; editions 24.6, 25.7 and 1.2 have what came later";

export function newerMojo(feature: keyof typeof NEWER_MOJO, span: Span, edit?: Edit): Problem {
  const [subject, instead] = NEWER_MOJO[feature];
  const title = FIX_TITLES[feature];
  const fix = edit && title ? { title, edits: [edit] } : undefined;
  return error("newer-mojo", span, `${subject} comes from a newer Mojo; ${instead}`, { notes: [EDITION_NOTE], fix });
}

/** The text at `span` is what later releases made of `spelling`. */
export function newerSpelling(span: Span, spelling: string): Problem {
  return error("newer-mojo", span, `'${spanText(span)}' comes from a newer Mojo; write '${spelling}' instead`, {
    notes: [EDITION_NOTE],
    fix: replaceWith(span, spelling, `Write '${spelling}'`),
  });
}

export function python({ isLater }: { isLater: boolean }, feature: keyof typeof PYTHON, span: Span): Problem {
  const [subject, instead] = (isLater && PYTHON_IN_LATER_MOJO[feature]) || PYTHON[feature];
  return error("python-syntax", span, `${subject} is Python that this version of Mojo lacks; ${instead}`);
}

/** `name` is given where `except name:` means the same. */
export function exceptByType(grammar: { isLater: boolean }, span: Span, name: string | undefined): Problem {
  const fix = name === undefined ? undefined : replaceWith(span, name, `Write 'except ${name}:'`);
  return { ...python(grammar, "exceptType", span), fix };
}

export function ampersandConvention(span: Span, name: string): Problem {
  return error("older-mojo", span, `'${name}&' comes from an early preview of Mojo; write 'inout ${name}'`, {
    fix: replaceWith(span, `inout ${name}`, `Write 'inout ${name}'`),
  });
}

export function leftOut(span: Span): Problem {
  return error("unsupported", span, `'${spanText(span)}' is not supported: it is not a public part of Mojo`);
}

export function coroutine(span: Span): Problem {
  return error("unsupported-async", span, `'${spanText(span)}' is not supported: Kindling has no coroutines`, {
    notes: ["write an ordinary function, and use parallelize from 'algorithm' to run work on several threads"],
  });
}
