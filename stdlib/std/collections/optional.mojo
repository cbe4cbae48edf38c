"""A value that may be absent."""

from std._bridge import fail
from std.builtin.enum_like import _names
from std.hash.hash import Hasher
from std.iter.protocol import _SelfIterable
from std.memory.span import _SpanIterator

comptime OptionalReg = Optional
"""An `Optional` of plain bits, which needs no type of its own."""
comptime EmptyOptionalError[T: AnyType] = Error
"""What `optional[]` raises without a value."""


@__forwards_lifecycle
struct Optional[T: AnyType](
    Boolable,
    Copyable where conforms_to(T, Copyable),
    Deinitable where conforms_to(T, Deinitable),
    Equatable where conforms_to(T, Equatable),
    Hashable where conforms_to(T, Hashable),
    ImplicitlyCopyable where conforms_to(T, ImplicitlyCopyable),
    Movable where conforms_to(T, Movable),
    RegisterPassable where conforms_to(T, RegisterPassable),
    Writable where conforms_to(T, Writable),
    Defaultable,
    EnumLike,
    Iterable,
    IterableOwned where conforms_to(T, Deinitable),
):
    """Either a `T` or `None`.

    ```mojo
    var age: Optional[Int] = None
    print(age.or_else(0))
    age = 7
    if age:
        print(age.value())
    ```

    ```output
    0
    7
    ```
    """

    comptime IteratorType[mut: Bool, //, origin: Origin[mut=mut]] = _SpanIterator[Self.T, origin, 1]
    """The iterator over its value, if it has one."""
    comptime IteratorOwnedType = _Once[Self.T]
    """The iterator that consumes it."""
    comptime _enum_case_names = _names["None", "Some"]
    comptime _Slot = __mlir_type[`!pop.inert<`, Self.T, `>`]

    var _value: Self._Slot
    var _has_value: Bool

    @always_inline
    def __init__(out self):
        """Makes `None`."""
        self = __from_fields[Self](__mlir_op.`kindling.undef`[_type = Self._Slot](), False)

    @implicit
    @always_inline
    def __init__(out self, value: NoneType):
        """Makes `None`."""
        self = Self()

    @__fallback
    @implicit
    @always_inline
    def __init__(out self, var value: Self.T):
        """Holds a value."""
        self = Self()
        self._put(value^)

    @always_inline
    def __init__(out self, *, init_with: Some[def() -> Self.T]):
        """Holds a function's result, which is made in place."""
        self = Self()
        Pointer(to=self._value).unsafe_bitcast[Self.T]().unsafe_write(init_with=init_with)
        self._has_value = True

    @always_inline
    def __init__(out self, *, copy: Self) where conforms_to(Self.T, Copyable):
        """Copies the value, if there is one."""
        self = Self()
        if copy:
            self._put(copy.unsafe_value().copy())

    @always_inline
    def __init__(out self, *, deinit move: Self):
        """Moves the value, if there is one."""
        self = Self()
        if move._has_value:
            self._put(Pointer(to=move._value).unsafe_bitcast[Self.T]().unsafe_take_pointee())

    @always_inline
    def __deinit__(deinit self):
        if self._has_value:
            Pointer(to=self._value).unsafe_bitcast[Self.T]().unsafe_deinit_pointee()

    @always_inline
    def _put(mut self, var value: Self.T):
        Pointer(to=self._value).unsafe_bitcast[Self.T]().unsafe_write(value^)
        self._has_value = True

    @always_inline
    def __bool__(self) -> Bool:
        return self._has_value

    @always_inline
    def __invert__(self) -> Bool:
        return not self

    @always_inline
    def __is__(self, other: NoneType) -> Bool:
        return not self

    @always_inline
    def __isnot__(self, other: NoneType) -> Bool:
        return self._has_value

    @always_inline
    def __eq__(self, other: NoneType) -> Bool:
        return not self

    @always_inline
    def __ne__(self, other: NoneType) -> Bool:
        return self._has_value

    def __eq__(self, other: Self) -> Bool where conforms_to(Self.T, Equatable):
        if self and other:
            return self.unsafe_value() == other.unsafe_value()
        return self._has_value == other._has_value

    @always_inline
    def __ne__(self, other: Self) -> Bool where conforms_to(Self.T, Equatable):
        return not self == other

    @always_inline
    def __getitem__(ref self) raises -> ref[self] Self.T:
        if not self:
            raise Error("EmptyOptionalError")
        return self.unsafe_value()

    @always_inline
    def value(ref self) -> ref[self] Self.T:
        """Returns the value. Without one, it stops the program."""
        if not self:
            fail("`value()` was called on an empty `Optional`")
        return self.unsafe_value()

    @always_inline
    def unsafe_value(ref self) -> ref[self] Self.T:
        """Returns the value, without checking that there is one."""
        return Pointer(to=self._value).unsafe_bitcast[Self.T]()[]

    @always_inline
    def take(mut self) -> Self.T:
        """Moves the value out. Without one, it stops the program."""
        if not self:
            fail("`take()` was called on an empty `Optional`")
        return self.unsafe_take()

    @always_inline
    def unsafe_take(mut self) -> Self.T:
        """Moves the value out, without checking that there is one."""
        self._has_value = False
        return Pointer(to=self.unsafe_value()).unsafe_take_pointee()

    @always_inline
    def or_else(var self, var default: Self.T) -> Self.T:
        """Returns the value, or else the default."""
        if self:
            return self.unsafe_take()
        return default^

    def deinit_with(deinit self, finish: Some[def(var Self.T) -> None], /):
        """Ends it by handing its value over, if it has one."""
        if self._has_value:
            Pointer(to=self._value).unsafe_bitcast[Self.T]().unsafe_deinit_pointee_with(finish)

    def deinit_assert_empty(deinit self):
        """Ends it. With a value, it stops the program."""
        if self._has_value:
            fail("`deinit_assert_empty()` was called on an `Optional` that has a value")

    def map[R: Movable, //, F: def(var Self.T) -> R](deinit self, function: F) -> Optional[R]:
        """Returns a function's result for the value, if there is one."""
        if self._has_value:
            return function(self.unsafe_take())
        return None

    def and_then[R: Movable, //, F: def(var Self.T) -> Optional[R]](deinit self, function: F) -> Optional[R]:
        """Returns what a function makes of the value, which may itself be `None`."""
        if self._has_value:
            return function(self.unsafe_take())
        return None

    def copied[U: Copyable, origin: Origin, //](self: Optional[Pointer[U, origin]]) -> Optional[U]:
        """Copies what the value points to, if there is one."""
        if self:
            return self.unsafe_value()[].copy()
        return None

    def __iter__(ref self) -> Self.IteratorType[origin_of(self)]:
        return {Pointer(to=self._value).unsafe_bitcast[Self.T](), Int(self._has_value)}

    def __iter__(var self) -> Self.IteratorOwnedType:
        return {self^}

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        """Returns how many values it has, as an iterator would."""
        return Int(self._has_value), Int(self._has_value)

    @always_inline
    def _get_enum_discriminant(self) -> Int:
        return Int(self._has_value)

    @always_inline
    def _unsafe_get_enum_payload[case_index: Int](ref self) -> ref[self] Self.T:
        return self.unsafe_value()

    def __hash__[H: Hasher](self, mut hasher: H) where conforms_to(Self.T, Hashable):
        self._has_value.__hash__(hasher)
        if self:
            self.unsafe_value().__hash__(hasher)

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes the value, or `None`."""
        if self:
            self.unsafe_value().write_to(writer)
        else:
            writer.write_string("None")

    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self.T, Writable):
        """Writes its type and its value."""
        writer.write(reflect[Self].name(), "(")
        if self:
            self.unsafe_value().write_repr_to(writer)
        else:
            writer.write_string("None")
        writer.write_string(")")


@fieldwise_init
struct _Once[T: AnyType](Copyable where conforms_to(T, Copyable), _SelfIterable):
    comptime Element = Self.T

    var item: Optional[Self.T]

    def __next__(mut self) raises StopIteration -> Self.T:
        if not self.item:
            raise StopIteration()
        return self.item.unsafe_take()

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        return self.item.bounds()
