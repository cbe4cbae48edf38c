"""A value of one of several types."""

from builtin._reflection import _index_of
from collections._elements import _move_elements
from collections._union import _Union
from runtime._host import _fail


struct Variant[*Ts: AnyType](CollectionElement):
    """Holds one value, whose type is any of `Ts` and is remembered at run time."""

    var _storage: _Union[Ts]
    var _tag: Int
    """The position in `Ts` of the value's type, or -1 once the value has been taken."""

    fn __init__[T: AnyType](inout self, owned value: T):
        """Holds a value, whose type must be one of `Ts`."""
        self._storage = _Union[Ts]()
        self._tag = Self._tag_of[T]()
        __get_address_as_uninit_lvalue(self._storage.slot[T]().address) = value^

    fn __copyinit__(inout self, existing: Self):
        """Copies the value."""
        self._storage = existing._storage
        self._tag = existing._tag
        self._copy_from[0](existing)

    fn __moveinit__(inout self, owned existing: Self):
        """Moves the value."""
        self._storage = existing._storage
        self._tag = existing._tag
        self._move_from[0](existing)

    fn __del__(owned self):
        """Destroys the value."""
        self._destroy[0]()

    @always_inline
    fn isa[T: AnyType](self) -> Bool:
        """Whether the value is a `T`."""
        return self._tag == Self._tag_of[T]()

    fn get[T: AnyType](self) -> T:
        """Returns a copy of the value. The program fails if it is not a `T`."""
        self._require[T]()
        return self._storage.slot[T]().load()

    fn take[T: AnyType](owned self) -> T:
        """Moves the value out. The program fails if it is not a `T`."""
        self._require[T]()
        let value = self._storage.slot[T]().take_value()
        self._tag = -1
        return value^

    fn set[T: AnyType](inout self, owned value: T):
        """Replaces the value."""
        self = Self(value^)

    @staticmethod
    @always_inline
    fn _tag_of[T: AnyType]() -> Int:
        alias tag = _index_of[T, 0, Ts]()
        constrained[tag >= 0, "the type is not one of the Variant's types"]()
        return tag

    @always_inline
    fn _require[T: AnyType](self):
        if not self.isa[T]():
            _fail("the Variant holds another type")

    # Each of these tries the types from the `i`th on.

    fn _copy_from[i: Int](self, source: Self):
        @parameter
        if i < len(Ts):
            if self._tag == i:
                self._storage.slot[Ts[i]]().store(source._storage.slot[Ts[i]]().load())
            else:
                self._copy_from[i + 1](source)

    fn _move_from[i: Int](self, source: Self):
        @parameter
        if i < len(Ts):
            if self._tag == i:
                _move_elements(self._storage.slot[Ts[i]](), source._storage.slot[Ts[i]](), 1)
            else:
                self._move_from[i + 1](source)

    fn _destroy[i: Int](self):
        @parameter
        if i < len(Ts):
            if self._tag == i:
                self._storage.slot[Ts[i]]()._destroy()
            else:
                self._destroy[i + 1]()
