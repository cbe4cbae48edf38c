import { RAW_SCALARS, RAW_SHAPES } from "../../primitives/raw-types.ts";
import { PRIMITIVES } from "./table.ts";

/** The text of `docs/primitives.md`. */
export function primitivesReference(): string {
  const code = (text: string): string => `\`${text}\``;
  const plain = [...RAW_SCALARS.keys()].map((name) =>
    name === "dtype" || name === "int_literal" ? `!kgen.${name}` : name,
  );
  const shaped = [...RAW_SHAPES].map(
    ([name, parts]) => `!${name === "pointer" || name === "pack" ? "kgen" : "pop"}.${name}<${parts.join(", ")}>`,
  );
  const rows = [...PRIMITIVES].map(([name, { usage, summary }]) => `| ${code(name + usage)} | ${summary} |`);
  return `# Primitives

\`Int\`, \`SIMD\`, \`Pointer\` and the rest of the library are structs over the types and operations on this page, and your
own code can use them too. They are spelled as in Mojo, but there is no MLIR behind them: anything else is an error
that names it.

This page is generated from the table in \`compiler/elaborate/primitives/\`. Update it with
\`npx vitest run compiler/elaborate/primitives --update\`.

## Types

Write \`\`__mlir_type.index\`\` or \`\` __mlir_type.\`!pop.scalar<f32>\` \`\`, or splice parameters in:
\`\` __mlir_type[\`!pop.simd<\`, size, \`, \`, dtype, \`>\`] \`\`.

- Without parameters: ${plain.map(code).join(", ")}, \`!kgen.string\`, and the integers \`iN\`, \`siN\` and \`uiN\` of up to 64 bits. An \`index\` has 64 bits.
- With parameters: ${shaped.map(code).join(", ")}. A pointer has 32 bits.

## Attributes

\`__mlir_attr\` spells \`true\`, \`false\`, a number such as \`5 : index\`, \`#kgen.dtype.constant<f32>\`, and the predicates
\`#index<cmp_predicate slt>\` and \`#pop<cmp_pred lt>\`, also written \`#index.cmp_predicate<slt>\` and \`#pop.cmp_pred<lt>\`.

## Operations

Write \`\` __mlir_op.\`index.cmp\`[pred=…](a.value, b.value) \`\`. \`_type\` is the type of the result. An operation
on variables may also be written \`\` __mlir_op[\`index.add %{a}, %{b}\`] \`\`. Integers wrap, and
dividing one by zero stops the program. The \`kindling\` operations are for the library, and may change.

| Operation | Meaning |
|---|---|
${rows.join("\n")}

## Places

| Form | Meaning |
|---|---|
| \`__get_address_as_lvalue(p)\` | The value at a raw pointer. Assigning to it destroys the old value. |
| \`__get_address_as_uninit_lvalue(p)\` | The empty place at a raw pointer, to initialize. |
| \`__get_address_as_owned_value(p)\` | Takes the value out of a raw pointer. |
| \`__get_lvalue_as_address(x)\` | The raw pointer to a variable or field. |
`;
}
