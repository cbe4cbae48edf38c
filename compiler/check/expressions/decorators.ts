import { unknownDecorator } from "../../messages/declarations.ts";
import type * as ast from "../../syntax/ast.ts";
import type { InScope } from "../session/context.ts";
import { report } from "../session/session.ts";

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

const ON_DECLARATIONS = ["deprecated", "doc_private", "doc_hidden", "stable", "unavailable"];

/** What later releases added. */
const LATER_DECORATORS: typeof DECORATORS = {
  function: [
    "implicit",
    "inline",
    "__async",
    "__allow_legacy_custom_self_type",
    "__unsafe_disable_nested_origin_exclusivity",
    "__unsafe_nested_origins_read_only",
    ...ON_DECLARATIONS,
  ],
  struct: ["fieldwise_init", "explicit_destroy", "align", ...ON_DECLARATIONS],
  trait: ["explicit_destroy", "register_passable", ...ON_DECLARATIONS],
  if: [],
  while: [],
  for: ["parameter"],
};

export function verifyDecorators({ session, scope }: InScope, syntax: Decorated): void {
  if (syntax.span.file.isLibrary) return;
  const isLater = scope.module.era === "later";
  const allowed = [...DECORATORS[syntax.kind], ...(isLater ? LATER_DECORATORS[syntax.kind] : [])];
  for (const { name } of syntax.decorators) {
    if (name.text === "" || allowed.includes(name.text)) continue;
    const isKnown = Object.values(DECORATORS).some((names) => names.includes(name.text));
    report(session, unknownDecorator(name, syntax.kind, isKnown, allowed));
  }
}
