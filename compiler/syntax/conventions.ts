/** The word before an argument that says how it is passed. */
import { ampersandConvention, newerMojo, newerSpelling } from "../messages/syntax/other-dialects.ts";
import type { Convention, Expression, Formal } from "./ast.ts";
import { parseUnpackable } from "./expressions.ts";
import { parseItems } from "./operands.ts";
import { reportRespelling } from "./outdated.ts";
import type { Parser } from "./parser.ts";
import { isName } from "./tokens.ts";

// biome-ignore format: a table
export const CONVENTIONS: ReadonlyMap<string, Convention> = new Map<string, Convention>([
  ["borrowed", "borrowed"], ["read", "borrowed"], ["imm", "borrowed"],
  ["inout", "inout"], ["mut", "inout"],
  ["owned", "owned"], ["var", "owned"],
  ["ref", "ref"], ["out", "out"], ["deinit", "deinit"],
]);

const NEAREST_IN_2023: Partial<Record<Convention, Convention>> = { ref: "borrowed", out: "inout", deinit: "owned" };

const INITIALIZERS = new Set(["__init__", "__copyinit__", "__moveinit__"]);

/** Which argument of which function. The lifecycle methods gave the old words meanings of their own. */
export interface ConventionPlace {
  readonly functionName: string | undefined;
  readonly index: number;
}

type Passing = Pick<Formal, "convention" | "origins">;

export function parseConvention(parser: Parser, place: ConventionPlace): Passing | undefined {
  const { token } = parser;
  const convention = token.kind === "name" || token.kind === "var" ? CONVENTIONS.get(token.text) : undefined;
  if (!convention) return undefined;
  const next = parser.peek();
  const hasOrigin = convention === "ref" && next.kind === "[";
  if (!hasOrigin && !isName(next) && !["*", "**", "fn", "def", "("].includes(next.kind)) return undefined;
  const span = parser.spanOf(parser.advance());
  const origins = hasOrigin ? parseOrigins(parser) : undefined;
  if (!parser.isLater) {
    const nearest = NEAREST_IN_2023[convention] ?? convention;
    if (convention === "ref") parser.report(newerMojo("refArgument", span));
    else if (convention === "out" && next.text !== "self") parser.fail(newerMojo("namedResult", span));
    else if (token.text !== nearest) parser.report(newerSpelling(span, nearest));
    return { convention: nearest };
  }
  const { functionName = "", index } = place;
  if (convention === "inout" && index === 0 && INITIALIZERS.has(functionName)) {
    reportRespelling(parser, "inout self initializer", span, "out");
    return { convention: "out" };
  }
  const isDismantled = functionName === (index === 0 ? "__del__" : "__moveinit__");
  if (token.text === "owned") reportRespelling(parser, "owned", span, isDismantled ? "deinit" : "var");
  else if (token.text === "inout") reportRespelling(parser, "inout", span, "mut");
  else if (token.text === "borrowed" || token.text === "read") reportRespelling(parser, token.text, span, "imm");
  return { convention, origins };
}

/** The brackets after `ref` or `capturing`, if there are any. */
export function parseOrigins(parser: Parser): Expression[] | undefined {
  if (!parser.at("[")) return undefined;
  if (!parser.isLater) {
    parser.skipBrackets();
    return undefined;
  }
  const opener = parser.advance();
  const origins = parseItems(parser, parseUnpackable);
  if (origins.length === 0) parser.failExpecting("origin");
  parser.close(opener);
  return origins;
}

/** The first previews of Mojo wrote `self&` for `inout self`. */
export function parseAmpersand(parser: Parser, start: number, name: string): Convention | undefined {
  if (parser.isLater || !parser.accept("&")) return undefined;
  parser.report(ampersandConvention(parser.spanFrom(start), name));
  return "inout";
}
