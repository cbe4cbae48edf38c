"""Calls to C functions.

A WebAssembly program has no C library, so the functions that programs commonly reach for are written in Mojo, with
Linux's constants and structure layouts. Calling any other is a compile error.
"""


@always_inline
fn external_call[callee: StringLiteral, type: AnyType, *Ts: AnyType](*arguments: *Ts) -> type:
    """Calls the C library's function `callee`, whose result has the type `type`."""
    return __mlir_op.`pop.external_call`[func=callee, _type=type](arguments)


@register_passable("trivial")
struct DLHandle:
    """A native shared library. WebAssembly cannot load one, so any use is a compile error."""

    fn __init__(path: String, flags: Int = 0) -> Self:
        """Refuses to compile."""
        constrained[False, "DLHandle is not supported: WebAssembly cannot load native libraries"]()
        return Self {}

    fn get_function[result_type: AnyType](self, name: String) -> result_type:
        """Never runs, as no handle can be made."""
        return __mlir_op.`kindling.zero`[_type=result_type]()

    fn close(self):
        """Never runs, as no handle can be made."""
        pass
