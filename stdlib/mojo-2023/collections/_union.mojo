"""Storage whose owner knows what it holds."""


@register_passable("trivial")
struct _Union[*Ts: AnyType]:
    """Room for a value of any of `Ts`. Copying it copies bytes, and nothing in it is ever destroyed."""

    var bytes: __mlir_type[`!pop.union<`, Ts, `>`]

    @always_inline
    fn __init__(inout self):
        self.bytes = __mlir_op.`kindling.undef`[_type = __mlir_type[`!pop.union<`, Ts, `>`]]()

    @always_inline
    fn slot[T: AnyType](self) -> Pointer[T]:
        let start = __get_lvalue_as_address(self.bytes)
        return Pointer[T](__mlir_op.`pop.pointer.bitcast`[_type = Pointer[T]._Raw](start))
