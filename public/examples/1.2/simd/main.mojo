# A SIMD value holds several lanes, and one operation works on them all.
# Open Inspect, and choose Wasm, to find the f32x4 instructions.

from std.algorithm import vectorize
from std.math import iota
from std.sys import simd_width_of


def dot(a: List[Float32], b: List[Float32]) -> Float32:
    """Multiplies pairs and adds them up, a vector at a time."""
    var total = Float32(0)

    def add[width: Int](i: Int) {mut total, imm}:
        var left = a.unsafe_ptr().unsafe_load[width=width](i)
        var right = b.unsafe_ptr().unsafe_load[width=width](i)
        total += (left * right).reduce_add()

    # The items left over at the end get a narrower `add`.
    vectorize[simd_width_of[DType.float32]()](min(len(a), len(b)), add)
    return total


def main():
    var numbers = iota[DType.int32, 8](1)
    var squares = numbers * numbers
    print("numbers:", numbers)
    print("squares:", squares)

    # Comparing lanes gives a mask, which chooses lane by lane.
    var odd_ones = (numbers & 1).eq(1).select(squares, 0)
    print("odd ones:", odd_ones)
    print("their sum:", odd_ones.reduce_add())

    var ramp = [Float32(i) for i in range(103)]
    print("dot product:", dot(ramp, List[Float32](length=103, fill=0.5)))
