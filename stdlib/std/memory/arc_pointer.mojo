"""Shared ownership of a value on the heap."""

from std.hash.hash import Hasher

from .alloc import Allocation, Layout, unsafe_alloc


struct _Shared[T: AnyType]:
    var value: Self.T
    """It comes first, so its address is also that of the counts' block."""
    var strong: UInt32
    var weak: UInt32
    """All the strong pointers together count as one more."""


comptime _SharedPointer[T: AnyType] = Pointer[_Shared[T], MutUntrackedOrigin]


@always_inline
def _load(ref count: UInt32) -> UInt32:
    return __mlir_op.`pop.atomic.load`(Pointer(to=count).address)


@always_inline
def _retain(mut count: UInt32):
    _ = __mlir_op.`pop.atomic.rmw`[op="add"](Pointer(to=count).address, UInt32(1))


@always_inline
def _release(mut count: UInt32) -> Bool:
    """Returns whether that was the last one."""
    var before: UInt32 = __mlir_op.`pop.atomic.rmw`[op="sub"](Pointer(to=count).address, UInt32(1))
    return before == 1


@always_inline
def _release_block[T: AnyType](shared: _SharedPointer[T]):
    if _release(shared[].weak):
        shared.unsafe_free()


struct ArcPointer[T: AnyType](
    Deinitable where conforms_to(T, Deinitable),
    Equatable where conforms_to(T, Equatable),
    Hashable where conforms_to(T, Hashable),
    ImplicitlyCopyable,
    RegisterPassable,
    Writable where conforms_to(T, Writable),
):
    """A value that all copies share, destroyed with the last of them. The count is thread-safe; the value is not.

    ```mojo
    from std.memory import ArcPointer

    var first = ArcPointer(1)
    var second = first
    second[] = 2
    print(first[], first is second)
    ```

    ```output
    2 True
    ```
    """

    var _shared: _SharedPointer[Self.T]

    def __init__(out self, var value: Self.T):
        """Moves a value to the heap."""
        self._shared = unsafe_alloc[_Shared[Self.T]](1)
        self._shared.unsafe_bitcast[Self.T]().unsafe_write(value^)
        self._shared[].strong = 1
        self._shared[].weak = 1

    @always_inline
    def __init__(out self, *, unsafe_from_raw_pointer: Pointer[Self.T, _]):
        """Takes back a share that `unsafe_take_allocation` gave up."""
        self._shared = unsafe_from_raw_pointer._untracked().unsafe_bitcast[_Shared[Self.T]]()

    @always_inline
    def __init__(out self, *, copy: Self):
        """Shares another pointer's value."""
        self._shared = copy._shared
        _retain(self._shared[].strong)

    def __deinit__(deinit self):
        if _release(self._shared[].strong):
            self._shared.unsafe_bitcast[Self.T]().unsafe_deinit_pointee()
            _release_block(self._shared)

    def deinit_with(deinit self, finish: Some[def(var Self.T) -> None], /):
        """Gives up this share, and hands the value over if it was the last."""
        if _release(self._shared[].strong):
            self._shared.unsafe_bitcast[Self.T]().unsafe_deinit_pointee_with(finish)
            _release_block(self._shared)

    @always_inline
    def __getitem__(ref self) -> ref[MutOrigin(origin_of(self))] Self.T:
        """`p[]` is the shared value, which any of its pointers may change."""
        return self._shared[].value

    @always_inline
    def ptr(ref self) -> Pointer[Self.T, origin_of(self)]:
        """Returns the value's address."""
        return self._shared.unsafe_bitcast[Self.T]().unsafe_origin_cast[origin_of(self)]()

    @deprecated(use=ptr)
    @always_inline
    def unsafe_ptr(ref self) -> Pointer[Self.T, origin_of(self)]:
        """The earlier name of `ptr`."""
        return self.ptr()

    def count(self) -> UInt64:
        """Returns the number of pointers that share the value."""
        return UInt64(_load(self._shared[].strong))

    def weak_count(self) -> UInt64:
        """Returns the number of weak pointers to the value."""
        return UInt64(_load(self._shared[].weak) - 1)

    def unsafe_take_allocation(deinit self) -> Allocation[Self.T]:
        """Gives up the value's memory, while this share stays counted."""
        return Allocation(unsafe_owned_ptr=self._shared.unsafe_bitcast[Self.T](), layout=Layout[Self.T].single())

    @deprecated("use 'unsafe_take_allocation().unsafe_leak()'")
    def steal_data(deinit self) -> Pointer[Self.T, MutUntrackedOrigin]:
        """Gives up the value's address, while this share stays counted."""
        return self._shared.unsafe_bitcast[Self.T]()

    @always_inline
    def __is__(self, rhs: Self) -> Bool:
        return self._shared == rhs._shared

    @always_inline
    def __isnot__(self, rhs: Self) -> Bool:
        return self._shared != rhs._shared

    def __eq__(self, rhs: Self) -> Bool where conforms_to(Self.T, Equatable):
        return self.ptr()[] == rhs.ptr()[]

    def __hash__[H: Hasher](self, mut hasher: H) where conforms_to(Self.T, Hashable):
        self[].__hash__(hasher)

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes the value."""
        self[].write_to(writer)

    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes its type and its value."""
        writer.write(reflect[Self].name(), "(", repr(self[]), ")")


struct WeakPointer[T: AnyType](ImplicitlyCopyable, RegisterPassable):
    """Refers to an `ArcPointer`'s value without keeping it alive."""

    var _shared: _SharedPointer[Self.T]

    def __init__(out self, *, downgrade: ArcPointer[Self.T]):
        """Refers to a pointer's value."""
        self._shared = downgrade._shared
        _retain(self._shared[].weak)

    def __init__(out self, *, copy: Self):
        """Refers to the same value."""
        self._shared = copy._shared
        _retain(self._shared[].weak)

    def __deinit__(deinit self):
        _release_block(self._shared)

    def try_upgrade(self) -> Optional[ArcPointer[Self.T]]:
        """Returns a share of the value, if that still exists."""
        var count = Pointer(to=self._shared[].strong)
        var seen = _load(count[])
        while seen > 0:
            var found: UInt32 = __mlir_op.`pop.atomic.cmpxchg`(count.address, seen, seen + 1)
            if found == seen:
                return ArcPointer(unsafe_from_raw_pointer=self._shared.unsafe_bitcast[Self.T]())
            seen = found
        return None

    def strong_count(self) -> UInt64:
        """Returns the number of pointers that keep the value alive."""
        return UInt64(_load(self._shared[].strong))

    def weak_count(self) -> UInt64:
        """Returns the number of weak pointers to the value."""
        return UInt64(_load(self._shared[].weak)) - min(self.strong_count(), 1)
