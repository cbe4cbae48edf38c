"""Inline assembly, which WebAssembly lacks."""


def inlined_assembly[
    asm: StaticString, result_type: AnyType, *Ts: AnyType, constraints: StaticString, has_side_effect: Bool = True
](*args: *Ts) -> result_type:
    """Refuses to compile."""
    comptime assert False, "inline assembly is not supported: the target is WebAssembly"
