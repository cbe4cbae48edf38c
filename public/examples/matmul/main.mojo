# One matrix multiplication, made faster step by step.
# The steps are in kernels.mojo, and the Python is in baseline.py.

from benchmark import Benchmark
from display import Chart
from python import Python

from kernels import Kernel, Matrix, autotuned, parallel, plain, vectorized

alias SIZE = 384


fn gigaflops(kernel: Kernel) raises -> Float64:
    let a = Matrix(SIZE, 2)
    let b = Matrix(SIZE, 3)
    let c = Matrix(SIZE, 0)

    kernel(c, a, b)
    if c.load[1](SIZE - 1, SIZE - 1) != 2 * 3 * SIZE:
        raise Error("the product is wrong")

    @parameter
    fn multiply():
        kernel(c, a, b)

    let nanoseconds = Benchmark(1, 1000, 100_000_000, 300_000_000).run[multiply]()
    return 2 * SIZE**3 / nanoseconds


fn main() raises:
    Python.add_to_path(".")
    let python = Python.import_module("baseline").gigaflops(64).to_float64()
    var chart = Chart("Times as fast as Python")

    @parameter
    fn record(name: String, speed: Float64):
        print(name + ":", (speed * 1000).to_int(), "MFLOP/s")
        var speedup = DynamicVector[Int]()
        speedup.push_back((speed / python).to_int())
        chart.add(name, speedup)

    record("Python", python)
    record("Plain Mojo", gigaflops(plain))
    record("Vectorized", gigaflops(vectorized))
    record("Parallel", gigaflops(parallel))
    record("Tiled and autotuned", gigaflops(autotuned))
    chart.show()
