"""A value that may be absent."""

from runtime._host import _fail

from ._union import _Union


struct Optional[T: AnyType](Boolable, CollectionElement):
    """A `T`, or `None`. It is true when it holds a value."""

    var _storage: _Union[T]
    var _has_value: Bool

    @always_inline
    fn __init__(inout self):
        """Makes an empty optional."""
        self._storage = _Union[T]()
        self._has_value = False

    @always_inline
    fn __init__(inout self, value: NoneType):
        """Makes an empty optional."""
        self = Self()

    @always_inline
    fn __init__(inout self, owned value: T):
        """Holds a value."""
        self = Self()
        __get_address_as_uninit_lvalue(self._slot().address) = value^
        self._has_value = True

    fn __copyinit__(inout self, existing: Self):
        """Copies the value, if there is one."""
        self = Self()
        if existing._has_value:
            __get_address_as_uninit_lvalue(self._slot().address) = existing._slot()[]
            self._has_value = True

    fn __moveinit__(inout self, owned existing: Self):
        """Moves the value, if there is one."""
        self = Self()
        if existing._has_value:
            AnyPointer[T](existing._slot()).move_into(self._slot())
            self._has_value = True

    fn __del__(owned self):
        """Destroys the value, if there is one."""
        if self._has_value:
            self._slot()._destroy()

    @always_inline
    fn __bool__(self) -> Bool:
        """Whether there is a value."""
        return self._has_value

    @always_inline
    fn __invert__(self) -> Bool:
        """Whether there is no value."""
        return not self._has_value

    @always_inline
    fn __is__(self, other: NoneType) -> Bool:
        """Whether there is no value."""
        return not self._has_value

    @always_inline
    fn __isnot__(self, other: NoneType) -> Bool:
        """Whether there is a value."""
        return self._has_value

    fn __str__(self) -> String:
        """Returns the text of the value, or `None`."""
        __require_conformance(T, Stringable)
        return String(self._slot()[]) if self._has_value else String("None")

    @always_inline
    fn value(self) -> T:
        """Returns a copy of the value. The program fails if there is none."""
        self._require_value()
        return self._slot().load()

    fn take(owned self) -> T:
        """Moves the value out. The program fails if there is none."""
        self._require_value()
        let value = self._slot().take_value()
        self._has_value = False
        return value^

    @__unless("or_else_wraps")
    fn or_else(self, default: T) -> T:
        """Returns the value, or `default` if there is none."""
        if self._has_value:
            return self.value()
        return default

    @__when("or_else_wraps")
    fn or_else(self, default: T) -> Self:
        """Returns this optional, or one that holds `default` if it is empty."""
        if self._has_value:
            return self
        return Self(default)

    @always_inline
    fn _require_value(self):
        if not self._has_value:
            _fail("the Optional is empty")

    @always_inline
    fn _slot(self) -> Pointer[T]:
        return self._storage.slot[T]()
