import { expect, test } from "vitest";
import { fullName, rankNames } from "./name-ranking.ts";

const names = [
  { name: "VariadicList", module: "builtin" },
  { name: "enlist", module: "army" },
  { name: "tolist", owner: "Array", module: "array" },
  { name: "ListLiteral", module: "builtin" },
  { name: "list", module: "builtin" },
  { name: "append", owner: "List", module: "collections" },
  { name: "List", module: "collections" },
];
const found = (query) => rankNames(names, query).map(fullName);

test("the name itself comes first, then names that start with it, have it as a word, or merely contain it", () => {
  expect(found("List")).toEqual(["List", "list", "ListLiteral", "VariadicList", "enlist", "Array.tolist"]);
});

test("a member is found by its own name or with its owner, and a name with its module", () => {
  expect([found("app"), found("list.app"), found("List append")]).toEqual(Array(3).fill(["List.append"]));
  expect(found("collections.List")[0]).toBe("List");
  expect([found(" "), found("nothing")]).toEqual([[], []]);
});
