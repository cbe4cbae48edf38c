/** Rewrites each autotuning `search`, which had a result parameter and now has a result. */
import type { FunctionDecl } from "../model/declarations.ts";
import type * as ast from "../syntax/ast.ts";
import { keyOf } from "./library-uses.ts";
import type { Rewriter } from "./rewriter.ts";
import { indentOf, joined, startOf, wholeLine } from "./source-text.ts";
import type { TypedPlaces } from "./typed-places.ts";

export function rewriteSearches(places: TypedPlaces, rewriter: Rewriter): void {
  const evaluators = new Set<FunctionDecl>();
  for (const node of places.syntax) {
    const brackets = node.kind === "call" && node.callee.kind === "subscript" ? node.callee : undefined;
    if (brackets?.results.length !== 1 || keyOf(places.targetOf(nameIn(brackets.base))) !== "search") continue;
    const [result] = brackets.results;
    const forward = places.syntax.findLast(
      (other) =>
        other.kind === "alias" &&
        !other.value &&
        other.name.text === result.text &&
        other.span.file === node.span.file &&
        other.span.start < node.span.start,
    );
    if (forward) rewriter.replace(wholeLine(forward.span));
    const parameters = joined(
      brackets.args.map(({ value }) => [value.span]),
      ", ",
    );
    rewriter.replace(node.span, `comptime ${result.text} = `, brackets.base.span, "[", ...parameters, "]()");
    const evaluator = places.targetOf(nameIn(brackets.args[brackets.args.length - 1].value));
    for (const decl of evaluator?.kind === "overloads" ? evaluator.functions : []) evaluators.add(decl);
    if (evaluator?.kind === "function") evaluators.add(evaluator);
  }
  for (const { syntax } of evaluators) if (syntax && !syntax.span.file.isLibrary) takeSpan(rewriter, syntax);
}

function nameIn(expression: ast.Expression): ast.Expression | ast.Identifier {
  return expression.kind === "attribute" ? expression.name : expression;
}

/** An evaluator got a pointer and a count. */
function takeSpan(rewriter: Rewriter, { signature, body }: ast.StatementOf<"function">): void {
  const [pointer, count] = signature.args;
  if (!count || pointer.type?.kind !== "subscript") return;
  const span = `all_${pointer.name.text}`;
  const formals = { ...pointer.span, end: count.span.end };
  rewriter.replace(formals, `${span}: Span[`, pointer.type.args[0].value.span, ", ImmStaticOrigin]");
  const start = startOf(body[0]);
  const names = `${pointer.name.text}, ${count.name.text}`;
  rewriter.insertBefore(start, `var ${names} = ${span}.unsafe_ptr(), len(${span})\n${indentOf(start)}`);
}
