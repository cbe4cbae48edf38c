function normalize(scores: StaticArray<f32>): void {
  let largest = scores[0], total: f32 = 0;
  for (let i = 0; i < scores.length; i++) if (scores[i] > largest) largest = scores[i];
  for (let i = 0; i < scores.length; i++) {
    scores[i] = Mathf.exp(scores[i] - largest);
    total += scores[i];
  }
  for (let i = 0; i < scores.length; i++) scores[i] /= total;
}

export function softmax(rows: i32): f64 {
  const scores = new StaticArray<f32>(1024);
  let checksum = 0.0;
  for (let row = 0; row < rows; row++) {
    for (let i = 0; i < 1024; i++) scores[i] = f32((i * 37 + row) & 63) / 8;
    normalize(scores);
    checksum += scores[row & 1023];
  }
  return checksum;
}
