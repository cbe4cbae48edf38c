import type * as ast from "../syntax/ast.ts";
import { report, type Session } from "./session.ts";
import { didYouMean } from "./suggest.ts";

type Decorated = ast.StatementOf<"function" | "struct" | "trait" | "if" | "while" | "for">;

/** What users may write where. The library has a few more, which are not checked. */
const DECORATORS: Readonly<Record<Decorated["kind"], readonly string[]>> = {
  function: [
    "always_inline",
    "no_inline",
    "staticmethod",
    "parameter",
    "adaptive",
    "export",
    "noncapturing",
    "closure",
    "__copy_capture",
  ],
  struct: ["value", "register_passable", "nonmaterializable"],
  trait: [],
  if: ["parameter"],
  while: ["unroll"],
  for: ["unroll"],
};

const PYTHON_DECORATORS: ReadonlyMap<string, string> = new Map([
  ["dataclass", "this is Python's; in Mojo, write @value"],
  ["classmethod", "this is Python's; in Mojo, write @staticmethod and use 'Self'"],
  ["property", "this is Python's; in Mojo, call the method"],
  ["implicit", "this is from newer Mojo; here every one-argument initializer converts implicitly"],
]);

export function verifyDecorators(session: Session, syntax: Decorated): void {
  if (syntax.span.file.isLibrary) return;
  const allowed = DECORATORS[syntax.kind];
  for (const { name } of syntax.decorators) {
    if (name.text === "" || allowed.includes(name.text)) continue;
    const foreign = PYTHON_DECORATORS.get(name.text);
    const isKnown = Object.values(DECORATORS).some((names) => names.includes(name.text));
    const message = isKnown
      ? `@${name.text} does not apply to this '${syntax.kind}'`
      : `unknown decorator @${name.text}`;
    report(
      session,
      "unknown-decorator",
      name.span,
      foreign ? `${message}: ${foreign}` : message,
      didYouMean(name.text, name.span, allowed),
    );
  }
}
