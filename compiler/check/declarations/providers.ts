/** Gives the queries of `session/queries.ts` their answers. */

import { checkConstraints, checkType } from "../expressions/parameter-expressions.ts";
import { declareParameters, memberContext } from "../expressions/parameters.ts";
import { declarationContext } from "../session/context.ts";
import type { Providers } from "../session/queries.ts";
import { resolveAlias } from "./aliases.ts";
import { checkBody, resolveFunctionHeading } from "./bodies.ts";
import { adoptParameters, resolveExtended } from "./extension-blocks.ts";
import { resolveGlobal } from "./globals.ts";
import { resolveConformances, resolveFields } from "./structs.ts";

export const PROVIDERS: Providers = {
  heading: resolveFunctionHeading,
  body: checkBody,
  parameters: (session, decl) =>
    decl.syntax.isExtension
      ? adoptParameters(session, decl)
      : declareParameters(
          declarationContext(session, decl.innerScope, decl.span),
          decl.syntax.parameters,
          decl.syntax.decorators,
        ),
  extended: resolveExtended,
  constraints: (session, decl) => checkConstraints(memberContext(session, decl), decl.syntax.constraints),
  fields: resolveFields,
  conformances: resolveConformances,
  alias: resolveAlias,
  global: resolveGlobal,
  decoratorType: (session, scope, syntax) => checkType(declarationContext(session, scope, syntax.span), syntax),
};
