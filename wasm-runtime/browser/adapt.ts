import type { Program } from "../../compiler/api.ts";
import { withPolls } from "../polls/insert.ts";
import { withMarkers } from "../trace/markers.ts";

/** Markers go in first, as they are placed by the offsets of the original module. */
export function adaptToJavaScriptCore(program: Program): Program["wasm"] {
  return withPolls(withMarkers(program));
}
