function countPrimes(limit: number): number {
  const isPrime = new Uint8Array(limit).fill(1);
  let count = 0;
  for (let i = 2; i < limit; i++) {
    if (!isPrime[i]) continue;
    count++;
    for (let multiple = i * i; multiple < limit; multiple += i) isPrime[multiple] = 0;
  }
  return count;
}

export function run(rounds: number): number {
  let total = 0;
  for (let round = 0; round < rounds; round++) total += countPrimes(500_000 + round);
  return total;
}
