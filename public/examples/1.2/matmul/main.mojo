# One matrix multiplication, made faster step by step.
# The steps are in kernels.mojo, and the Python is in baseline.py.

from display import Chart
from std.python import Python

from kernels import Kernel, autotuned, gigaflops, parallel, plain, vectorized

comptime SIZE = 384


def main() raises:
    Python.add_to_path(".")
    var python = Float64(py=Python.import_module("baseline").gigaflops(64))
    var chart = Chart("Times as fast as Python")

    def record(name: String, speed: Float64) {mut chart, python}:
        print(t"{name}: {Int(speed * 1000)} MFLOP/s")
        chart.add(name, [Int(speed / python)])

    record("Python", python)
    record("Plain Mojo", gigaflops(plain, SIZE))
    record("Vectorized", gigaflops(vectorized, SIZE))
    record("Parallel", gigaflops(parallel, SIZE))
    record("Tiled and autotuned", gigaflops(autotuned, SIZE))
    chart.show()
