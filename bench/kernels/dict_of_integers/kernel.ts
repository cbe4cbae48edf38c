export function run(n: number): number {
  const counts = new Map<number, number>();
  for (let i = 0, seed = 1; i < n; i++) {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    counts.set(seed >>> 16, (counts.get(seed >>> 16) ?? 0) + 1);
  }
  return counts.size + (counts.get(7) ?? 0);
}
