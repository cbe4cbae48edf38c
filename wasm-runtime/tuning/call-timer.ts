/** An interval shorter than this is mostly the clock's own coarseness. */
const SHORTEST_SAMPLE_NANOSECONDS = 1e6;

/** Works out the time of a call to each candidate, from how their call counts move between readings of the clock. */
export class CallTimer {
  private readonly counts: Uint32Array;
  private readonly samples: number[][];
  private readonly totals: { calls: number; nanoseconds: number }[];
  private lastReading: number | undefined;

  constructor(candidateCount: number) {
    this.counts = new Uint32Array(candidateCount);
    this.samples = Array.from(this.counts, () => []);
    this.totals = Array.from(this.counts, () => ({ calls: 0, nanoseconds: 0 }));
  }

  /** An interval counts only if exactly one candidate was called in it. */
  record(now: number, counts: Uint32Array): void {
    let called = -1;
    let calls = 0;
    for (let i = 0; i < counts.length; i++) {
      if (counts[i] === this.counts[i]) continue;
      called = calls === 0 ? i : -1;
      calls = (counts[i] - this.counts[i]) >>> 0;
      this.counts[i] = counts[i];
    }
    const nanoseconds = now - (this.lastReading ?? now);
    if (called >= 0 && this.lastReading !== undefined) {
      this.totals[called].calls += calls;
      this.totals[called].nanoseconds += nanoseconds;
      if (nanoseconds >= SHORTEST_SAMPLE_NANOSECONDS) this.samples[called].push(nanoseconds / calls);
    }
    this.lastReading = now;
  }

  /** The median of the later half of the samples, as the earlier ones include the engine's warm-up. */
  estimates(): (number | undefined)[] {
    return this.totals.map(({ calls, nanoseconds }, i) => {
      const later = this.samples[i].slice(this.samples[i].length >> 1).sort((a, b) => a - b);
      return later[later.length >> 1] ?? (nanoseconds > 0 ? nanoseconds / calls : undefined);
    });
  }
}
