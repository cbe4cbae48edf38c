function newSquare(n: i32, period: i32): usize {
  const data = heap.alloc(4 * n * n);
  for (let i = 0; i < n * n; i++) store<f32>(data + 4 * i, f32(i % period));
  return data;
}

// AssemblyScript keeps no array in registers, so the tile of four rows by eight columns is written out.
function multiplyTile(c: usize, a: usize, b: usize, n: i32): void {
  const row = 4 * n, zero = f32x4.splat(0);
  let left0 = zero, left1 = zero, left2 = zero, left3 = zero;
  let right0 = zero, right1 = zero, right2 = zero, right3 = zero;
  for (let k = 0; k < n; k++, a += 4, b += row) {
    const left = v128.load(b), right = v128.load(b, 16);
    let factor = v128.load32_splat(a);
    left0 = f32x4.add(left0, f32x4.mul(factor, left));
    right0 = f32x4.add(right0, f32x4.mul(factor, right));
    factor = v128.load32_splat(a + row);
    left1 = f32x4.add(left1, f32x4.mul(factor, left));
    right1 = f32x4.add(right1, f32x4.mul(factor, right));
    factor = v128.load32_splat(a + 2 * row);
    left2 = f32x4.add(left2, f32x4.mul(factor, left));
    right2 = f32x4.add(right2, f32x4.mul(factor, right));
    factor = v128.load32_splat(a + 3 * row);
    left3 = f32x4.add(left3, f32x4.mul(factor, left));
    right3 = f32x4.add(right3, f32x4.mul(factor, right));
  }
  v128.store(c, left0), v128.store(c, right0, 16);
  v128.store(c + row, left1), v128.store(c + row, right1, 16);
  v128.store(c + 2 * row, left2), v128.store(c + 2 * row, right2, 16);
  v128.store(c + 3 * row, left3), v128.store(c + 3 * row, right3, 16);
}

export function matmul_tiled(n: i32): f64 {
  const c = newSquare(n, 1), a = newSquare(n, 7), b = newSquare(n, 5);
  for (let top = 0; top < n; top += 4)
    for (let j = 0; j < n; j += 8) multiplyTile(c + 4 * (top * n + j), a + 4 * top * n, b + 4 * j, n);
  let trace = 0.0;
  for (let i = 0; i < n; i++) trace += load<f32>(c + 4 * (i * n + i));
  heap.free(a), heap.free(b), heap.free(c);
  return trace;
}
