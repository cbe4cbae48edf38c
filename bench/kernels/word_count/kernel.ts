export function run(n: number): number {
  let text = "";
  for (let i = 0; i < n; i++) text += `word${(i * i) % 5003} `;
  const counts = new Map<string, number>();
  for (const word of text.split(" ")) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts.size + (counts.get("word4") ?? 0);
}
