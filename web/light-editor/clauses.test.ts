import { expect, test } from "vitest";
import { clauseIndentation } from "./clauses.ts";

test.each([
  ["if a:\n    b()\n    else:", ""],
  ["fn f():\n\tif a:\n\t\tb()\n\n# note\n\t\telif c[1:2]:", "\t"],
  ["try:\n    if a:\n        b()\n        except e:", ""],
  ["try:\n    a()\nexcept:\n    b()\n    finally:", ""],
  ["if a:\n    if b:\n        c()\n    else:\n        d()\n        else:", ""],
  ["if a:\n    for i in r:\n        c()\n        else:", "    "],
  ['if f(\n    a,\n):\n    b("""\nif (\n""")\n    else:', ""],
])("%j moves out", (text, indentation) => {
  expect(clauseIndentation(text)).toBe(indentation);
});

test.each([
  "if a:\n    if b:\n        return\n    else:",
  "if a:\n    b()\n    elif c[1:",
  "if a:\n    b()\n    elsewhere:",
  "if a:\n    b()\n    else: # why:",
  'if a:\n    """\n    else:',
  "if a:\n    b = {1 if c\n        else 2:",
  "fn f():\n    b()\n    else:",
])("%j stays", (text) => {
  expect(clauseIndentation(text)).toBeUndefined();
});
