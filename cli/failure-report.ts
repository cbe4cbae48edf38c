import type { SourceFrame } from "../compiler/api.ts";
import type { Failure } from "../wasm-runtime/api.ts";
import { renderFailure } from "../wasm-runtime/failure.ts";

/** Prints why a run stopped, with paths as they are on disk. */
export function reportFailure(failure: Failure, diskPaths: ReadonlyMap<string, string>): void {
  const onDisk = (frames: readonly SourceFrame[]): SourceFrame[] =>
    frames.map((frame) => ({ ...frame, path: diskPaths.get(frame.path) ?? frame.path }));
  const related = failure.related?.map((item) => ({ ...item, frames: onDisk(item.frames) }));
  process.stderr.write(`${renderFailure({ ...failure, frames: onDisk(failure.frames), related })}\n`);
}
