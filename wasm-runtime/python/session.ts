/** Connects a Python that has just started to the program's console, files and environment. */
import type { PyodideAPI } from "pyodide";
import { IS_JAVASCRIPTCORE } from "../polls/connect.ts";
import type { Imports, ProcessContext } from "../program/context.ts";
import { ProgramExit } from "../program/faults.ts";
import { cpythonOf } from "./cpython.ts";
import type { EmscriptenFS } from "./emscripten-fs.ts";
import { ADDRESS_BASE, Mirrors } from "./mirrors.ts";
import { objectImports } from "./objects.ts";
import type { Question } from "./protocol.ts";
import { pythonPath, SharedFiles } from "./shared-files.ts";
import type { SupplyLine } from "./supply-line.ts";

const SUPPORT_FILES = import.meta.glob<string>("./_kindling/*.py", { query: "?raw", import: "default", eager: true });
/** Holds what Python writes for itself, which is no business of the project's. */
const PRIVATE_FOLDER = "/.python";

export function openSession(pyodide: PyodideAPI, process: ProcessContext, supplies: SupplyLine): Imports {
  const { memory, console, job } = process;
  const c = cpythonOf(pyodide);
  const fs = pyodide.FS as unknown as EmscriptenFS;
  const mirrors = new Mirrors(
    (address, length) => memory.bytes(address, length),
    (address, length) => c.HEAPU8.subarray(address, address + length),
  );

  connectStreams(pyodide, process);
  // Nothing sets it. Looking at it takes Python into JavaScript, where alone this engine can terminate it.
  if (IS_JAVASCRIPTCORE) pyodide.setInterruptBuffer(new Int32Array(1));
  pyodide.registerJsModule("_kindling_host", {
    ask: (question: Question) => supplies.ask(question),
    address_base: ADDRESS_BASE,
    add_mirror: mirrors.add.bind(mirrors),
    remove_mirror: mirrors.remove.bind(mirrors),
    show_png(bytes: Uint8Array<ArrayBuffer>, width: number, height: number, replace: boolean): void {
      console.report({ kind: "image", format: "png", width, height, bytes, replace });
    },
  });

  for (const folder of ["_kindling", "tmp"]) fs.mkdirTree(`${PRIVATE_FOLDER}/${folder}`);
  for (const [path, text] of Object.entries(SUPPORT_FILES)) fs.writeFile(`${PRIVATE_FOLDER}/${path}`, text);
  const files = new SharedFiles(fs, pyodide.ERRNO_CODES, process.files);
  files.mount();

  pyodide.runPython(`__import__("sys").path.append("${PRIVATE_FOLDER}")`);
  const lifecycle = pyodide.pyimport("_kindling.lifecycle");
  lifecycle.start(
    JSON.stringify({
      args: job.args,
      script: pythonPath(job.args[0] ?? ""),
      environment: Object.fromEntries(process.environment),
      private_folder: PRIVATE_FOLDER,
      has_real_files: job.files === undefined,
    }),
  );

  let isIntact = true;
  process.atEnd((status) => {
    if (isIntact && status !== undefined) lifecycle.finish(files.hasOpenFiles);
    files.closeAll();
  });
  return watchingForEscapes(objectImports(c, memory, mirrors), () => {
    isIntact = false;
  });
}

function connectStreams(pyodide: PyodideAPI, process: ProcessContext): void {
  const writerTo = (stream: "stdout" | "stderr"): { write(bytes: Uint8Array): number } => ({
    write(bytes) {
      process.console.write(stream, bytes);
      return bytes.length;
    },
  });
  pyodide.setStdout(writerTo("stdout"));
  pyodide.setStderr(writerTo("stderr"));
  pyodide.setStdin({ read: (into: Uint8Array) => process.readInput(into) });
}

/** An exception that crosses Python's C frames, as `os._exit` or a trap does, leaves it unfit to run again. */
function watchingForEscapes(imports: Imports, onEscape: () => void): Imports {
  const call = imports.python_call;
  return {
    ...imports,
    python_call(...args: never[]): unknown {
      try {
        return call(...args);
      } catch (thrown) {
        onEscape();
        const status = typeof thrown === "object" && thrown !== null && "status" in thrown ? thrown.status : undefined;
        throw typeof status === "number" ? new ProgramExit(status & 0xff) : thrown;
      }
    },
  };
}
