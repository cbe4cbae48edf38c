"""Lets the compiler try several versions of a function, and keep the one that is fastest on this machine.

This module is Kindling's own. `autotune` forks the function that uses it, once for each value. Several forks multiply,
through callees too, and a version that fails a `comptime assert` is dropped. `search` measures the versions. Without a
search, a call takes the first valid one.

```mojo
from autotune import autotune, search

comptime Version = def () thin -> Int

def width() -> Int:
    comptime chosen = autotune(4, 16, 8)
    return chosen

def widest(versions: Span[Version, ImmStaticOrigin]) -> Int:
    var best = 0
    for i in range(len(versions)):
        if versions[i]() > versions[best]():
            best = i
    return best

def main():
    comptime tuned = search[Version, width, widest]()
    print(tuned())
```

```output
16
```
"""


@__intrinsic("autotune")
def autotune[T: ImplicitlyCopyable](*values: T) -> T:
    """Stands for each of `values` in turn, as in `comptime width = autotune(4, 8, 16)`."""
    return values[0]


@__intrinsic("search")
def search[F: ImplicitlyCopyable, candidates: F, evaluator: def (Span[F, ImmStaticOrigin]) thin raises -> Int]() -> F:
    """Stands for the best version of a forked function.

    Parameters:
        F: The function's type, which is `thin`.
        candidates: The function.
        evaluator: Runs while the program is compiled. It gets the versions, and returns the index of the best.
    """
    return candidates
