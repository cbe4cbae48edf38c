/** The part of a program's imports that belongs to its main thread. */
import type { FileSystem } from "../files/file-system.ts";
import { ProjectFiles } from "../files/project-files.ts";
import type { Job } from "../protocol.ts";
import type { Imports, ProcessContext, ThreadContext } from "./context.ts";
import { environmentImports } from "./imports/environment.ts";
import { fileImports } from "./imports/files.ts";
import { inputReader } from "./standard-input.ts";

export interface ProcessHost {
  /** For a job that brings no files of its own. */
  readonly realFiles?: FileSystem;
  fetchInput(): Uint8Array;
  awaitAnswer?: ProcessContext["awaitAnswer"];
  atEnd: ProcessContext["atEnd"];
}

export function createProcess(thread: ThreadContext, job: Job, host: ProcessHost): ProcessContext {
  const files =
    !job.files && host.realFiles
      ? host.realFiles
      : new ProjectFiles(job.files ?? {}, (path, bytes) => thread.console.report({ kind: "file", path, bytes }));
  return {
    ...thread,
    job,
    files,
    environment: new Map(Object.entries(job.environment)),
    readInput: inputReader(job.stdin, host.fetchInput),
    awaitAnswer: host.awaitAnswer,
    atEnd: host.atEnd,
  };
}

export function processImports(process: ProcessContext): Imports {
  return { ...environmentImports(process), ...fileImports(process) };
}
