import { expect, test } from "vitest";
import { formatC } from "./printf.ts";

/** A BigInt is an integer argument, a number a double, and a string is reached through its position. */
function format(text, ...values) {
  const bits = values.map((value, index) => {
    if (typeof value === "number") return new BigUint64Array(Float64Array.of(value).buffer)[0];
    return typeof value === "string" ? BigInt(index + 1) : BigInt.asUintN(64, value);
  });
  return formatC(text, {
    nextBits: () => bits.shift(),
    textAt: (address, limit) => values[address - 1].slice(0, limit),
  });
}

test.each([
  ["%d %u %ld %hhd", [-1n, -1n, 1n << 40n, 200n], "-1 4294967295 1099511627776 -56"],
  ["%+05d|%-5d|%.3d|%.0d|", [42n, 42n, -7n, 0n], "+0042|42   |-007||"],
  ["%#x %#X %#o %*d", [255n, 255n, 8n, -3n, 1n], "0xff 0XFF 010 1  "],
  ["%5s|%.2s|%c%%|%p", ["ab", "xyz", 65n, 0n], "   ab|xy|A%|(nil)"],
  ["%.0f %.0f %.2f %.2f", [2.5, 3.5, 0.125, 1.005], "2 4 0.12 1.00"],
  ["%f %08.2f %.0f", [-0, -1.5, 1e22], "-0.000000 -0001.50 10000000000000000000000"],
  ["%e %.1E %.0e", [0, 9.99e-10, 5e-324], "0.000000e+00 1.0E-09 5e-324"],
  ["%g %g %g %g %g", [100000, 999999.5, 0.0001, 0.00001, 0], "100000 1e+06 0.0001 1e-05 0"],
  ["%.17g %#.3g %05f %F", [3.3, 1, -Infinity, NaN], "3.2999999999999998 1.00  -inf NAN"],
])("%s", (text, values, expected) => {
  expect(format(text, ...values)).toBe(expected);
});

test("an unsupported conversion is named", () => {
  expect(() => format("%n", 0n)).toThrow("'%n' is not supported");
});
