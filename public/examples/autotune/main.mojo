# Which vector width is fastest? That depends on the device, so measure it.
# Run this, then open the Autotune panel.

from algorithm import vectorize
from autotune import autotune, search
from benchmark import Benchmark

alias Floats = DTypePointer[DType.float32]
alias Kernel = fn (Floats, Floats, Int) -> None


fn blend(target: Floats, source: Floats, count: Int):
    """Moves each target value halfway to its source value."""
    # The compiler makes one candidate for each of these.
    alias width = autotune(1, 2, 4, 8, 16, 32)

    @parameter
    fn step[n: Int](i: Int):
        let sum = target.simd_load[n](i) + source.simd_load[n](i)
        target.simd_store[n](i, sum * 0.5)

    vectorize[width, step](count)


fn filled(count: Int, value: Float32) -> Floats:
    let values = Floats.alloc(count)
    for i in range(count):
        values.store(i, value)
    return values


fn fastest(candidates: Pointer[Kernel], count: Int) -> Int:
    """Runs while the program is being compiled, and picks a candidate."""
    let target = filled(2048, 0)
    let source = filled(2048, 1)
    var best = 0
    var best_time = 0
    for i in range(count):

        @parameter
        fn call():
            candidates.load(i)(target, source, 2048)

        let time = Benchmark(2, 1_000_000, 30_000_000, 100_000_000).run[call]()
        print("candidate", i, "takes", time, "ns")
        if i == 0 or time < best_time:
            best = i
            best_time = time
    target.free()
    source.free()
    return best


fn main():
    alias best_blend: Kernel
    search[Kernel, blend, fastest -> best_blend]()

    let target = filled(100, 10)
    let source = filled(100, 20)
    best_blend(target, source, 100)
    print("Halfway from 10 to 20 is", target.load(99))
    target.free()
    source.free()
