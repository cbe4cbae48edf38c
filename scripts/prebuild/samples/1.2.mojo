# A build carries the instances of the library that this reaches, so it uses what most programs do.
from std.math import cos, exp, log, sin, sqrt
from std.sys import argv


def numbers(n: Int):
    var total = 0
    for i in range(n):
        total += i * i // 3 % 7
    for i in range(1, n):
        total -= min(i, abs(n)) << 1
    for i in range(n, 0, -2):
        total ^= max(i, 2) ** 2
    comptime for i in range(2):
        total += i
    var x = Float64(total) / 3.0
    var y = Float32(x) * 2.0
    print(total)
    print(x)
    print(x > 1.0 and y <= 2.0 or not total != 3)
    print("sum", total)
    print("root", sqrt(x))
    print(exp(-x) + log(x) + sin(x) + cos(x) + x**2, y, Int(x), UInt8(total))
    print(SIMD[DType.float32, 4](1, 2, 3, 4) * y)
    print()


def text(n: Int) raises:
    var words = String("one two ") + String(n)
    words += "!"
    print(words)
    print("text", words)
    print(words.byte_length(), words == "one", words < String(2.5), words.upper(), words.find("two"))
    print(t"{n} and {words}", "{} of {}".format(n, words), words * 2, end="\n")
    for word in words.split(" "):
        print(word, word.startswith("o"), word.strip())
    print(Int(String(n)), Float64(String(n)), ord("a"), chr(n + 65))


def collections(n: Int) raises:
    var integers: List[Int] = [3, 1, 2]
    var floats = List[Float64](length=n, fill=0.5)
    var names: List[String] = ["a", "b"]
    var counts = Dict[String, Int]()
    var squares = Dict[Int, Int]()
    integers.append(n)
    floats.append(1.5)
    names.append("c")
    sort(integers)
    for i in range(len(integers)):
        integers[i] += Int(floats[0])
    for integer in integers:
        squares[integer] = integer * integer
    for name in names:
        counts[name] = counts.get(name, 0) + 1
    for entry in counts.items():
        print(entry.key, entry.value)
    print(integers.copy(), names[0], ", ".join(names), integers.pop(), counts["a"], squares[1], n in squares)


def main() raises:
    var n = len(argv())
    print("Hello, world!")
    numbers(n)
    text(n)
    collections(n)
    try:
        raise Error("stop")
    except error:
        print(error)
