/** Turns a trace of Wasm calls into the user's lines. */
import type { CodeRange, Program, SourceFrame } from "../../compiler/api.ts";
import type { FailureFrame } from "../api.ts";
import { type FunctionCode, functionsOf, type Site } from "./sites.ts";
import type { CodeTrace, UnplacedCall } from "./stack.ts";

export function framesOf(trace: CodeTrace, program: Program): FailureFrame[] {
  if (trace.every((call) => typeof call === "number")) return trace.flatMap((at) => framesAt(at, program.codeRanges));

  const functions = functionsOf(program);
  const calls = trace.filter((call) => typeof call === "object");
  const passed = new Set<number>();
  return calls.flatMap((call, depth) => {
    const code = functions[call.functionIndex];
    if (!code) return [];
    // In a recursion, the marker speaks for the innermost call alone.
    const marked = passed.has(call.functionIndex) ? undefined : code.sites.find(({ offset }) => offset === call.marker);
    passed.add(call.functionIndex);
    const callee: UnplacedCall | undefined = calls[depth - 1];
    if (callee && functions[callee.functionIndex]) return callerFrames(code, marked, callee.functionIndex);

    const endsHere = marked?.action === "division" || (typeof marked?.action === "number" && !functions[marked.action]);
    if (marked && endsHere) return marked.frames;
    return sharedFrames(code.ranges).slice(-1).map(withoutLine);
  });
}

function framesAt(offset: number, ranges: readonly CodeRange[]): readonly SourceFrame[] {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ranges[middle].offset <= offset) low = middle + 1;
    else high = middle;
  }
  return low === 0 ? [] : ranges[low - 1].frames;
}

function callerFrames({ sites }: FunctionCode, marked: Site | undefined, callee: number): readonly FailureFrame[] {
  const candidates = sites.filter(({ action }) => action === callee || action === "indirect-call");
  return marked && candidates.includes(marked) ? marked.frames : sharedFrames(candidates);
}

/** What is true whichever of the places it was: the calls that led to them all, and the function that holds them all. */
function sharedFrames(places: readonly CodeRange[]): FailureFrame[] {
  const shared: FailureFrame[] = [];
  for (const [depth, frame] of (places[0]?.frames ?? []).toReversed().entries()) {
    const peers = places.map(({ frames }) => frames.at(-1 - depth));
    if (!peers.every((peer) => peer?.path === frame.path && peer.functionName === frame.functionName)) break;
    const isOneLine = peers.every((peer) => peer?.line === frame.line);
    shared.unshift(isOneLine ? frame : withoutLine(frame));
    if (!isOneLine) break;
  }
  return shared;
}

function withoutLine(frame: SourceFrame): FailureFrame {
  return { ...frame, isApproximate: true };
}
