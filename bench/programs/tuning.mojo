# Searches three kernels whose widths really differ, with an evaluator like the manual's.
# With an argument it then times every width ten times. Each line is: kernel, width, nanoseconds (0 for the choice).
from algorithm import unroll
from autotune import autotune, search
from benchmark import Benchmark
from math import sqrt
from sys import argv

alias Data = DTypePointer[DType.float32]
alias Kernel = fn (Data, Data) -> Int
alias COUNT = 512
# The engine and the cache recognize a module that they have seen, so each trial changes this.
alias TRIAL = 0


@no_inline
fn kernel[which: Int, width: Int](a: Data, b: Data) -> Int:
    var sums = SIMD[DType.float32, width](0)
    for i in range(0, COUNT, width):
        let x = a.simd_load[width](i)

        @parameter
        if which == 0:
            sums += x * b.simd_load[width](i)
        elif which == 1:
            var y = x
            for _ in range(12):
                y = y * x + 0.25
            sums += y
        else:
            sums = sums * 0.5 + sqrt(x + sums * 0.001)
    b.store(COUNT, sums.reduce_add())
    return width


fn forked[which: Int](a: Data, b: Data) -> Int:
    return kernel[which, autotune(1, 4, 16, 64, 256)](a, b)


fn filled() -> Data:
    let data = Data.alloc(COUNT + 1)
    for i in range(COUNT):
        data.store(i, Float32((i + TRIAL) % 7) / 16)
    return data


fn time(limits: Benchmark, candidate: Kernel) -> Int:
    let a = filled()
    let b = filled()

    @parameter
    fn once():
        _ = candidate(a, b)

    return limits.run[once]()


fn fastest(candidates: Pointer[Kernel], count: Int) -> Int:
    var best = 0
    var best_time = 0
    for i in range(count):
        let nanoseconds = time(Benchmark(1), candidates.load(i))
        if i == 0 or nanoseconds < best_time:
            best, best_time = i, nanoseconds
    return best


fn main():
    @parameter
    fn report[which: Int]():
        alias best: Kernel
        search[Kernel, forked[which], fastest -> best]()
        print(which, best(filled(), filled()), 0)

        @parameter
        fn measure[power: Int]():
            let long = Benchmark(2, 1, 200_000_000, 200_000_000)
            print(which, 4**power, time(long, kernel[which, 4**power]))

        # The widths take turns, as the machine's speed drifts.
        for _ in range(10 if len(argv()) > 1 else 0):
            unroll[5, measure]()

    unroll[3, report]()
