import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { createKindling, renderDiagnostic, renderFailure } from "../../package/node.ts";
import { serveDistribution } from "./fixtures/distribution.ts";

const folder = mkdtempSync(join(tmpdir(), "kindling-python-"));
vi.stubEnv("KINDLING_CACHE", folder);
const distribution = await serveDistribution();
const kindling = createKindling({ pythonPackages: distribution.url });
afterAll(async () => {
  kindling.dispose();
  await distribution.close();
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

const program = (body) =>
  `from python import *\nfrom tensor import Tensor\ndef main():\n${body.trim().replace(/^ */gm, "    ")}\n`;

/** Gives all that the program said. */
async function run(body, options = {}) {
  const { diagnostics, outcome, stdout, stderr } = await kindling.run(program(body), { files: {}, ...options });
  const errors = diagnostics.filter(({ severity }) => severity === "error").map((error) => renderDiagnostic(error));
  return errors.join("\n") + stdout + stderr + (outcome?.failure ? renderFailure(outcome.failure) : "");
}

const RUN_SCRIPT = "Python.evaluate(open('script.py').read())";
const python = (script, options = {}) => run(RUN_SCRIPT, { files: { "script.py": script }, ...options });

test("a program that imports Python but never reaches it has none of its imports", async () => {
  const { program: compiled } = await kindling.compile(
    `${program("print(1)")}def unused():\n    Python.evaluate("1")\n`,
  );
  const names = WebAssembly.Module.imports(new WebAssembly.Module(compiled.wasm)).map(({ name }) => name);
  expect(names.filter((name) => name.startsWith("python"))).toEqual([]);
});

test("each run starts clean, with random numbers of its own", async () => {
  const script = "import sys, random; print(hasattr(sys, 'mark'), random.random()); sys.mark = 1";
  const [first, second] = [await python(script), await python(script)];
  expect([first, second]).toEqual([expect.stringMatching(/^False 0/), expect.stringMatching(/^False 0/)]);
  expect(first).not.toBe(second);
  expect(distribution.requests).toEqual([]);
});

test("a package loads once, with its dependencies and without what it merely tries", async () => {
  const body = `
    let tiny = Python.import_module(String("ti") + "ny")
    print(tiny.GREETING, tiny.SIZE, tiny.extra)`;
  expect([await run(body), await run(body)]).toEqual(["hello 200000 None\n", "hello 200000 None\n"]);
  expect(distribution.requests.toSorted()).toEqual([
    "Tiny.Base-1.0-py3-none-any.whl",
    "pyodide-lock.json",
    "tiny-1.0-py3-none-any.whl",
  ]);
});

test.each([
  ["in a module that it imports late", "import frames; frames.load('plot')"],
  ["in a module that the program imports", "import frames.axes"],
  ["and reports in its own words", "import frames; frames.load('style')"],
  ["and only looks for", "import frames; frames.load('probe')"],
  ["at its own top level", "import undeclared"],
])("a package loads that a library needs %s", async (_, script) => {
  const report =
    "from importlib.machinery import PathFinder as P; print(*(bool(P.find_spec(n)) for n in ['extra', 'tiny']))";
  expect(await python(`${script}\n${report}`)).toBe("True False\n");
});

test("a library that fails for another reason runs once, and the cause is named", async () => {
  const said = await python(`
for name in ["frames.broken", "frames.stranded"]:
    try: __import__(name)
    except ImportError as error: print(error)`);
  expect(said).toMatch(/^ran\nNo module named 'unheard_of'\ncannot load the Python package 'lost' from .*\n$/);
});

test("a package with a standard-library name loads, and a module that Pyodide lacks stays missing", async () => {
  const said = await python(`
import pydoc
print(pydoc.help._gettopic("pass")[0])
try: import winreg
except ImportError as error: print(error.name)`);
  expect(said).toBe("Idle.\nwinreg\n");
});

test("a package that cannot be loaded is named, with its address", async () => {
  const said = await python(`
for name in ["lost", "damaged", "unheard_of"]:
    try: __import__(name)
    except ImportError as error: print(error)`);
  expect(said.split("\n")).toEqual([
    `cannot load the Python package 'lost' from ${distribution.url}/lost-1.0-py3-none-any.whl: the host answered with status 404`,
    expect.stringMatching(/'damaged' from http.*checksum/),
    "No module named 'unheard_of'",
    "",
  ]);
});

test("arrays are copied whole, both ways", async () => {
  const said = await run(`
    var tensor = Tensor[DType.float32](2, 2)
    tensor[3] = 1.5
    let array = to_numpy(tensor)
    array.itemset(0, -1)
    let back = from_numpy[DType.float64](array)
    print(array, back.shape(), back[0], back[3], tensor[0])
    copy_from_numpy(tensor.data(), array, 3)`);
  expect(said).toContain("[-1.0, 0.0, 0.0, 1.5] (2, 2) 2x2 -1.0 1.5 0.0\n");
  expect(said).toContain("the array has 4 elements, but the destination has 3");
});

test("today's Mojo moves arrays too, and reads their addresses", async () => {
  const source = `from std.python import copy_from_numpy, from_numpy, to_numpy
var values: List[Float64] = [0, 0, 0, 1.5]
var array = to_numpy(values, (2, 2))
array.__array_interface__["data"][0].unsafe_get_as_pointer[DType.float64]()[] = -1
print(array, from_numpy[DType.float64](array), values)
copy_from_numpy(values[1:], array)`;
  const project = { entry: "main.mojo", files: { "main.mojo": source }, edition: "1.2" };
  const { diagnostics, stdout, stderr } = await kindling.run(project, { files: {} });
  expect(diagnostics).toEqual([]);
  expect(stdout).toBe("[-1.0, 0.0, 0.0, 1.5] (2, 2) [-1.0, 0.0, 0.0, 1.5] [0.0, 0.0, 0.0, 1.5]\n");
  expect(stderr).toContain("the array has 4 elements, but the destination has 3");
});

test.each([false, true])("an array's address works in Mojo, even after its last use (checked: %s)", async (checked) => {
  const body = `
    let array = Python.import_module("numpy").zeros(3)
    let pointer = DTypePointer[DType.float64](array.__array_interface__["data"][0].__index__())
    pointer.store(0, 1)
    array.itemset(1, 2)
    print(array, pointer.load(1))
    array.itemset(2, 3)
    print(pointer.load(2))`;
  expect(await run(body, { checked })).toBe("[1.0, 2.0, 0.0] (3,) 2.0\n3.0\n");
});

test("an address is known after int() and arithmetic, and one that cannot cross names the bulk conversion", async () => {
  const script = `
import ctypes, numpy
array, number = numpy.zeros(3), ctypes.c_int(7)
second = int(array.__array_interface__["data"][0]) * 1 + 8
print(ctypes.c_int.from_address(int(ctypes.c_void_p(ctypes.addressof(number)).value)).value)
for use in (lambda n: ctypes.string_at(n, 4), ctypes.c_void_p):
    try: use(1 << 24)
    except ValueError as error: print(error)`;
  const body = `${RUN_SCRIPT}
    DTypePointer[DType.float64](Python.evaluate("second").__index__()).store(5)
    print(Python.evaluate("array"))
    print(Python.evaluate("int(ctypes.addressof(number))").__index__())`;
  expect(await run(body, { files: { "script.py": script } })).toMatch(
    /^7\n(.*may be Mojo's.*to_numpy.*\n){2}\[0.0, 5.0, 0.0\][\s\S]*address in Python's memory.*to_numpy/,
  );
});

test("an address that comes as text stops the program where it is used", async () => {
  const said = await run(`
    let text = Python.evaluate("f'{__import__('numpy').zeros(3).__array_interface__['data'][0]}'")
    print(DTypePointer[DType.float64](atol(text.to_string())).load())`);
  expect(said).toMatch(/^Run-time error: invalid memory access/);
});

test("files left open are saved, after the exit handlers", async () => {
  const events = [];
  const script = `
import atexit, weakref
log = open("log", "w")
log.write("a")
atexit.register(log.write, "b")
dead = weakref.proxy(set())`;
  await python(script, { onEvent: (event) => events.push(event) });
  expect(new TextDecoder().decode(events.findLast(({ kind }) => kind === "file").bytes)).toBe("ab");
});

test("without a project, Python has the real files and the modules beside the program", async () => {
  writeFileSync(join(folder, "beside.py"), "import os\nopen(os.environ['TARGET'], 'w').write(os.getcwd())");
  const options = { files: undefined, args: [join(folder, "main.mojo")], environment: { TARGET: join(folder, "out") } };
  expect(await run('Python.import_module("beside")', options)).toBe("");
  expect(readFileSync(join(folder, "out"), "utf8")).toBe(process.cwd());
});

test.each(["sys.exit(3)", "os._exit(3)"])("%s ends the program", async (call) => {
  const { outcome } = await kindling.run(program(RUN_SCRIPT), { files: { "script.py": `import os, sys; ${call}` } });
  expect(outcome).toMatchObject({ kind: "exited", status: 3 });
});
