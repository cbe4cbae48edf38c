import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { MAX_IMPORT_FILES, readArchive, writeArchive } from "./archive.ts";
import { joinArguments, splitArguments } from "./arguments.ts";
import { namingProblem, withFileRenamed, withFix, withoutFile } from "./edits.ts";
import { importFiles, projectOf } from "./import-files.ts";
import { pathProblem, singleFileProject, sourcesOf } from "./project.ts";

const sample = {
  files: { "app.mojo": 'fn main():\n    print("é")\n', "data/blob.bin": Uint8Array.of(0, 255, 1) },
  entry: "app.mojo",
  edition: "0.7",
  args: ["two words"],
  stdin: "line\n",
};

const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));

async function open(zip) {
  const { files, settings } = readArchive(zip);
  return projectOf(await importFiles(files, async ({ bytes }) => new TextDecoder().decode(bytes)), settings);
}

describe("zips", () => {
  test("a project comes back as it was", async () => {
    expect(await open(writeArchive(sample))).toEqual(sample);
  });

  test("the first format still opens", async () => {
    expect(await open(readFileSync(new URL("fixtures/version-1.zip", import.meta.url)))).toEqual(sample);
  });

  test("a zipped folder loses its name and clutter, and the file with main is the entry", async () => {
    const zip = zipOf({ "work/util.mojo": "", "work/go.🔥": "def main():\n  pass", "__MACOSX/work/._go": "" });
    expect(await open(zip)).toMatchObject({ entry: "go.🔥", edition: "0.5" });
    expect(readArchive(zip).files.map(({ path }) => path)).toEqual(["util.mojo", "go.🔥"]);
  });

  test("a zipped package keeps its name", () => {
    expect(readArchive(zipOf({ "shapes/__init__.mojo": "" })).files[0].path).toBe("shapes/__init__.mojo");
  });

  test("entries cannot lead out of the project", () => {
    const escapes = ["../up.mojo", "/root.mojo", "a/../../b", "C:\\c.txt", "std:builtin/int.mojo"];
    const { files, refused } = readArchive(zipOf(Object.fromEntries([...escapes, "ok.txt"].map((path) => [path, ""]))));
    expect(refused).toEqual(escapes);
    expect(files.map(({ path }) => path)).toEqual(["ok.txt"]);
  });

  test("what is too big, too new or no zip is refused", () => {
    const many = Object.fromEntries(Array.from({ length: MAX_IMPORT_FILES + 1 }, (_, index) => [`f${index}`, ""]));
    expect(() => readArchive(zipOf(many))).toThrow("more than 500 files");
    expect(() => readArchive(zipOf({ "kindling.json": '{"version": 2, "entry": "a.mojo"}' }))).toThrow("newer");
    expect(() => readArchive(strToU8("plain text, long enough to be searched"))).toThrow("zip");
  });
});

describe("edits", () => {
  test("renaming keeps the order of the tabs, and the entry follows", () => {
    const renamed = withFileRenamed(sample, "app.mojo", "b.mojo");
    expect([Object.keys(renamed.files), renamed.entry]).toEqual([["b.mojo", "data/blob.bin"], "b.mojo"]);
  });

  test("a name must be free, and an entry's must be Mojo's", () => {
    expect(namingProblem(sample, "app.mojo")).toContain("already");
    expect(namingProblem(sample, "app.txt", "app.mojo")).toContain(".mojo");
    expect(namingProblem(sample, "constructor")).toBeUndefined();
    expect(pathProblem("__proto__")).toBeDefined();
  });

  test("the last Mojo file stays", () => {
    expect(withoutFile(sample, "app.mojo")).toBeUndefined();
    expect(withoutFile({ ...sample, files: { ...sample.files, "b.mojo": "" } }, "app.mojo").entry).toBe("b.mojo");
  });

  test("a fix applies its edits together, and only to the text that it was made for", () => {
    const at = (line, from, to) => ({ path: "main.mojo", start: { line, column: from }, end: { line, column: to } });
    const edits = [
      { location: at(1, 1, 4), text: "alias" },
      { location: at(2, 4, 5), text: "yy" },
    ];
    const diagnostic = { location: { ...at(2, 4, 5), lineText: "🔥 x" }, fix: { edits } };
    expect(withFix(singleFileProject("let a\r\n🔥 x"), diagnostic).files["main.mojo"]).toBe("alias a\r\n🔥 yy");
    expect(withFix(singleFileProject("let a\r\n\r\n🔥 x"), diagnostic)).toBeUndefined();
  });

  test("the compiler gets only the sources", () => {
    expect(Object.keys(sourcesOf(sample).files)).toEqual(["app.mojo"]);
  });
});

describe("arguments", () => {
  test.each([
    ["  -n  5 ", ["-n", "5"]],
    [`"a b" 'c "d"' e\\ f g="h i"`, ["a b", 'c "d"', "e f", "g=h i"]],
    ['"" "still typ', ["", "still typ"]],
  ])("%s", (line, args) => {
    expect(splitArguments(line)).toEqual(args);
  });

  test("any list survives being shown", () => {
    const args = ["", "a b", "it's", 'say "hi"', "back\\slash", "🔥"];
    expect(splitArguments(joinArguments(args))).toEqual(args);
  });
});
