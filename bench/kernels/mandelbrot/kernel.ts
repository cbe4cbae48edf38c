function escapeTime(cRe: number, cIm: number): number {
  let re = cRe;
  let im = cIm;
  for (let step = 0; step < 200; step++) {
    if (re * re + im * im > 4) return step;
    const next = re * re - im * im + cRe;
    im = 2 * re * im + cIm;
    re = next;
  }
  return 200;
}

export function run(n: number): number {
  let total = 0;
  for (let y = 0; y < n; y++) for (let x = 0; x < n; x++) total += escapeTime((3 * x) / n - 2, (3 * y) / n - 1.5);
  return total;
}
