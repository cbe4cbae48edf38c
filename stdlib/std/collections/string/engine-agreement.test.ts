// The JavaScript engine converts floats and knows Unicode too, so it says what the library must give.
import { afterAll, beforeAll, expect, test } from "vitest";
import { createKindling } from "../../../../package/node.ts";

const PROGRAM = String.raw`
from std.memory import bitcast

def main() raises:
    for line in CASES.split("\n"):
        var kind = line[byte=0]
        var rest = line[byte=1:]
        if kind == "d":
            var value = bitcast[DType.float64](atol(rest))
            print(value, -value)
        elif kind == "s":
            print(bitcast[DType.float32](UInt32(atol(rest))))
        elif kind == "i":
            var number = atol(rest)
            var text = String(capacity_bytes=abs(number % 90))
            text.write(number, " ", UInt64(number), " ", Int128(number) * Int128(number) * -1)
            print(text, number)
        elif kind == "p":
            print(atof(rest).to_bits())
        else:
            var text = String(from_codepoints=[UInt32(atol(code)) for code in rest.split(",")])
            if kind == "g":
                print([g.count_codepoints() for g in text], [g.count_codepoints() for g in reversed(text)])
            else:
                print([Int(c) for c in text.upper().codepoints()], [Int(c) for c in text.lower().codepoints()])
`;
const COUNT = Number(process.env.FUZZ_INPUTS ?? 3000);

let state = 0x2545f4914f6cdd1dn;
function randomBits(bits) {
  state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
  return state >> BigInt(64 - bits);
}
const below = (limit) => Number(randomBits(32)) % limit;
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const double = (bits) => new Float64Array(new BigUint64Array([bits]).buffer)[0];
const single = (bits) => new Float32Array(new Uint32Array([bits]).buffer)[0];
const bitsOf = (value) => new BigUint64Array(new Float64Array([value]).buffer)[0];
const digitCount = (text) => text.replace(/e.*|\./g, "").replace(/^0+|0+$/g, "").length;
const codes = (text) => `[${[...text].map((part) => part.codePointAt(0)).join(", ")}]`;

const doubles = [
  ...times(2046, (i) => BigInt(i + 1) << 52n),
  ...times(64, (i) => BigInt(i + 1)),
  ...times(COUNT, () => randomBits(63) % (2047n << 52n)),
  ...times(COUNT, () => bitsOf(Number(`${below(9999) + 1}e${below(60) - 30}`))),
  ...times(COUNT, () => bitsOf(Number(`${randomBits(below(60) + 1) + 1n}e${below(40) - 30}`))),
];
const singles = [...times(254, (i) => (i + 1) << 23), ...times(COUNT, () => below(255 << 23) + 1)];
const integers = [
  -(2n ** 63n),
  2n ** 63n - 1n,
  ...times(19, (i) => [10n ** BigInt(i), 10n ** BigInt(i) - 1n]).flat(),
  ...times(COUNT, () => randomBits(below(63) + 1) * (below(2) ? 1n : -1n)),
];
function withPoint(digits) {
  const point = below(digits.length + 1);
  return `${digits.slice(0, point)}.${digits.slice(point)}`;
}
const decimals = [
  ...["0", "-0.0", "9007199254740993", "9007199254740992.5", "18446744073709551617", ".0000000000000000001"],
  ...times(COUNT, () => `${below(2) ? "" : "-"}${withPoint("0".repeat(below(3)) + randomBits(below(64) + 1))}`),
  ...times(COUNT, () => `${randomBits(below(64) + 1)}${below(4) ? "" : randomBits(40)}e${below(680) - 360}`),
  // Halfway between two floats, and just beside that.
  ...times(COUNT / 10, () => `${((1n << 53n) + 2n * randomBits(52) + 1n) * 125n + BigInt(below(3) - 1)}e-3`),
];
/** Some of each class, all of which kept their class through the versions of Unicode that Node has had. */
const CLASSES = [
  ..."a \r\n\t\u0301\u200c\u200d\u0903\u0600\u1100\u1161\u11a8\uac00\uac01\u0915\u094d🇳🇴👩🏽©中\u{e0020}",
];
const clusters = times(COUNT, () => times(below(8) + 1, () => CLASSES[below(CLASSES.length)]).join(""));
const letters = [...times(0x180, (i) => i), ...times(0x1c0, (i) => 0x370 + i), ...times(0x200, (i) => 0x1e00 + i)]
  .concat(times(0x50, (i) => 0x10400 + i))
  .map((code) => String.fromCodePoint(code));

const kindling = createKindling();
afterAll(() => kindling.dispose());

const answers = {};
beforeAll(async () => {
  const listed = (text) => codes(text).replace(/[^\d,]/g, "");
  const cases = { d: doubles, s: singles, i: integers, p: decimals, g: clusters.map(listed), c: letters.map(listed) };
  const lines = Object.entries(cases).flatMap(([kind, all]) => all.map((one) => kind + one));
  const files = { "main.mojo": `comptime CASES = "${lines.join("\\n")}"\n${PROGRAM}` };
  const { diagnostics, stdout } = await kindling.run({ files, entry: "main.mojo", edition: "1.2" });
  expect(diagnostics).toEqual([]);
  const output = stdout.split("\n");
  for (const [kind, all] of Object.entries(cases)) answers[kind] = output.splice(0, all.length);
}, 120_000);

test("a Float64 prints with the digits that the engine gives it", () => {
  const laidOut = (value) => {
    if (value < 1e-4 || value >= 1e16)
      return value.toExponential().replace(/e(.)(\d)$/, (_, sign, digit) => `e${sign}0${digit}`);
    return Number.isInteger(value) ? `${value}.0` : `${value}`;
  };
  expect(answers.d).toEqual(doubles.map((bits) => `${laidOut(double(bits))} -${laidOut(double(bits))}`));
});

test("an integer has the engine's digits, however much room its string has", () => {
  expect(answers.i).toEqual(integers.map((n) => `${n} ${BigInt.asUintN(64, n)} ${-n * n} ${n}`));
});

test("a Float32 prints with the fewest digits that read back", () => {
  const wrong = singles.map(single).filter((value, i) => {
    const count = digitCount(answers.s[i]);
    const readsBack = (text) => Math.fround(Number(text)) === value;
    return !readsBack(answers.s[i]) || (count > 1 && readsBack(value.toPrecision(count - 1)));
  });
  expect(wrong).toEqual([]);
});

test("a decimal is read as the nearest Float64", () => {
  expect(answers.p).toEqual(decimals.map((text) => `${bitsOf(Number(text))}`));
});

test("text parts into the engine's grapheme clusters, from either end", () => {
  const segmenter = new Intl.Segmenter("und");
  const expected = clusters.map((text) => {
    const lengths = [...segmenter.segment(text)].map(({ segment }) => [...segment].length);
    return `[${lengths.join(", ")}] [${lengths.toReversed().join(", ")}]`;
  });
  expect(answers.g).toEqual(expected);
});

test("letters change case as they do in the engine", () => {
  expect(answers.c).toEqual(letters.map((text) => `${codes(text.toUpperCase())} ${codes(text.toLowerCase())}`));
});
