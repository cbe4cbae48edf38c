import type { Outcome, Run } from "./api.ts";

/** The run's outcome. The signal stops it, and may have been aborted already. */
export async function outcomeUnless({ outcome, stop }: Run, signal: AbortSignal | undefined): Promise<Outcome> {
  if (signal?.aborted) stop();
  signal?.addEventListener("abort", stop);
  const settled = await outcome;
  signal?.removeEventListener("abort", stop);
  return settled;
}
