# A SIMD value holds several lanes, and one operation works on them all.
# Open Inspect, and choose Wasm, to find the f32x4 instructions.

from algorithm import vectorize
from math import iota
from sys.info import simdwidthof

alias Floats = DTypePointer[DType.float32]


fn dot(a: Floats, b: Floats, count: Int) -> Float32:
    """Multiplies pairs and adds them up, a vector at a time."""
    var total = Float32(0)

    @parameter
    fn add[width: Int](i: Int):
        total += (a.simd_load[width](i) * b.simd_load[width](i)).reduce_add()

    # The items left over at the end get a narrower `add`.
    vectorize[simdwidthof[DType.float32](), add](count)
    return total


fn main():
    let numbers = iota[DType.int32, 8](1)
    let squares = numbers * numbers
    print("numbers:", numbers)
    print("squares:", squares)

    # A comparison gives a mask, which chooses lane by lane.
    let is_odd = (numbers & 1) == 1
    print("odd ones:", is_odd.select(squares, 0))
    print("their sum:", is_odd.select(squares, 0).reduce_add())

    let count = 103
    let a = Floats.alloc(count)
    let b = Floats.alloc(count)
    for i in range(count):
        a.store(i, i)
        b.store(i, 0.5)
    print("dot product:", dot(a, b, count))
    a.free()
    b.free()
