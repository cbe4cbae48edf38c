class Matrix {
  data: StaticArray<f32>;

  constructor(public size: i32, period: i32) {
    this.data = new StaticArray<f32>(size * size);
    for (let i = 0; i < size * size; i++) this.data[i] = f32(i % period);
  }

  get(row: i32, column: i32): f32 {
    return this.data[row * this.size + column];
  }

  set(row: i32, column: i32, value: f32): void {
    this.data[row * this.size + column] = value;
  }
}

function multiply(c: Matrix, a: Matrix, b: Matrix): void {
  for (let i = 0; i < c.size; i++)
    for (let k = 0; k < c.size; k++)
      for (let j = 0; j < c.size; j++) c.set(i, j, c.get(i, j) + a.get(i, k) * b.get(k, j));
}

export function matmul_naive(n: i32): f64 {
  const c = new Matrix(n, 1);
  multiply(c, new Matrix(n, 7), new Matrix(n, 5));
  let trace = 0.0;
  for (let i = 0; i < n; i++) trace += c.get(i, i);
  return trace;
}
