export function run(n: number): number {
  const items = new Int32Array(n);
  for (let i = 0, seed = 1; i < n; i++) {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    items[i] = seed >>> 8;
  }
  return items.sort()[Math.floor(n / 3)];
}
