class Counter {
  keys: StaticArray<u32>;
  counts: StaticArray<u32>;
  used: i32 = 0;

  constructor(capacity: i32) {
    this.keys = new StaticArray<u32>(capacity);
    this.counts = new StaticArray<u32>(capacity);
  }

  add(key: u32): u32 {
    const mask = this.keys.length - 1;
    let at = i32((key * 2654435761) >> 12) & mask;
    while (this.counts[at] != 0 && this.keys[at] != key) at = (at + 1) & mask;
    if (this.counts[at] == 0) this.keys[at] = key, this.used++;
    this.counts[at] += 1;
    return this.counts[at];
  }
}

export function hash_table(n: i32): f64 {
  const counter = new Counter(1 << 16);
  let seed: u32 = 1, checksum: i64 = 0;
  for (let i = 0; i < n; i++) checksum += counter.add((seed = seed * 1664525 + 1013904223) & 0x5d5dd900);
  return f64(checksum + counter.used);
}
