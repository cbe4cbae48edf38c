export function run(n: number): number {
  let length = 0;
  for (let i = 0; i < n; i++) length += String((i + 1.1) / 0.37).length;
  return length;
}
