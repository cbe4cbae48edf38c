# Python runs in this page too. It is downloaded the first time a program uses it.

from std.python import Python


def collatz_steps(start: Int) -> Int:
    """The heavy work stays in Mojo."""
    var n = start
    var steps = 0
    while n != 1:
        n = n // 2 if n % 2 == 0 else 3 * n + 1
        steps += 1
    return steps


def main() raises:
    # Any module of Python's standard library.
    var fractions = Python.import_module("fractions")
    print("1/3 + 1/6 =", fractions.Fraction(1, 3) + fractions.Fraction(1, 6))

    # Or a module of this project: see the report.py tab.
    Python.add_to_path(".")
    var report = Python.import_module("report")
    var lengths = Python.list()
    for start in range(1, 1001):
        _ = lengths.append(collatz_steps(start))
    print("Steps from 1 to 1000 down to 1:")
    print(report.histogram(lengths, 30))

    # Python's exceptions become Mojo's errors.
    try:
        _ = fractions.Fraction(1, 0)
    except error:
        print("Python raised:", error)
