export function string_building(n: i32): f64 {
  let checksum = 0;
  for (let line = 0; line < n; line++) {
    // Its strings are immutable, so appending in place means joining.
    const parts: string[] = [];
    for (let i = 0; i < 100; i++) parts.push((line * i).toString()), parts.push(", ");
    const text = parts.join("");
    checksum += text.length + text.charCodeAt(text.length / 2);
  }
  return checksum;
}
