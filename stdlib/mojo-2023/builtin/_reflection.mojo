"""What the library asks the compiler about types and settings."""


@always_inline
fn _same_type[A: AnyType, B: AnyType]() -> Bool:
    return Bool(__mlir_op.`kindling.same_type`[a=A, b=B]())


@always_inline
fn _is_trivial[T: AnyType]() -> Bool:
    """Whether values are copied and moved as bytes, and need no destructor."""
    return Bool(__mlir_op.`kindling.is_trivial`[type=T]())


@always_inline
fn _feature[name: StringLiteral]() -> Bool:
    """Whether the edition or the mode of compilation has the feature."""
    return Bool(__mlir_op.`kindling.feature`[name=name]())


@always_inline
fn _is_defined[name: StringLiteral]() -> Bool:
    """Whether the program is compiled with `-D name`."""
    return Bool(__mlir_op.`kindling.is_defined`[name=name]())


@always_inline
fn _zero[T: AnyType]() -> T:
    """Returns a value whose bytes are all zero."""
    return __mlir_op.`kindling.zero`[_type=T]()


fn _index_of[T: AnyType, start: Int, *Ts: AnyType]() -> Int:
    """Returns the first position of `T` in `Ts` from `start` on, or -1."""

    @parameter
    if start == len(Ts):
        return -1
    elif _same_type[T, Ts[start]]():
        return start
    else:
        return _index_of[T, start + 1, Ts]()
