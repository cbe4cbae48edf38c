/** `math` for `math.bit`, and `std.math` for `std.math.bit`: `std` only holds packages. */
export function packageOf(module: string): string {
  return /^(?:std\.)?[^.]*/.exec(module)?.[0] ?? module;
}
