function stepsToOne(start: number): number {
  let steps = 0;
  for (let n = start; n !== 1; steps++) n = n % 2 === 0 ? n / 2 : 3 * n + 1;
  return steps;
}

export function run(limit: number): number {
  let total = 0;
  for (let start = 1; start < limit; start++) total += stepsToOne(start);
  return total;
}
