import type { RunEvent } from "../../wasm-runtime/api.ts";
import { MUTE_MARK } from "./example-program.ts";

/** Gives a filter for one run that drops what the earlier cells print and draw. Their errors still pass. */
export function createMuting(): (event: RunEvent) => RunEvent | undefined {
  let marksSeen = 0;
  const isMuted = (): boolean => marksSeen === 1;
  return (event) => {
    if (event.kind === "image" || event.kind === "chart") return isMuted() ? undefined : event;
    if (event.kind !== "output" || event.stream === "stderr") return event;
    const kept = event.text.split(MUTE_MARK).filter((_, index) => {
      if (index > 0) marksSeen++;
      return !isMuted();
    });
    return { ...event, text: kept.join("") };
  };
}
