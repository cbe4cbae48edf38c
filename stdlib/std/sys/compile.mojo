"""Telling compile time from run time."""


@always_inline
def is_run_in_comptime_interpreter() -> Bool:
    """Whether this code is running in the compiler."""
    return Bool(__mlir_op.`kindling.is_compile_time`())


@deprecated(use=is_run_in_comptime_interpreter)
@always_inline
def is_compile_time() -> Bool:
    """Whether this code is running in the compiler."""
    return is_run_in_comptime_interpreter()


comptime OptimizationLevel = 3
"""What Modular's compiler has by default. `--no-optimize` does not change it."""
comptime DebugLevel: StaticString = "none"
"""What Modular's compiler has by default."""
