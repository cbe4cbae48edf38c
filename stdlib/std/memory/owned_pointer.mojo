"""Sole ownership of a value on the heap."""

from .alloc import Allocation, Layout, unsafe_alloc


struct OwnedPointer[T: AnyType](
    Deinitable where conforms_to(T, Deinitable), RegisterPassable, Writable where conforms_to(T, Writable)
):
    """Owns one value on the heap, which stays where it is when the pointer moves.

    ```mojo
    from std.memory import OwnedPointer

    var box = OwnedPointer(20)
    box[] += 1
    print(box[])
    ```

    ```output
    21
    ```
    """

    var _inner: Pointer[Self.T, MutUntrackedOrigin]

    def __init__(out self, var value: Self.T):
        """Moves a value to the heap."""
        self._inner = unsafe_alloc[Self.T](1)
        self._inner.unsafe_write(value^)

    def __init__(out self, value: Self.T) where conforms_to(Self.T, ImplicitlyCopyable):
        """Copies a variable's value straight to the heap."""
        self = Self(copy_value=value)

    def __init__(out self, *, copy_value: Self.T) where conforms_to(Self.T, Copyable):
        """Copies a value to the heap."""
        self._inner = unsafe_alloc[Self.T](1)
        self._inner.unsafe_write(copy=copy_value)

    def __init__(out self, *, other: OwnedPointer[Self.T]) where conforms_to(Self.T, Copyable):
        """Copies another pointer's value."""
        self = Self(copy_value=other[])

    def __init__(out self, *, unsafe_from_raw_pointer: Pointer[Self.T, _]):
        """Takes over a value that was allocated alone."""
        self._inner = unsafe_from_raw_pointer._untracked()

    def __deinit__(deinit self):
        self._inner.unsafe_deinit_pointee()
        self._inner.unsafe_free()

    @always_inline
    def __getitem__(ref self) -> ref[__interior_of(self)] Self.T:
        """`p[]` is the value."""
        return self._inner[]

    @always_inline
    def ptr(ref self) -> Pointer[Self.T, origin_of(self)]:
        """Returns the value's address."""
        return self._inner.unsafe_origin_cast[origin_of(self)]()

    @deprecated(use=ptr)
    @always_inline
    def unsafe_ptr(ref self) -> Pointer[Self.T, origin_of(self)]:
        """The earlier name of `ptr`."""
        return self.ptr()

    def into_inner(deinit self) -> Self.T:
        """Moves the value out, and frees its memory."""
        var value = self._inner.unsafe_take_pointee()
        self._inner.unsafe_free()
        return value^

    @deprecated(use=into_inner)
    def take(var self) -> Self.T:
        """The earlier name of `into_inner`."""
        return self^.into_inner()

    def unsafe_take_allocation(deinit self) -> Allocation[Self.T]:
        """Gives up the memory, with the value still in it."""
        return Allocation(unsafe_owned_ptr=self._inner, layout=Layout[Self.T].single())

    @deprecated("use 'unsafe_take_allocation().unsafe_leak()'")
    def steal_data(deinit self) -> Pointer[Self.T, MutUntrackedOrigin]:
        """Gives up the value's address."""
        return self._inner

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes the value."""
        self[].write_to(writer)

    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes its type and its value."""
        writer.write(reflect[Self].name(), "(", repr(self[]), ")")
