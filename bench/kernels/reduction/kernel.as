function spreadAround(samples: i32[], center: i32): i32 {
  let total = 0, largest = 0;
  for (let i = 0; i < samples.length; i++) {
    const distance = samples[i] - center;
    total += distance;
    if (distance > largest) largest = distance;
  }
  return total + largest;
}

export function reduction(rounds: i32): f64 {
  const samples: i32[] = [];
  for (let i = 0; i < 20_000; i++) samples.push((i * i) % 1009);
  let total: i64 = 0;
  for (let round = 0; round < rounds; round++) total += spreadAround(samples, round);
  return f64(total);
}
