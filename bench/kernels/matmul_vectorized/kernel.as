function newRows(n: i32, period: i32): usize {
  const data = heap.alloc(4 * n * n);
  for (let i = 0; i < n * n; i++) store<f32>(data + 4 * i, f32(i % period));
  return data;
}

function multiplyRows(c: usize, a: usize, b: usize, n: i32): void {
  for (let i = 0; i < n; i++)
    for (let k = 0; k < n; k++) {
      const factor = load<f32>(a + 4 * (i * n + k));
      let j = 0;
      for (; j + 4 <= n; j += 4) {
        const product = f32x4.mul(f32x4.splat(factor), v128.load(b + 4 * (k * n + j)));
        v128.store(c + 4 * (i * n + j), f32x4.add(v128.load(c + 4 * (i * n + j)), product));
      }
      for (; j < n; j++) {
        const product = factor * load<f32>(b + 4 * (k * n + j));
        store<f32>(c + 4 * (i * n + j), load<f32>(c + 4 * (i * n + j)) + product);
      }
    }
}

export function matmul_vectorized(n: i32): f64 {
  const c = newRows(n, 1), a = newRows(n, 7), b = newRows(n, 5);
  multiplyRows(c, a, b, n);
  let trace = 0.0;
  for (let i = 0; i < n; i++) trace += load<f32>(c + 4 * (i * n + i));
  heap.free(a), heap.free(b), heap.free(c);
  return trace;
}
