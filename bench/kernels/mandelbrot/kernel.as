function escapeTime(cRe: f64, cIm: f64): i32 {
  let re = cRe, im = cIm;
  for (let step = 0; step < 200; step++) {
    if (re * re + im * im > 4) return step;
    const next = re * re - im * im + cRe;
    im = 2 * re * im + cIm;
    re = next;
  }
  return 200;
}

export function mandelbrot(n: i32): f64 {
  let total = 0;
  for (let y = 0; y < n; y++)
    for (let x = 0; x < n; x++) total += escapeTime((3.0 * x) / n - 2, (3.0 * y) / n - 1.5);
  return total;
}
