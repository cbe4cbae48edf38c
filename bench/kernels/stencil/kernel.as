const SIDE = 200;

function relax(result: StaticArray<f32>, plate: StaticArray<f32>, height: i32, width: i32): void {
  for (let y = 1; y < height - 1; y++)
    for (let x = 1; x < width - 1; x++) {
      const at = y * width + x;
      result[at] = (plate[at - width] + plate[at - 1] + plate[at + 1] + plate[at + width]) * 0.25;
    }
}

export function stencil(steps: i32): f64 {
  const even = new StaticArray<f32>(SIDE * SIDE), odd = new StaticArray<f32>(SIDE * SIDE);
  for (let at = 0; at < SIDE * SIDE; at++) odd[at] = even[at] = <f32>((at % 13) + 1);
  for (let step = 0; step < steps; step++) relax(odd, even, SIDE, SIDE), relax(even, odd, SIDE, SIDE);
  let heat = 0.0;
  for (let at = 0; at < SIDE * SIDE; at++) heat += even[at];
  return heat;
}
