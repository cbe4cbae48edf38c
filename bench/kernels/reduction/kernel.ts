function spreadAround(samples: Int32Array, center: number): number {
  let total = 0;
  let largest = 0;
  for (let i = 0; i < samples.length; i++) {
    const distance = samples[i] - center;
    total += distance;
    if (distance > largest) largest = distance;
  }
  return total + largest;
}

export function run(rounds: number): number {
  const samples = new Int32Array(20_000).map((_, i) => (i * i) % 1009);
  let total = 0;
  for (let round = 0; round < rounds; round++) total += spreadAround(samples, round);
  return total;
}
