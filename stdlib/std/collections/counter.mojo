"""Counts how often each value occurs."""

from std.hash.hash import Hasher, default_hasher
from std.iter.protocol import _ItemOf
from std.utils.variant import Variant

from ._dict_table import _Entries, _Keys, _Values

comptime _Countable = KeyElement & Copyable & Deinitable


@fieldwise_init
struct CountTuple[V: _Countable](Copyable, Writable where conforms_to(V, Writable)):
    """A value and its count."""

    var _value: Self.V
    var _count: Int

    def __getitem__(self, idx: Int) -> Variant[Self.V, Int]:
        """Returns the value for 0, and the count for 1."""
        if idx == 0:
            return self._value.copy()
        return self._count

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.V, Writable):
        """Writes the two as a tuple."""
        writer.write("(", self._value, ", ", self._count, ")")


struct Counter[V: _Countable, H: Hasher = default_hasher](
    Boolable, Copyable, Defaultable, Equatable, Iterable, Sized, Writable where conforms_to(V, Writable)
):
    """A dictionary of counts, in which a missing value counts as zero.

    ```mojo
    from std.collections import Counter

    var votes = Counter[String]("red", "blue", "red")
    votes["green"] += 1
    print(votes, votes.total())
    ```

    ```output
    {red: 2, blue: 1, green: 1} 4
    ```
    """

    comptime IteratorType[mut: Bool, //, origin: Origin[mut=mut]] = _Keys[Self.V, Int, origin]
    """The iterator over its values."""

    var _data: Dict[Self.V, Int, Self.H]

    def __init__(out self):
        """Makes an empty counter."""
        self._data = {}

    def __init__(out self, *values: Self.V):
        """Counts the values."""
        self = Self()
        for value in values:
            self[value] += 1

    def __init__[I: Iterable, //](out self: Counter[downcast[_ItemOf[I], _Countable]], ref items: I):
        """Counts the items of an iterable."""
        self = {}
        for item in List(items):
            self[rebind[type_of(self).V](item)] += 1

    @staticmethod
    def fromkeys(keys: Span[Self.V, _], value: Int, out counter: Self):
        """Gives each of `keys` the same count."""
        counter = Self()
        for key in keys:
            counter[key] = value

    def __getitem__(self, key: Self.V) -> Int:
        return self._data.get(key, 0)

    def __setitem__(mut self, key: Self.V, count: Int):
        self._data[key.copy()] = count

    def __len__(self) -> Int:
        return len(self._data)

    def __bool__(self) -> Bool:
        return Bool(self._data)

    def __contains__(self, key: Self.V) -> Bool:
        return key in self._data

    def __iter__(ref self) -> Self.IteratorType[origin_of(self)]:
        return self._data.keys()

    def keys(ref self) -> _Keys[Self.V, Int, origin_of(self)]:
        """Iterates over the values that were counted."""
        return self._data.keys()

    def values(ref self) -> _Values[Self.V, Int, origin_of(self)]:
        """Iterates over the counts."""
        return self._data.values()

    def items(ref self) -> _Entries[Self.V, Int, origin_of(self)]:
        """Iterates over the entries."""
        return self._data.items()

    def get(self, value: Self.V) -> Optional[Int]:
        """Returns a value's count, if it has one."""
        return self._data.get(value)

    def get(self, value: Self.V, default: Int) -> Int:
        """Returns a value's count, or else the default."""
        return self._data.get(value, default)

    def pop(mut self, value: Self.V) raises -> Int:
        """Removes a value, and returns its count."""
        return self._data.pop(value)

    def pop(mut self, value: Self.V, default: Int) -> Int:
        """Removes a value and returns its count, or else returns the default."""
        return self._data.pop(value, default)

    def popitem(mut self) raises -> CountTuple[Self.V]:
        """Removes the value that was added last, and returns it with its count."""
        var entry = self._data.popitem()
        return {entry.key.copy(), entry.value}

    def clear(mut self):
        """Removes every value."""
        self._data.clear()

    def total(self, out sum: Int):
        """Returns the sum of the counts."""
        sum = 0
        for count in self.values():
            sum += count

    def most_common(self, n: Int, out ranking: List[CountTuple[Self.V]]):
        """Returns the `n` values with the highest counts, highest first."""
        ranking = [CountTuple(entry.key.copy(), entry.value) for entry in self.items()]
        sort[stable=True](ranking, lambda (a: CountTuple[Self.V], b: CountTuple[Self.V]) -> Bool: a._count > b._count)
        ranking.shrink(n.clamp(0, len(ranking)))

    def elements(self) -> List[Self.V]:
        """Returns each value as often as it was counted."""
        return [entry.key.copy() for entry in self.items() for _ in range(entry.value)]

    def update(mut self, other: Self):
        """Adds another counter's counts."""
        for entry in other.items():
            self[entry.key] += entry.value

    def subtract(mut self, other: Self):
        """Subtracts another counter's counts, keeping those that end at zero or below."""
        for entry in other.items():
            self[entry.key] -= entry.value

    def le(self, other: Self) -> Bool:
        """Whether no count is above the other's."""
        return not self - other

    def lt(self, other: Self) -> Bool:
        """Whether every count is below the other's."""
        return len(other - self) == len(self._data | other._data)

    def ge(self, other: Self) -> Bool:
        """Whether no count is below the other's."""
        return other.le(self)

    def gt(self, other: Self) -> Bool:
        """Whether every count is above the other's."""
        return other.lt(self)

    def __eq__(self, other: Self) -> Bool:
        return self.le(other) and other.le(self)

    def __add__(self, other: Self) -> Self:
        return self._combined(other, lambda (a: Int, b: Int) -> Int: a + b)

    def __sub__(self, other: Self) -> Self:
        return self._combined(other, lambda (a: Int, b: Int) -> Int: a - b)

    def __and__(self, other: Self) -> Self:
        return self._combined(other, lambda (a: Int, b: Int) -> Int: min(a, b))

    def __or__(self, other: Self) -> Self:
        return self._combined(other, lambda (a: Int, b: Int) -> Int: max(a, b))

    def __iadd__(mut self, other: Self):
        self = self + other

    def __isub__(mut self, other: Self):
        self = self - other

    def __iand__(mut self, other: Self):
        self = self & other

    def __ior__(mut self, other: Self):
        self = self | other

    def __pos__(self) -> Self:
        return Self() + self

    def __neg__(self) -> Self:
        return Self() - self

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.V, Writable):
        """Writes the counts in braces."""
        self._data.write_to(writer)

    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self.V, Writable):
        """Writes its type and its counts."""
        self._data._write_repr_as(String("Counter[", reflect[Self.V].name(), "]"), writer)

    def _combined(self, other: Self, combine: Some[def(Int, Int) -> Int], out result: Self):
        """Keeps only the counts that come out above zero."""
        result = Self()
        for key in self._data | other._data:
            var count = combine(self[key], other[key])
            if count > 0:
                result[key] = count
