const SIDE = 200;

function relax(result: Float32Array, plate: Float32Array): void {
  for (let y = 1; y < SIDE - 1; y++) {
    for (let x = 1; x < SIDE - 1; x++) {
      const at = y * SIDE + x;
      result[at] = (plate[at - SIDE] + plate[at - 1] + plate[at + 1] + plate[at + SIDE]) * 0.25;
    }
  }
}

export function run(steps: number): number {
  const even = new Float32Array(SIDE * SIDE).map((_, at) => 1 + (at % 13));
  const odd = even.slice();
  for (let step = 0; step < steps; step++) {
    relax(odd, even);
    relax(even, odd);
  }
  return even.reduce((heat, value) => heat + value, 0);
}
