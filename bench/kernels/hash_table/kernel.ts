class Counter {
  readonly keys = new Int32Array(1 << 16);
  readonly counts = new Int32Array(1 << 16);
  used: number = 0;

  add(key: number): number {
    const { keys, counts } = this;
    const mask = keys.length - 1;
    let at = (Math.imul(key, 2654435761) >>> 12) & mask;
    while (counts[at] !== 0 && keys[at] !== key) at = (at + 1) & mask;
    if (counts[at] === 0) {
      keys[at] = key;
      this.used++;
    }
    return ++counts[at];
  }
}

export function run(n: number): number {
  const counter = new Counter();
  let seed = 1;
  let checksum = 0;
  for (let i = 0; i < n; i++) {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    checksum += counter.add(seed & 0x5d5dd900);
  }
  return checksum + counter.used;
}
