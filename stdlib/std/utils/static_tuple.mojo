"""A fixed number of plain values of one type."""

from std.builtin.debug_assert import _checked_index


struct StaticTuple[element_type: TrivialRegisterPassable, size: Int](
    Defaultable, Equatable where conforms_to(element_type, Equatable), Sized, TrivialRegisterPassable
):
    """`size` values that are copied as plain bits."""

    var _items: __mlir_type[`!pop.array<`, Self.size, `, `, Self.element_type, `>`]

    @always_inline
    def __init__(out self):
        """Makes values whose bits are all zero."""
        self = __mlir_op.`kindling.zero`[_type=Self]()

    @always_inline
    def __init__(out self, *, fill: Self.element_type):
        """Repeats one value."""
        self = Self()
        for i in range(Self.size):
            self[i] = fill

    @always_inline
    def __init__(out self, *elems: Self.element_type, __list_literal__: NoneType = None):
        """Takes a value for each position, or one for all."""
        debug_assert["safe"](
            len(elems) == Self.size or len(elems) == 1, "a StaticTuple needs a value for each position"
        )
        self = Self()
        for i in range(Self.size):
            self[i] = elems[i if len(elems) > 1 else 0]

    @always_inline
    def __len__(self) -> Int:
        """Returns the number of values."""
        return Self.size

    @always_inline
    def __getitem__(ref self, idx: Some[Indexer]) -> ref[self] Self.element_type:
        """Returns one value."""
        return Pointer(to=self).unsafe_bitcast[Self.element_type]()[unsafe_offset=_checked_index(idx, Self.size)]

    def __eq__(self, other: Self) -> Bool where conforms_to(Self.element_type, Equatable):
        """Whether all values are equal."""
        for i in range(Self.size):
            if self[i] != other[i]:
                return False
        return True
