import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inflateSync } from "node:zlib";
import { build } from "vite";
import { serveFolder } from "../cli/static-server.ts";
import { expect, ROOT, test } from "./installed-package.ts";

const KINDLING = "node_modules/kindling/cli/launcher.js";

function write(project, files) {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(project, path)), { recursive: true });
    writeFileSync(join(project, path), contents);
  }
}

const node = (project, args, input = "") =>
  spawnSync(process.execPath, args, { cwd: project, input, encoding: "utf8" });

test.describe("the command", () => {
  test("runs a program with imports, arguments, input, real files and pictures", ({ project }) => {
    write(project, {
      "src/greeting.mojo": Buffer.from('\ufeffalias word = "Hello"\r\n', "utf16le"),
      "src/hello.🔥": `from display import show_image
from greeting import word
from sys import argv, env_get_int
from sys.arg import exit
from tensor import Tensor

def main():
    print(word, input(), argv()[1], env_get_int["SIZE"]())
    open("note.txt", "w").write("saved")
    show_image(Tensor[DType.uint8](2, 3))
    exit(7)
`,
    });
    const run = node(project, [KINDLING, "-D", "SIZE=3", "src/hello.🔥", "--help"], "Ada\n");
    expect(run).toMatchObject({ stdout: "Hello Ada --help 3\n", stderr: "Writing hello-1.png\n", status: 7 });
    expect(readFileSync(join(project, "note.txt"), "utf8")).toBe("saved");
    const png = readFileSync(join(project, "hello-1.png"));
    const row = [0, ...Array(3).fill([0, 0, 0, 255]).flat()];
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([3, 2]);
    expect([...inflateSync(png.subarray(png.indexOf("IDAT") + 4))]).toEqual([...row, ...row]);
  });

  test("runs an unchanged program as before, and notices each kind of change", ({ project }) => {
    const outcome = () => {
      const { stdout, stderr, status } = node(project, [KINDLING, "-I", "kept/far", "kept/main.mojo"]);
      return { stdout, stderr, status };
    };
    write(project, {
      "kept/main.mojo": "from part import n\n\nfn main():\n    print(n() / 2)\n    print(1 // (n() - 7))\n",
      "kept/far/part.mojo": "@no_inline\nfn n() -> Int:\n    return 7\n",
    });
    const first = outcome();
    expect(first).toMatchObject({ stdout: "3.5\n", stderr: expect.stringContaining("kept/main.mojo:5"), status: 1 });
    expect(outcome()).toEqual(first);
    write(project, { "kept/far/part.mojo": "fn n() -> Int:\n    return 9\n" });
    expect(outcome().stdout).toBe("4.5\n0\n");
    write(project, { "kept/part.mojo": "fn n() -> Int:\n    return 11\n" });
    expect(outcome().stdout).toBe("5.5\n0\n");
    write(project, { "kept/pixi.toml": '[dependencies]\nmojo = ">=1.0"\n' });
    const pinned = outcome();
    expect(pinned).toMatchObject({ stdout: "5\n0\n", stderr: expect.stringContaining("warning") });
    expect(outcome()).toEqual(pinned);
  });

  test("says so when nothing ran", ({ project }) => {
    write(project, { "src/slip.mojo": 'fn mian():\n    print("hello")\n' });
    const { stdout, stderr, status } = node(project, [KINDLING, "src/slip.mojo"]);
    expect([stdout, status]).toEqual(["", 0]);
    expect(stderr).toMatch(/^src\/slip.mojo:1:4: warning: nothing ran.*did you mean 'main'/s);
  });

  test("names places as the user typed them, and has a status for each kind of fault", ({ project }) => {
    write(project, {
      "src/wrong.mojo": "fn main():\n    print(missing)\n",
      "src/failing.mojo": 'from sys import argv\nfn main():\n    print("start")\n    print(1 // (len(argv()) - 1))\n',
    });
    const kindling = (...args) => node(project, [KINDLING, ...args]);
    expect(kindling("check", "src/failing.mojo")).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(kindling("check", "src/wrong.mojo")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^src\/wrong.mojo:2:11: error: /),
    });
    expect(kindling("run", "src/failing.mojo")).toMatchObject({
      status: 1,
      stdout: "start\n",
      stderr: expect.stringMatching(/division by zero\n.*src\/failing.mojo:4:/),
    });
    for (const args of [[], ["absent.mojo"], ["run", "--edition", "9", "src/wrong.mojo"]]) {
      expect(kindling(...args).status).toBe(2);
    }
    expect(kindling("--version").stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });

  test("builds a module whose exports JavaScript can call", ({ project }) => {
    write(project, {
      "kernel.mojo":
        'var verb = String("scal") + "ing"\n@export\nfn scale(count: Int, by: Float64) -> Float64:\n    print(verb, count)\n    return by * count\n',
      "use.mjs": 'import { load } from "./out/kernel.mjs";\nconsole.log(String((await load()).scale(3n, 0.5)));\n',
    });
    expect(node(project, [KINDLING, "build", "kernel.mojo", "-o", "out/kernel.wasm"])).toMatchObject({ status: 0 });
    expect(node(project, ["use.mjs"]).stdout).toBe("scaling 3\n1.5\n");
  });
});

