function newMatrix(n: number, period: number): Float32Array {
  const data = new Float32Array(n * n);
  for (let i = 0; i < n * n; i++) data[i] = i % period;
  return data;
}

export function run(n: number): number {
  const [c, a, b] = [newMatrix(n, 1), newMatrix(n, 7), newMatrix(n, 5)];
  for (let i = 0; i < n; i++) {
    for (let k = 0; k < n; k++) for (let j = 0; j < n; j++) c[i * n + j] += a[i * n + k] * b[k * n + j];
  }
  let trace = 0;
  for (let i = 0; i < n; i++) trace += c[i * n + i];
  return trace;
}
