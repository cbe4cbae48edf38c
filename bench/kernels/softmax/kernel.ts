function normalize(scores: Float32Array): void {
  let largest = scores[0];
  for (let i = 0; i < scores.length; i++) if (scores[i] > largest) largest = scores[i];
  let total = 0;
  for (let i = 0; i < scores.length; i++) {
    scores[i] = Math.exp(scores[i] - largest);
    total += scores[i];
  }
  for (let i = 0; i < scores.length; i++) scores[i] /= total;
}

export function run(rows: number): number {
  const scores = new Float32Array(1024);
  let checksum = 0;
  for (let row = 0; row < rows; row++) {
    for (let i = 0; i < 1024; i++) scores[i] = ((i * 37 + row) & 63) / 8;
    normalize(scores);
    checksum += scores[row & 1023];
  }
  return checksum;
}
