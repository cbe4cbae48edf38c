export function run(rounds: number): number {
  const fields = Array.from({ length: 10_000 }, (_, i) => `${(i * 7919) % 100_003}.${i % 97}`);
  let total = 0;
  for (let round = 0; round < rounds; round++) for (const field of fields) total += Number(field);
  return total;
}
