function sortRange(items: StaticArray<i64>, low: i32, high: i32): void {
  if (low >= high) return;
  const pivot = items[(low + high) / 2];
  let i = low, j = high;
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

export function quicksort(n: i32): f64 {
  const items = new StaticArray<i64>(n);
  let seed: u32 = 1;
  for (let i = 0; i < n; i++) items[i] = (seed = seed * 1664525 + 1013904223) >> 8;
  sortRange(items, 0, n - 1);
  let checksum: i64 = 0;
  for (let i = 0; i < n; i++) checksum += items[i] * (i & 7);
  return f64(checksum);
}
