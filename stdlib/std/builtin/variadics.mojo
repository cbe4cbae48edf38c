"""What a function gets for `*values`."""

from std.builtin.debug_assert import _checked_index
from std.iter.protocol import _SelfIterable
from std.memory.memory import _move_items, _needs_code


@always_inline
def _item_at[T: AnyType](
    items: Pointer[T, MutUntrackedOrigin], position: Int, holds_addresses: Bool
) -> Pointer[T, MutUntrackedOrigin]:
    if holds_addresses:
        return items.unsafe_bitcast[type_of(items)]()[unsafe_offset=position]
    return items.unsafe_offset(position)


@__view
@fieldwise_init
struct _VariadicIterator[mut: Bool, //, T: AnyType, origin: Origin[mut=mut]](TrivialRegisterPassable, _SelfIterable):
    comptime Element = Self.T

    var items: Pointer[Self.T, MutUntrackedOrigin]
    var position: Int
    var length: Int
    var holds_addresses: Bool

    @always_inline
    def __next__(mut self) raises StopIteration -> ref[Self.origin] Self.T:
        if self.position == self.length:
            raise StopIteration()
        self.position += 1
        return _item_at(self.items, self.position - 1, self.holds_addresses)[]


comptime _is_held_by_address[T: AnyType] = not Bool(__mlir_op.`kindling.is_trivial`[type=T]())


@__view
@__field_alias("size", "length")
struct VariadicList[element_type: AnyType, is_owned: Bool = False](
    Iterable, Sized, TrivialRegisterPassable, Writable where conforms_to(element_type, Writable)
):
    """The values of `*values: T`, to read."""

    comptime IteratorType[mut: Bool, //, origin: Origin[mut=mut]] = _VariadicIterator[Self.element_type, ImmUntrackedOrigin]
    """Its iterator."""

    var _items: Pointer[Self.element_type, MutUntrackedOrigin]
    var length: Int
    """The number of values."""

    @always_inline
    def __len__(self) -> Int:
        return self.length

    @always_inline
    def __getitem__(self, idx: Some[Indexer]) -> ref[ImmUntrackedOrigin] Self.element_type:
        return _item_at(self._items, _checked_index(idx, self.length), _is_held_by_address[Self.element_type])[]

    @always_inline
    def __iter__(ref self) -> Self.IteratorType[origin_of(self)]:
        return {self._items, 0, self.length, _is_held_by_address[Self.element_type]}

    @always_inline
    def __init__(out self, *values: Self.element_type):
        """Lists the values."""
        self = __from_fields[Self](values._items, values.length)

    @implicit
    @always_inline
    def __init__(out self: VariadicList[Self.element_type, True], var values: OwnedVariadicList[Self.element_type]):
        """Takes over the values of `var *values: T`, if they need no destroying."""
        comptime assert not _is_held_by_address[
            Self.element_type
        ], "only trivial values can be owned as a 'VariadicList': declare the argument as 'var *values'"
        self = __from_fields[type_of(self)](values._items, values.length)

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.element_type, Writable):
        """Writes the values in parentheses."""
        writer.write_string("(")
        for i in range(self.length):
            writer.write(StaticString(", " if i > 0 else ""), self[i])
        writer.write_string(")")

    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self.element_type, Writable):
        """Writes its type and the values."""
        writer.write("VariadicList[", reflect[Self.element_type].name(), "]((")
        for i in range(self.length):
            writer.write(StaticString(", " if i > 0 else ""), repr(self[i]))
        writer.write_string("))")


@__view
@__field_alias("size", "length")
struct VariadicListMem[element_type: AnyType](Iterable, Sized, TrivialRegisterPassable):
    """The places of `mut *values: T`."""

    comptime IteratorType[mut: Bool, //, origin: Origin[mut=mut]] = _VariadicIterator[Self.element_type, MutUntrackedOrigin]
    """Its iterator."""

    var _items: Pointer[Self.element_type, MutUntrackedOrigin]
    var length: Int
    """The number of values."""

    @always_inline
    def __len__(self) -> Int:
        return self.length

    @always_inline
    def __getitem__(self, idx: Some[Indexer]) -> ref[MutUntrackedOrigin] Self.element_type:
        return _item_at(self._items, _checked_index(idx, self.length), True)[]

    @always_inline
    def __iter__(ref self) -> Self.IteratorType[origin_of(self)]:
        return {self._items, 0, self.length, True}


@__view
@__field_alias("size", "length")
struct OwnedVariadicList[element_type: AnyType](Iterable, RegisterPassable, Sized):
    """The values of `var *values: T`."""

    comptime IteratorType[mut: Bool, //, origin: Origin[mut=mut]] = _VariadicIterator[Self.element_type, origin]
    """Its iterator."""
    comptime _holds_addresses = _needs_code[Self.element_type, "move"]

    var _items: Pointer[Self.element_type, MutUntrackedOrigin]
    var length: Int
    """The number of values."""

    @always_inline
    def __len__(self) -> Int:
        return self.length

    @always_inline
    def __getitem__(ref self, idx: Some[Indexer]) -> ref[self] Self.element_type:
        return self._item(_checked_index(idx, self.length))[]

    @always_inline
    def _item(self, position: Int) -> Pointer[Self.element_type, MutUntrackedOrigin]:
        return _item_at(self._items, position, Self._holds_addresses)

    @always_inline
    def __iter__(ref self) -> Self.IteratorType[origin_of(self)]:
        return {self._items, 0, self.length, Self._holds_addresses}

    def __deinit__(deinit self):
        for i in range(self.length):
            self._item(i).unsafe_deinit_pointee()

    def consume_elements[handler: def (Int, var Self.element_type) capturing -> None](deinit self):
        """Hands each value over, with its index."""
        for i in range(self.length):
            handler(i, self._item(i).unsafe_take_pointee())

    def consume_elements(deinit self, handler: Some[def (Int, var Self.element_type) -> None]):
        """Hands each value over, with its index."""
        for i in range(self.length):
            handler(i, self._item(i).unsafe_take_pointee())

    @always_inline
    def _move_to(deinit self, destination: Pointer[mut=True, Self.element_type, _]):
        comptime if Self._holds_addresses:
            for i in range(self.length):
                destination.unsafe_offset(i).unsafe_write_move_from(self._item(i))
        else:
            _move_items(destination, self._items, self.length)


struct VariadicPack[*element_types: AnyType](
    Sized, TrivialRegisterPassable, Writable where conforms_to(element_types, Writable)
):
    """The values of `*values: *Ts`. Its indices are known at compile time."""

    comptime Ts = Self.element_types
    """The types of the values."""

    var _places: __mlir_type[`!pop.references<`, Self.element_types, `>`]

    @always_inline
    @staticmethod
    def __len__() -> Int:
        return comptime (len(Self.element_types))

    @always_inline
    def __len__(self) -> Int:
        return Self.__len__()

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.element_types, Writable):
        """Writes the values in parentheses."""
        writer.write_string("(")
        comptime for i in range(Self.__len__()):
            writer.write(StaticString(", " if i > 0 else ""), self[i])
        writer.write_string(")")

    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self.element_types, Writable):
        """Writes the values in parentheses, each as source code."""
        writer.write_string("(")
        comptime for i in range(Self.__len__()):
            writer.write(StaticString(", " if i > 0 else ""), repr(self[i]))
        writer.write_string(")")


@deprecated("write 'len(values)'")
struct Variadic:
    """What measured a variadic parameter before 1.0."""

    @staticmethod
    @always_inline
    def size[T: AnyType, //](values: VariadicList[T]) -> Int:
        """Returns the number of values."""
        return len(values)
