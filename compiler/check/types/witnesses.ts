/** Finds the method with which a type meets a requirement. */

import type { FunctionDecl, Scope } from "../../model/declarations.ts";
import { findDecorator } from "../../model/declarations.ts";
import { mutabilityOf, origin } from "../../model/origins.ts";
import type { Argument, Parameter, Signature } from "../../model/signatures.ts";
import { isWrittenInOrder } from "../../model/signatures.ts";
import { bindingsOf, mapSignature, substitute } from "../../model/substitute.ts";
import type { Term, TermOf } from "../../model/term.ts";
import { functionTerm, reference } from "../../model/term.ts";
import { isAdded } from "../resolve/extensions.ts";
import { hasItem } from "../resolve/items.ts";
import { libraryModule } from "../resolve/modules.ts";
import type { Assuming } from "../session/context.ts";
import { allParameters, decoratorTypes, signatureOf } from "../session/queries.ts";
import { prove } from "./assumptions.ts";
import { compareSignatures, inferFromSignature, takesArgumentsOf } from "./candidates.ts";
import { conformanceOf } from "./conformance.ts";
import { fold } from "./fold.ts";
import { settle, startInference, valuesOf } from "./inference.ts";
import { hasDefaultBody, methodsOf } from "./methods.ts";

/** `values` are those of the requirement's own parameters. Without them, the witness must serve for any. */
export function findWitness(
  context: Assuming,
  type: Term,
  requirement: FunctionDecl,
  values?: readonly Term[],
): TermOf<"function"> | undefined {
  const { session } = context;
  const signature = signatureOf(session, requirement);
  const given = values ?? signature.parameters.map(reference);
  const bindings = bindingsOf(allParameters(session, requirement), [type, ...given]);
  const fill = (term: Term): Term => fold(session, substitute(term, bindings));
  const filled = mapSignature(signature, fill);
  // An erased origin no longer says how mutable it was.
  const args = signature.args.map(({ origin: own }, i) => ({
    ...filled.args[i],
    origin: own && origin(fill(mutabilityOf(own)), [fill(own)]),
  }));
  const written = given.filter((_, i) => isWrittenInOrder(signature.parameters[i]));
  // A trait is met with the members that its module sees, or that the module of a program's own struct does.
  const asksForOwn = isAdded(requirement) || findDecorator(requirement.parent?.syntax, "__by_shape");
  const { scope } = type.kind === "struct" && !type.head.span.file.isLibrary && !asksForOwn ? type.head : requirement;
  const methods = methodsOf(asSeenFrom(context, scope), type, requirement.name).filter(
    // A trait's other overloads are other requirements, even where a generic one could take these arguments.
    ({ head }) =>
      head.isStatic === requirement.isStatic &&
      (head === requirement || head.parent !== requirement.parent || isAdded(head)),
  );
  for (const result of [filled.result, ...decoratorTypes(session, requirement, "__also_returning")]) {
    const witness = bestMatch(context, methods, { ...filled, args, result }, written);
    if (witness) return witness;
  }
  if (hasDefaultBody(session, requirement)) return functionTerm(requirement, [type, ...given]);
  // A trait that an extension lists is met by the members that it adds.
  const prelude =
    session.dialect.extensions && !asksForOwn ? libraryModule(session, session.dialect.prelude) : undefined;
  const added = prelude ? methodsOf(asSeenFrom(context, prelude.scopes[0]), type, requirement.name) : [];
  return bestMatch(
    context,
    added.filter(({ head }) => isAdded(head)),
    { ...filled, args },
    written,
  );
}

function asSeenFrom({ session, scope }: Assuming, { module }: Scope): Assuming {
  return { session, scope: { assumptions: scope?.assumptions ?? [], parent: scope?.parent, module } };
}

/** The `__call__` that lets a struct's values be called as the signature says. */
export function findCallOperator(
  context: Assuming,
  type: TermOf<"struct">,
  signature: Signature,
  values: readonly Term[] = signature.parameters.map(reference),
): TermOf<"function"> | undefined {
  const methods = methodsOf(context, type, "__call__");
  const [self] = methods.flatMap(({ head }) => signatureOf(context.session, head).args);
  const bindings = bindingsOf(signature.parameters, values);
  const wanted = mapSignature(signature, (term) => substitute(term, bindings));
  return self && bestMatch(context, methods, { ...wanted, args: [{ ...self, type }, ...wanted.args] }, values);
}

function bestMatch(
  context: Assuming,
  methods: readonly TermOf<"function">[],
  wanted: Signature,
  written: readonly Term[],
): TermOf<"function"> | undefined {
  const differences = ({ head }: TermOf<"function">): number =>
    signatureOf(context.session, head).args.filter(({ convention }, i) => convention !== wanted.args[i].convention)
      .length + (head.parent?.kind === "trait" ? wanted.args.length + 1 : 0);
  return methods
    .flatMap((method) => match(context, method, wanted, written) ?? [])
    .sort((a, b) => differences(a) - differences(b))[0];
}

/** In later Mojo, a method need not change `self` just because the trait lets it. */
function readsSelfInstead(
  { session }: Assuming,
  { isStatic, scope }: FunctionDecl,
  signature: Signature,
  asked: Signature,
): Signature | undefined {
  const [self] = asked.args;
  if (isStatic || self?.convention !== "mutate" || signature.args[0]?.convention !== "read") return undefined;
  return hasItem({ session, scope }, "origin")
    ? { ...asked, args: asked.args.with(0, { ...self, convention: "read" }) }
    : undefined;
}

function match(
  context: Assuming,
  method: TermOf<"function">,
  asked: Signature,
  written: readonly Term[],
): TermOf<"function"> | undefined {
  const { session } = context;
  const signature = signatureOf(session, method.head);
  const wanted = readsSelfInstead(context, method.head, signature, asked) ?? asked;
  if (!takesArgumentsOf(signature, wanted) || (wanted.resultOrigin && !signature.resultOrigin)) return undefined;
  const isMisnamed = ({ name, passing }: Argument, i: number): boolean =>
    [passing, wanted.args[i].passing].includes("keywordOnly") && name !== wanted.args[i].name;
  if (signature.args.some(isMisnamed)) return undefined;
  const parameters = allParameters(session, method.head);
  const inference = startInference(parameters, method.args);
  const own = signature.parameters.filter(isWrittenInOrder);
  if (own.length === written.length)
    for (const [i, parameter] of own.entries()) settle(inference, parameter, written[i]);
  inferFromSignature(inference, signature, wanted);
  if (inference.open.size > 0) return undefined;
  const fill = (term: Term): Term => substitute(term, inference.bindings);
  if (compareSignatures(session, mapSignature(signature, fill), wanted) !== "equal") return undefined;
  const isOutOfBounds = (parameter: Parameter): boolean => {
    const value = inference.bindings.get(parameter);
    return value?.kind === "struct" && conformanceOf(context, value, parameter.type) === "no";
  };
  if (signature.parameters.some((parameter) => parameter.type.kind === "trait" && isOutOfBounds(parameter)))
    return undefined;
  if (signature.constraints.some(({ condition }) => prove(context, fill(condition)) === "no")) return undefined;
  return functionTerm(method.head, valuesOf(inference, parameters));
}
