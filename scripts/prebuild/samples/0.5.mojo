# A build carries the instances of the library that this reaches, so it uses what most programs do.
from math import abs, exp, max, min, sqrt
from memory import memset_zero
from sys import argv
from utils.vector import DynamicVector


fn numbers(n: Int):
    var total = 0
    for i in range(n):
        total += i * i // 3 % 7
    for i in range(1, n):
        total -= min(i, abs(n)) << 1
    for i in range(n, 0, -2):
        total ^= max(i, 2) ** 2
    let x: Float64 = total / 3
    let y: Float32 = x.cast[DType.float32]() * 2.0
    print(total)
    print(x)
    print(y)
    print(2.5)
    print(x > 1.0 and y <= 2.0 or not total != 3)
    print("sum", total)
    print("root", sqrt(x), exp(y))
    print(SIMD[DType.float32, 4](1, 2, 3, 4) * y)
    print()


fn text(n: Int) raises:
    var words = String("one two ") + String(n)
    words += "!"
    print(words)
    print("text", words, len(words), words == "one", words[0], atol(String(n)))
    print_no_newline(words)


fn containers(n: Int):
    var integers = DynamicVector[Int]()
    integers.push_back(n)
    let floats = DTypePointer[DType.float32].alloc(4)
    memset_zero(floats, 4)
    floats.store(0, floats.load(1) + integers[0])
    floats.free()
    let pointer = Pointer[Int].alloc(n)
    pointer.store(0, len(integers))
    print(pointer.load(0))
    pointer.free()


def untyped(a, b):
    if a < b:
        print(a + b * 2)
    return a - b


fn main() raises:
    let n = len(argv())
    print("Hello, world!")
    numbers(n)
    text(n)
    containers(n)
    _ = untyped(n, 2)
    try:
        raise Error("stop")
    except error:
        print(error)
