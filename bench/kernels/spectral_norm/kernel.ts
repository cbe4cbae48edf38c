function entry(i: number, j: number): number {
  return 1 / ((((i + j) * (i + j + 1)) >> 1) + i + 1);
}

function apply(result: Float64Array, values: Float64Array, transposed: boolean): void {
  for (let i = 0; i < values.length; i++) {
    let total = 0;
    for (let j = 0; j < values.length; j++) total += (transposed ? entry(j, i) : entry(i, j)) * values[j];
    result[i] = total;
  }
}

export function run(n: number): number {
  const [u, v] = [new Float64Array(n).fill(1), new Float64Array(n).fill(1)];
  for (let round = 0; round < 20; round++) {
    apply(v, u, false);
    apply(u, v, true);
  }
  const squared = (values: Float64Array): number => values.reduce((total, value) => total + value * value, 0);
  return Math.sqrt(squared(u) / squared(v));
}
