"""Shared ownership."""


@register_passable
struct Arc[T: AnyType](CollectionElement):
    """A value that all copies share, destroyed with the last of them. The count is thread-safe; the value is not."""

    var _shared: Pointer[_Counted[T]]

    @explicit
    fn __init__(owned value: T) -> Self:
        """Moves a value to the heap."""
        return Self {_shared: _share(value^)}

    @always_inline
    fn __copyinit__(existing: Self) -> Self:
        """Shares the value of `existing`."""
        _retain(existing._shared)
        return Self {_shared: existing._shared}

    @always_inline
    fn __del__(owned self):
        """Destroys the value if no other copy is left."""
        if _release(self._shared):
            _dispose(self._shared)

    @always_inline
    fn __refitem__(self) -> Pointer[T]:
        """`a[]` is the shared value."""
        return _contents(self._shared)

    fn get(self) -> T:
        """Returns a copy of the value."""
        return _contents(self._shared).load()

    fn set(self, owned new_value: T):
        """Replaces the value, for every copy."""
        __get_address_as_lvalue(_contents(self._shared).address) = new_value^


struct _Counted[T: AnyType]:
    """The count comes first, so it can be reached without knowing `T`."""

    var count: Int32
    var value: T

    @always_inline
    fn __init__(inout self, owned value: T):
        self.count = 1
        self.value = value^


fn _share[T: AnyType](owned value: T) -> Pointer[_Counted[T]]:
    let shared = Pointer[_Counted[T]].alloc(1)
    __get_address_as_uninit_lvalue(shared.address) = _Counted[T](value^)
    return shared


@always_inline
fn _contents[T: AnyType](shared: Pointer[_Counted[T]]) -> Pointer[T]:
    return Pointer[T](__get_lvalue_as_address(__get_address_as_lvalue(shared.address).value))


@always_inline
fn _retain[T: AnyType](shared: Pointer[T]):
    _ = __mlir_op.`pop.atomic.rmw`[op="add"](shared.bitcast[Int32]().address, Int32(1))


@always_inline
fn _release[T: AnyType](shared: Pointer[T]) -> Bool:
    """Returns whether that was the last reference."""
    let before: Int32 = __mlir_op.`pop.atomic.rmw`[op="sub"](shared.bitcast[Int32]().address, Int32(1))
    return before == 1


fn _dispose[T: AnyType](shared: Pointer[_Counted[T]]):
    shared._destroy()
    shared.free()
