import { readFileSync } from "node:fs";
import { TextReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";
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
  const { files, settings } = await readArchive(zip);
  return projectOf(await importFiles(files, async ({ bytes }) => new TextDecoder().decode(bytes)), settings);
}

const pathsIn = async (zip) => (await readArchive(zip)).files.map(({ path }) => path);

/** One stored file, from a writer that can break conventions. */
async function oddZip(name, options) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, level: 0 });
  await writer.add(name, new TextReader("content"), options);
  return Buffer.from(await writer.close());
}

describe("zips", () => {
  test("a project comes back as it was", async () => {
    expect(await open(writeArchive(sample))).toEqual(sample);
    expect(await open(writeArchive({ ...sample, checked: true }))).toEqual({ ...sample, checked: true });
  });

  test("the first format still opens", async () => {
    expect(await open(readFileSync(new URL("fixtures/version-1.zip", import.meta.url)))).toEqual(sample);
  });

  test("a zipped folder loses its name and clutter, and the file with main is the entry", async () => {
    const zip = zipOf({ "work/util.mojo": "", "work/go.🔥": "def main():\n  pass", "__MACOSX/work/._go": "" });
    expect(await open(zip)).toMatchObject({ entry: "go.🔥", edition: "auto" });
    expect(await pathsIn(zip)).toEqual(["util.mojo", "go.🔥"]);
  });

  test("a zipped package keeps its name", async () => {
    expect(await pathsIn(zipOf({ "shapes/__init__.mojo": "" }))).toEqual(["shapes/__init__.mojo"]);
  });

  test("names that are not marked as UTF-8 are read as UTF-8, or else as CP437", async () => {
    const unmarked = readFileSync(new URL("fixtures/utf8-name-without-flag.zip", import.meta.url));
    expect((await open(unmarked)).entry).toBe("main.🔥");
    const encodeText = (_, kind) => (kind === "filename" ? Uint8Array.of(0x82, 0x2e, 0x74) : undefined);
    expect(await pathsIn(await oddZip("name", { useUnicodeFileNames: false, encodeText }))).toEqual(["é.t"]);
  });

  test("backslashes part folders, and a leading dot means nothing", async () => {
    const windows = zipOf({ "work\\": "", "work\\main.mojo": "", "work\\lib\\a.mojo": "", "work\\.git\\HEAD": "" });
    expect(await pathsIn(windows)).toEqual(["main.mojo", "lib/a.mojo"]);
    expect(await pathsIn(zipOf({ "./": "", "./main.mojo": "", "./a/b": "" }))).toEqual(["main.mojo", "a/b"]);
  });

  test("entries cannot lead out of the project, and each is left out for its own reason", async () => {
    const names = ["../up.mojo", "/root.mojo", "a\\..\\..\\b", "C:\\c.txt", "std:builtin/int.mojo", "ok.txt"];
    const { files, refused } = await readArchive(zipOf(Object.fromEntries(names.map((path) => [path, ""]))));
    expect(refused.map(({ path, reason }) => `${path} ${/inside|colon/.exec(reason)}`)).toEqual([
      "../up.mojo inside",
      "/root.mojo inside",
      "a/../../b inside",
      "C:/c.txt colon",
      "std:builtin/int.mojo colon",
    ]);
    expect(files.map(({ path }) => path)).toEqual(["ok.txt"]);
    const link = await readArchive(await oddZip("link", { unixMode: 0o120777 }));
    expect(link).toMatchObject({ files: [], refused: [{ path: "link", reason: expect.stringContaining("link") }] });
  });

  test.each([{ zipCrypto: true }, { zipCrypto: false }])("an encrypted entry is refused: %o", async (cipher) => {
    await expect(readArchive(await oddZip("a.txt", { password: "p", ...cipher }))).rejects.toThrow(
      "a.txt is encrypted",
    );
  });

  test("an entry that is damaged, or compressed in an unknown way, is refused", async () => {
    const damaged = await oddZip("a.txt");
    damaged.write("k", damaged.indexOf("content"));
    await expect(readArchive(damaged)).rejects.toThrow("a.txt is damaged");
    const bzip2 = await oddZip("a.txt", { passThrough: true, compressionMethod: 12, uncompressedSize: 7, crc32: 0 });
    await expect(readArchive(bzip2)).rejects.toThrow("other than Deflate");
  });

  test("an entry cannot unpack to more than it declares", async () => {
    const zip = Buffer.from(zipOf({ "a.txt": "a".repeat(100_000) }));
    zip.writeUInt32LE(10, 22);
    zip.writeUInt32LE(10, zip.indexOf("PK\x01\x02") + 24);
    await expect(readArchive(zip)).rejects.toThrow("a.txt is damaged");
  });

  test("what is too big, too new or no zip is refused", async () => {
    const many = Object.fromEntries(Array.from({ length: MAX_IMPORT_FILES + 1 }, (_, index) => [`f${index}`, ""]));
    await expect(readArchive(zipOf(many))).rejects.toThrow("more than 500 files");
    await expect(readArchive(zipOf({ "kindling.json": '{"version": 2, "entry": "a.mojo"}' }))).rejects.toThrow("newer");
    await expect(readArchive(strToU8("plain text, long enough to be searched"))).rejects.toThrow("not a zip");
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
