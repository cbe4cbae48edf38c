export function run(n: number): number {
  let checksum = 0;
  for (let line = 0; line < n; line++) {
    let text = "";
    for (let i = 0; i < 100; i++) {
      text += String(line * i);
      text += ", ";
    }
    checksum += text.length + text.charCodeAt(text.length >> 1);
  }
  return checksum;
}
