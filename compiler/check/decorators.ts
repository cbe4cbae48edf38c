import { unknownDecorator } from "../messages/declarations.ts";
import type * as ast from "../syntax/ast.ts";
import { report, type Session } from "./session.ts";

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

export function verifyDecorators(session: Session, syntax: Decorated): void {
  if (syntax.span.file.isLibrary) return;
  const allowed = DECORATORS[syntax.kind];
  for (const { name } of syntax.decorators) {
    if (name.text === "" || allowed.includes(name.text)) continue;
    const isKnown = Object.values(DECORATORS).some((names) => names.includes(name.text));
    report(session, unknownDecorator(name, syntax.kind, isKnown, allowed));
  }
}
