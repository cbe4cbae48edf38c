function sortRange(items: Int32Array, low: number, high: number): void {
  if (low >= high) return;
  const pivot = items[(low + high) >> 1];
  let i = low;
  let j = high;
  while (i <= j) {
    while (items[i] < pivot) i++;
    while (items[j] > pivot) j--;
    if (i <= j) {
      const held = items[i];
      items[i++] = items[j];
      items[j--] = held;
    }
  }
  sortRange(items, low, j);
  sortRange(items, i, high);
}

export function run(n: number): number {
  const items = new Int32Array(n);
  let seed = 1;
  for (let i = 0; i < n; i++) {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    items[i] = seed >>> 8;
  }
  sortRange(items, 0, n - 1);
  let checksum = 0;
  for (let i = 0; i < n; i++) checksum += items[i] * (i & 7);
  return checksum;
}
