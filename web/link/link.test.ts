import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { singleFileProject } from "../project/project.ts";
import { decodeLink, encodeLink, MAX_LINK_CONTENT_BYTES, sealLink } from "./link.ts";

const project = {
  files: {
    "app.🔥": 'from util import twice\n\nfn main():\n    print(twice(21), "é </script> ```")\n',
    "util.mojo": "fn twice(n: Int) -> Int:\r\n\treturn 2 * n",
    "data/weights.bin": Uint8Array.of(0, 255, 128, 62, 63),
  },
  entry: "app.🔥",
  edition: "0.7",
  args: ["two words", ""],
  stdin: "1\n2\n",
};
const link = encodeLink(project);
const valid = { files: [["main.mojo", ""]], entry: "main.mojo", edition: "0.5", args: [], stdin: "" };

const linkHolding = (json) => sealLink(deflateRawSync(json));
const problemWith = (fragment) => decodeLink(fragment).problem;

test("a link gives back the whole project", () => {
  expect(decodeLink(link)).toEqual({ kind: "project", project });
});

test("a link carries the name and checked mode, which the first version never did", () => {
  const named = encodeLink({ ...project, checked: true }, "<b>Mine</b> 🔥");
  expect(decodeLink(named)).toEqual({
    kind: "project",
    project: { ...project, checked: true },
    title: "<b>Mine</b> 🔥",
  });
  expect(decodeLink(named.replace("v2", "v1"))).toEqual({ kind: "project", project });
});

test("links that earlier releases made keep their meaning", () => {
  const frozen = JSON.parse(readFileSync(new URL("fixtures/links.json", import.meta.url), "utf8"));
  expect(frozen.length).toBeGreaterThan(2);
  for (const { fragment, project, title } of frozen) {
    const files = Object.entries(project.files).map(([path, content]) => [
      path,
      Array.isArray(content) ? Uint8Array.from(content) : content,
    ]);
    const expected = { kind: "project", project: { ...project, files: Object.fromEntries(files) }, title };
    expect(decodeLink(fragment)).toEqual(expected);
  }
});

test("#code= is percent-encoded source, in which a plus stays a plus", () => {
  expect(decodeLink("#code=print(1+2)%0A").project).toEqual(singleFileProject("print(1+2)\n", { edition: "auto" }));
  expect(problemWith("#code=print(1)%0")).toBe("cut-short");
  expect(problemWith("#code=print(7 % 2)")).toBe("mangled");
});

test.each(["", "#", "#install", "#example=hello", "#v1"])("%j is no link", (fragment) => {
  expect(decodeLink(fragment)).toEqual({ kind: "none" });
});

describe("a link that travelled badly", () => {
  test("says that it was cut, wherever the cut is", () => {
    for (let length = "#v1=".length; length < link.length; length++) {
      expect(problemWith(link.slice(0, length))).toBe("cut-short");
    }
    expect(problemWith(`${link.slice(0, 40)}...`)).toBe("cut-short");
  });

  test("says that it was altered, whichever character changed", () => {
    for (let index = "#v1=".length; index < link.length; index++) {
      if (link[index] === ".") continue;
      expect(problemWith(link.slice(0, index) + (link[index] === "a" ? "b" : "a") + link.slice(index + 1))).toBe(
        "mangled",
      );
    }
  });

  test.each([
    ["the sentence's punctuation", `${link}).`],
    ["a wrapped line", `${link.slice(0, 30)}%0A%20${link.slice(30)}`],
    ["Markdown escapes", `${link.slice(0, 30)}\\${link.slice(30)}`],
    ["needless encoding", link.replace("=", "%3D").replace(".", "%2E")],
  ])("still opens after %s", (_, fragment) => {
    expect(decodeLink(fragment).project).toEqual(project);
  });
});

test("a link that inflates past the limit is refused, and one just within it opens", () => {
  const sized = (bytes) => linkHolding(JSON.stringify({ ...valid, stdin: "#".repeat(bytes) }));
  expect(problemWith(sized(MAX_LINK_CONTENT_BYTES))).toBe("too-large");
  expect(decodeLink(sized(MAX_LINK_CONTENT_BYTES - 200)).kind).toBe("project");
});

test("a later format or edition is told from damage", () => {
  expect(problemWith(link.replace("v2", "v3"))).toBe("too-new");
  expect(problemWith(linkHolding(JSON.stringify({ ...valid, edition: "1.0" })))).toBe("too-new");
});

test.each([
  { files: [...valid.files, ["../outside.txt", ""]] },
  { files: [...valid.files, ["__proto__", ""]] },
  { files: [...valid.files, ...valid.files] },
  { files: [["main.mojo", "AA", "base64url"]] },
  { files: [["main.mojo"]] },
  { entry: "missing.mojo" },
  { args: [1] },
  { stdin: null },
  { checked: "yes" },
  { title: 1 },
])("a well-formed link with %j is refused", (change) => {
  expect(decodeLink(linkHolding(JSON.stringify(valid))).kind).toBe("project");
  expect(problemWith(linkHolding(JSON.stringify({ ...valid, ...change })))).toBe("mangled");
});

test("whatever a mutated link holds, the decoder gives a sound project or a message", { timeout: 120_000 }, () => {
  let state = 20231018;
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const mutate = (original) => {
    const bytes = [...original];
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const inserted = [[], [below(256)], [bytes[below(bytes.length)]]][below(3)];
      bytes.splice(below(bytes.length), [0, 1, 1, below(40)][below(4)], ...inserted);
    }
    return Uint8Array.from(bytes);
  };
  const json = Buffer.from(JSON.stringify({ ...valid, files: [...valid.files, ["a/b.bin", "AAEC", "base64url"]] }));
  const compressed = deflateRawSync(json);
  // The last two get a correct checksum, so that the inflater and the reader behind it are reached.
  const makers = [
    () => new TextDecoder().decode(mutate(Buffer.from(link))),
    () => sealLink(mutate(compressed)),
    () => sealLink(deflateRawSync(mutate(json))),
  ];

  for (let round = 0; round < Number(process.env.FUZZ_ROUNDS ?? 3000); round++) {
    const decoded = decodeLink(makers[round % makers.length]());
    if (decoded.kind === "invalid") expect(decoded.message).toMatch(/^This link/);
    if (decoded.kind === "project") expect(decodeLink(encodeLink(decoded.project, decoded.title))).toEqual(decoded);
  }
});