test("the API is typed, runs in Node, and lets the process exit", ({ project }) => {
  const script = `import { createKindling } from "kindling";
const { stdout } = await createKindling().run("fn main():\\n    print(6 * 7)\\n");
console.log(stdout.trim());
`;
  write(project, { "api.mjs": script, "api.mts": `${script}// @ts-expect-error\nstdout.toFixed();\n` });
  expect(node(project, ["api.mjs"])).toMatchObject({ stdout: "42\n", status: 0 });
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  expect(node(project, [tsc, "--noEmit", "--strict", "--module", "nodenext", "api.mts"]).stdout).toBe("");
});

test.describe("the API in a bundler's browser build", () => {
  const PARALLEL = `from algorithm import parallelize
from runtime.llcl import num_cores
def main():
    let divisor = atol(input())
    print(num_cores() > 1)
    @parameter
    fn work(item: Int):
        if item == 5:
            print(10 // divisor)
    parallelize[work](8)
`;
  const hosts = {};

  test.beforeAll(async ({ project }) => {
    write(project, {
      "page/index.html":
        '<script type="module">import * as api from "kindling"; window.kindling = api.createKindling();</script>',
    });
    await build({ root: join(project, "page"), configFile: false, logLevel: "error", build: { minify: false } });
    const headers = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
    hosts.isolated = await serveFolder(join(project, "page/dist"), { headers });
    hosts.plain = await serveFolder(join(project, "page/dist"));
  });
  test.afterAll(() => Promise.all([hosts.isolated.close(), hosts.plain.close()]));

  const run = (page, stdin) => page.evaluate(([source, stdin]) => kindling.run(source, { stdin }), [PARALLEL, stdin]);

  test("has threads where isolated, locates failures, and recovers a lost sandbox", async ({ page }) => {
    await page.goto(hosts.isolated.url);
    const hasCores = await page.evaluate(() => navigator.hardwareConcurrency > 1);
    const failed = await run(page, "0");
    expect(failed.stdout).toBe(hasCores ? "True\n" : "False\n");
    expect(failed.outcome.failure).toMatchObject({ cause: "division-by-zero" });
    expect(failed.outcome.failure.frames[0].line).toBe(9);
    expect(await page.frames()[1].evaluate(() => origin)).toBe("null");

    await page.evaluate(() => document.querySelector("iframe").remove());
    expect((await run(page, "2")).stdout).toMatch(/\n5\n$/);
  });

  test("has one thread elsewhere", async ({ page }) => {
    await page.goto(hosts.plain.url);
    expect(await page.evaluate(() => kindling.runner.capabilities())).toMatchObject({ threads: false, threadCount: 1 });
    expect((await run(page, "2")).stdout).toBe("False\n5\n");
  });

  test("leaks no workers in 200 runs and stops", async ({ page, browser }) => {
    await page.goto(hosts.isolated.url);
    const outcomes = await page.evaluate(async () => {
      const { program } = await kindling.compile(
        'from time import sleep\nfn main():\n    print("up")\n    sleep(600)\n',
      );
      const kinds = new Set();
      for (let cycle = 0; cycle < 200; cycle++) {
        const run = kindling.runner.run(program, { onEvent: () => run.stop() });
        kinds.add((await run.outcome).kind);
      }
      return [...kinds];
    });
    expect(outcomes).toEqual(["stopped"]);
    const session = await browser.newBrowserCDPSession();
    const countWorkers = async () =>
      (await session.send("Target.getTargets")).targetInfos.filter(({ type }) => type === "worker").length;
    // The supervisor, and one warm worker.
    await expect.poll(countWorkers).toBe(2);
  });
});
