function countPrimes(limit: i32): i32 {
  const isPrime = new StaticArray<bool>(limit).fill(true);
  let count = 0;
  for (let i = 2; i < limit; i++) {
    if (!isPrime[i]) continue;
    count++;
    for (let multiple = i64(i) * i; multiple < limit; multiple += i) isPrime[i32(multiple)] = false;
  }
  return count;
}

export function sieve(rounds: i32): f64 {
  let total = 0;
  for (let round = 0; round < rounds; round++) total += countPrimes(500_000 + round);
  return total;
}
