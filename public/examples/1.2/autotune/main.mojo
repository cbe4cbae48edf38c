# Which vector width is fastest? That depends on the device, so measure it.
# Run this, then open the Autotune panel.

from autotune import autotune, search
from std.algorithm import vectorize
from std.time import perf_counter_ns

comptime Kernel = def (mut List[Float32], List[Float32]) thin -> None


def blend(mut target: List[Float32], source: List[Float32]):
    """Moves each target value halfway to its source value."""
    # The compiler makes one candidate for each of these.
    comptime width = autotune(1, 2, 4, 8, 16, 32)
    var into, other = target.unsafe_ptr(), source.unsafe_ptr()

    def step[n: Int](i: Int) {imm}:
        into.unsafe_store(i, (into.unsafe_load[width=n](i) + other.unsafe_load[width=n](i)) * 0.5)

    vectorize[width](min(len(target), len(source)), step)


def fastest(candidates: Span[Kernel, ImmStaticOrigin]) -> Int:
    """Runs while the program is being compiled, and picks a candidate."""
    var target = List[Float32](length=2048, fill=0)
    var source = List[Float32](length=2048, fill=1)
    var best, best_time = 0, Int.MAX
    for i, candidate in enumerate(candidates):
        var start, calls = Int(perf_counter_ns()), 0
        while Int(perf_counter_ns()) - start < 50_000_000:
            for _ in range(100):
                candidate(target, source)
            calls += 100
        var time = (Int(perf_counter_ns()) - start) / calls
        print("candidate", i, "takes", time, "ns")
        if time < best_time:
            best, best_time = i, time
    return best


def main():
    comptime best_blend = search[Kernel, blend, fastest]()
    var target = List[Float32](length=100, fill=10)
    best_blend(target, List[Float32](length=100, fill=20))
    print("Halfway from 10 to 20 is", target[99])
