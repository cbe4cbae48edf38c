"""The host's Python functions. Whatever gives a `PyObjectPtr` gives a new reference."""

alias _Bytes = DTypePointer[DType.int8]


@value
@register_passable("trivial")
struct PyObjectPtr:
    """The address of an object in Python's memory. It does not count as a reference."""

    # Never read through. Being a pointer, it keeps `object` alive through a call that is given `object.py_object`.
    var value: Pointer[Int8]

    @always_inline
    fn is_null(self) -> Bool:
        return not self.value

    @always_inline
    fn _is_raised(self) -> Bool:
        """Whether this, the result of a call, stands for an exception."""
        return int(self.value) & 1 == 1

    @always_inline
    fn _exception(self) -> Self:
        return Self(self.value - 1)


@always_inline
fn _retain(object: PyObjectPtr):
    __mlir_op.`kindling.host`[name="python_retain"](object)


@always_inline
fn _release(object: PyObjectPtr):
    __mlir_op.`kindling.host`[name="python_release"](object)


@always_inline
fn _new_integer(value: Int) -> PyObjectPtr:
    return __mlir_op.`kindling.host`[name="python_integer", _type=PyObjectPtr](value)


@always_inline
fn _new_unsigned(value: UInt64) -> PyObjectPtr:
    return __mlir_op.`kindling.host`[name="python_unsigned", _type=PyObjectPtr](value)


@always_inline
fn _new_float(value: Float64) -> PyObjectPtr:
    return __mlir_op.`kindling.host`[name="python_float", _type=PyObjectPtr](value)


@always_inline
fn _new_text(data: _Bytes, length: Int) -> PyObjectPtr:
    return __mlir_op.`kindling.host`[name="python_text", _type=PyObjectPtr](data, length)


@always_inline
fn _new_bytearray(data: _Bytes, length: Int) -> PyObjectPtr:
    return __mlir_op.`kindling.host`[name="python_bytearray", _type=PyObjectPtr](data, length)


@always_inline
fn _literal(text: StringLiteral) -> PyObjectPtr:
    return __mlir_op.`kindling.host`[name="python_literal", _type=PyObjectPtr](text.data(), len(text))


@always_inline
fn _helper(name: StringLiteral) -> PyObjectPtr:
    """Returns what the runtime's `bridge.py` calls `name`."""
    return __mlir_op.`kindling.host`[name="python_helper", _type=PyObjectPtr](name.data(), len(name))


@always_inline
fn _vector_call(
    callable: PyObjectPtr, args: Pointer[PyObjectPtr], count: Int32, positional_count: Int32, names: PyObjectPtr
) -> PyObjectPtr:
    """Calls an object. `names` is null, or a tuple that names the arguments after the positional ones."""
    return __mlir_op.`kindling.host`[name="python_call", _type=PyObjectPtr](
        callable, args, count, positional_count, names
    )


@always_inline
fn _read_integer(object: PyObjectPtr, inout result: Int) -> Bool:
    """Succeeds only for a plain `int` that fits and is no address. Any other that fits is read all the same."""
    let into = Pointer[Int].address_of(result)
    return __mlir_op.`kindling.host`[name="python_read_integer", _type=Int32](object, into) != 0


@always_inline
fn _read_float(object: PyObjectPtr, inout result: Float64) -> Bool:
    """Succeeds only for a plain `float`."""
    let into = Pointer[Float64].address_of(result)
    return __mlir_op.`kindling.host`[name="python_read_float", _type=Int32](object, into) != 0


@always_inline
fn _read_bytes(object: PyObjectPtr, into: _Bytes, capacity: Int) -> Int:
    """Copies the object's buffer if it fits, and returns its size either way."""
    return __mlir_op.`kindling.host`[name="python_read_bytes", _type=Int](object, into, capacity)
