from std.sys import argv
from std.time import perf_counter_ns


def main() raises:
    var size = Int(argv()[1])
    for _ in range(Int(argv()[2])):
        var start = perf_counter_ns()
        var checksum = KERNEL(size)
        print(Float64(perf_counter_ns() - start) / 1e6, checksum)
