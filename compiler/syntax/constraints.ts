/** `where` clauses, and the list of traits after a struct's or trait's name. */
import { computedConstraintMessage } from "../messages/syntax/signatures.ts";
import type { Conformance, Constraint, Expression } from "./ast.ts";
import { parseExpression } from "./expressions.ts";
import { textOf } from "./literals.ts";
import { parseItems, parseOperand } from "./operands.ts";
import type { Parser } from "./parser.ts";

export function parseConstraints(parser: Parser): Constraint[] {
  const constraints: Constraint[] = [];
  while (parser.isLater && parser.atWord("where")) {
    parser.advance();
    const condition = parseExpression(parser);
    if (condition.kind === "tuple" && condition.items.length === 2) {
      constraints.push({ condition: condition.items[0], message: messageOf(parser, condition.items[1]) });
    } else {
      constraints.push({ condition, message: parseMessage(parser) });
    }
  }
  return constraints;
}

export function parseConformances(parser: Parser): Conformance[] {
  if (!parser.at("(")) return [];
  const opener = parser.advance();
  const conformances = parseItems(parser, parseConformance);
  parser.close(opener);
  return conformances;
}

function parseConformance(parser: Parser): Conformance {
  const isRefused = parser.isLater && parser.accept("not");
  const trait = parseExpression(parser);
  if (isRefused) return { trait, constraints: [], refusal: { message: parseMessage(parser) } };
  return { trait, constraints: parseConstraints(parser) };
}

function parseMessage(parser: Parser): string | undefined {
  return parser.accept("else") ? messageOf(parser, parseOperand(parser)) : undefined;
}

function messageOf(parser: Parser, message: Expression): string | undefined {
  if (message.kind === "string") return textOf(message.bytes);
  if (message.kind !== "invalid") parser.report(computedConstraintMessage(message.span));
  return undefined;
}
