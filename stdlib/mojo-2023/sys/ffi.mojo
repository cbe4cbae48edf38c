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


alias _Opaque = Pointer[NoneType]


@value
@register_passable("trivial")
struct _Global:
    var name: StringLiteral
    var value: _Opaque
    var next: _Opaque


var _globals = Pointer[_Global]()


fn _get_global[
    name: StringLiteral, init: fn (_Opaque) -> _Opaque, destroy: fn (_Opaque) -> None
](payload: _Opaque = _Opaque()) -> _Opaque:
    """Gives the value that `init` made on the first call with this name. It lives until the program's memory goes."""
    var entry = _globals
    while entry:
        if entry[0].name == name:
            return entry[0].value
        entry = entry[0].next.bitcast[_Global]()
    let value = init(payload)
    entry = Pointer[_Global].alloc(1)
    entry.store(_Global(name, value, _globals.bitcast[NoneType]()))
    _globals = entry
    return value
