function entry(i: i32, j: i32): f64 {
  return 1.0 / f64(((i + j) * (i + j + 1)) / 2 + i + 1);
}

function apply(result: StaticArray<f64>, values: StaticArray<f64>, transposed: bool): void {
  for (let i = 0; i < values.length; i++) {
    let total = 0.0;
    for (let j = 0; j < values.length; j++) total += (transposed ? entry(j, i) : entry(i, j)) * values[j];
    result[i] = total;
  }
}

export function spectral_norm(n: i32): f64 {
  const u = new StaticArray<f64>(n).fill(1), v = new StaticArray<f64>(n).fill(1);
  for (let round = 0; round < 20; round++) apply(v, u, false), apply(u, v, true);
  let uu = 0.0, vv = 0.0;
  for (let i = 0; i < n; i++) uu += u[i] * u[i], vv += v[i] * v[i];
  return sqrt(uu / vv);
}
