/** A program reports an uncaught error itself, on standard error, with a line for each frame. */
import type { SourceFrame } from "../../compiler/api.ts";

const FRAME_LINE = /^ {2}at ([^(]+) \(([^:]+):(\d+):(\d+)\)\n$/;

export function frameInLine(text: string): SourceFrame | undefined {
  const match = FRAME_LINE.exec(text);
  return match
    ? { functionName: match[1], path: match[2], line: Number(match[3]), column: Number(match[4]) }
    : undefined;
}
