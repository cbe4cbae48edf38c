"""Numbers that threads can share. Every operation is sequentially consistent, whatever ordering it asks for."""

from std._bridge import RawPointer
from std.benchmark.memory import clobber_memory
from std.builtin.dtype import _unsigned_integral_type_of
from std.builtin.simd import _Number
from std.sys.compile import is_run_in_comptime_interpreter
from std.sys.info import size_of


struct Ordering(Equatable, TrivialRegisterPassable, Writable):
    """What an atomic operation promises about the order of the accesses around it."""

    comptime not_atomic = Ordering(0)
    """The access is an ordinary one."""
    comptime unordered = Ordering(1)
    """The access is whole, and no more."""
    comptime relaxed = Ordering(2)
    """Only the accesses to this one number are ordered."""
    comptime acquire = Ordering(3)
    """No later access moves before it."""
    comptime release = Ordering(4)
    """No earlier access moves after it."""
    comptime acquire_release = Ordering(5)
    """Both `acquire` and `release`."""
    comptime sequential = Ordering(6)
    """All threads see such operations in one order."""
    comptime NOT_ATOMIC = Self.not_atomic
    """The earlier name of `not_atomic`."""
    comptime UNORDERED = Self.unordered
    """The earlier name of `unordered`."""
    comptime RELAXED = Self.relaxed
    """The earlier name of `relaxed`."""
    comptime ACQUIRE = Self.acquire
    """The earlier name of `acquire`."""
    comptime RELEASE = Self.release
    """The earlier name of `release`."""
    comptime ACQUIRE_RELEASE = Self.acquire_release
    """The earlier name of `acquire_release`."""
    comptime SEQUENTIAL = Self.sequential
    """The earlier name of `sequential`."""
    comptime MONOTONIC = Self.relaxed
    """The earlier name of `relaxed`."""

    var _value: UInt8

    def __init__(out self, value: UInt8):
        """Takes an ordering's number."""
        self._value = value

    def write_to(self, mut writer: Some[Writer]):
        """Writes its name."""
        var names: List[StaticString] = [
            "not_atomic", "unordered", "relaxed", "acquire", "release", "acquire_release", "sequential", "unknown"
        ]
        writer.write(names[min(Int(self._value), len(names) - 1)])

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes it as source code."""
        writer.write("Ordering.", self)


@deprecated(use=Ordering)
comptime Consistency = Ordering
"""The earlier name of `Ordering`."""


@always_inline
def fence[ordering: Ordering = Ordering.sequential, *, scope: StaticString = ""]():
    """Keeps accesses to memory from moving past this point."""
    if not is_run_in_comptime_interpreter():
        clobber_memory()


@__field_alias("value", "_value")
struct Atomic[T: _Number, *, scope: StaticString = ""]:
    """A number of up to 64 bits that threads can read and change at once.

    ```mojo
    from std.atomic import Atomic

    var count = Atomic[Int](1)
    print(count.fetch_add(2), count.load())
    ```

    ```output
    1 3
    ```
    """

    comptime _Scalar = Scalar[Self.T._dtype]
    comptime _Bits = Scalar[_unsigned_integral_type_of[Self.T._dtype]()]

    var _value: Self.T

    @always_inline
    def __init__(out self, value: Self.T):
        """Starts with a value."""
        comptime assert size_of[Self.T]() <= 8, "an atomic number has at most 64 bits"
        self._value = value

    @staticmethod
    @always_inline
    def _raw(ptr: Pointer[Self.T, _]) -> RawPointer[Self._Bits]:
        return ptr.unsafe_bitcast[Self._Bits]().address

    @staticmethod
    @always_inline
    def _bits(value: Self.T) -> Self._Bits:
        return rebind[Self._Scalar](value).to_bits()

    @staticmethod
    @always_inline
    def _number(bits: Self._Bits) -> Self.T:
        return rebind[Self.T](Self._Scalar(from_bits=bits))

    @staticmethod
    def _update[
        combine: def(Self._Scalar, Self._Scalar) thin -> Self._Scalar
    ](ptr: Pointer[mut=True, Self.T, _], rhs: Self.T) -> Self.T:
        """For what WebAssembly has no instruction. Returns the old value."""
        var old = Self.load(ptr)
        while True:
            var new = combine(rebind[Self._Scalar](old), rebind[Self._Scalar](rhs))
            if Self.compare_exchange(ptr, old, rebind[Self.T](new)):
                return old

    @staticmethod
    @always_inline
    def load[*, ordering: Ordering = Ordering.sequential](ptr: Pointer[Self.T, _]) -> Self.T:
        """Reads the number at an address."""
        return Self._number(__mlir_op.`pop.atomic.load`(Self._raw(ptr)))

    @always_inline
    def load[*, ordering: Ordering = Ordering.sequential](self) -> Self.T:
        """Reads the number."""
        return Self.load(Pointer(to=self._value))

    @always_inline
    def store[*, ordering: Ordering = Ordering.sequential](mut self, value: Self.T):
        """Replaces the number."""
        Self.store(Pointer(to=self._value), value)

    @staticmethod
    @always_inline
    def store[*, ordering: Ordering = Ordering.sequential](ptr: Pointer[mut=True, Self.T, _], value: Self.T):
        """Does the same to the number at an address."""
        __mlir_op.`pop.atomic.store`(Self._bits(value), Self._raw(ptr))

    @always_inline
    def fetch_add[*, ordering: Ordering = Ordering.sequential](mut self, rhs: Self.T) -> Self.T:
        """Adds `rhs`, and returns the old value."""
        return Self.fetch_add(Pointer(to=self._value), rhs)

    @staticmethod
    @always_inline
    def fetch_add[
        *, ordering: Ordering = Ordering.sequential
    ](ptr: Pointer[mut=True, Self.T, _], rhs: Self.T) -> Self.T:
        """Does the same to the number at an address."""
        comptime if Self.T._dtype.is_floating_point():
            return Self._update[Self._Scalar.__add__](ptr, rhs)
        else:
            return Self._number(__mlir_op.`pop.atomic.rmw`[op="add"](Self._raw(ptr), Self._bits(rhs)))

    @always_inline
    def __iadd__(mut self, rhs: Self.T):
        """Adds `rhs`."""
        _ = self.fetch_add(rhs)

    @always_inline
    def fetch_sub[*, ordering: Ordering = Ordering.sequential](mut self, rhs: Self.T) -> Self.T:
        """Subtracts `rhs`, and returns the old value."""
        return Self.fetch_sub(Pointer(to=self._value), rhs)

    @staticmethod
    @always_inline
    def fetch_sub[
        *, ordering: Ordering = Ordering.sequential
    ](ptr: Pointer[mut=True, Self.T, _], rhs: Self.T) -> Self.T:
        """Does the same to the number at an address."""
        comptime if Self.T._dtype.is_floating_point():
            return Self._update[Self._Scalar.__sub__](ptr, rhs)
        else:
            return Self._number(__mlir_op.`pop.atomic.rmw`[op="sub"](Self._raw(ptr), Self._bits(rhs)))

    @always_inline
    def __isub__(mut self, rhs: Self.T):
        """Subtracts `rhs`."""
        _ = self.fetch_sub(rhs)

    @always_inline
    def max[*, ordering: Ordering = Ordering.sequential](mut self, rhs: Self.T):
        """Replaces the number with `rhs` if that is greater."""
        Self.max(Pointer(to=self._value), rhs)

    @staticmethod
    @always_inline
    def max[*, ordering: Ordering = Ordering.sequential](ptr: Pointer[mut=True, Self.T, _], rhs: Self.T):
        """Does the same to the number at an address."""
        _ = Self._update[_max[Self.T._dtype]](ptr, rhs)

    @always_inline
    def min[*, ordering: Ordering = Ordering.sequential](mut self, rhs: Self.T):
        """Replaces the number with `rhs` if that is less."""
        Self.min(Pointer(to=self._value), rhs)

    @staticmethod
    @always_inline
    def min[*, ordering: Ordering = Ordering.sequential](ptr: Pointer[mut=True, Self.T, _], rhs: Self.T):
        """Does the same to the number at an address."""
        _ = Self._update[_min[Self.T._dtype]](ptr, rhs)

    @always_inline
    def compare_exchange[
        *, success_ordering: Ordering = .sequential, failure_ordering: Ordering = .sequential, weak: Bool = False
    ](mut self, mut expected: Self.T, desired: Self.T) -> Bool:
        """Replaces the number if it is `expected`, and tells whether it was. If not, `expected` becomes the number."""
        return Self.compare_exchange(Pointer(to=self._value), expected, desired)

    @staticmethod
    @always_inline
    def compare_exchange[
        *, success_ordering: Ordering = .sequential, failure_ordering: Ordering = .sequential, weak: Bool = False
    ](ptr: Pointer[mut=True, Self.T, _], mut expected: Self.T, desired: Self.T) -> Bool:
        """Does the same to the number at an address."""
        var wanted = Self._bits(expected)
        var found = __mlir_op.`pop.atomic.cmpxchg`(Self._raw(ptr), wanted, Self._bits(desired))
        expected = Self._number(found)
        return found == wanted


def _max[dtype: DType](a: Scalar[dtype], b: Scalar[dtype]) -> Scalar[dtype]:
    return max(a, b)


def _min[dtype: DType](a: Scalar[dtype], b: Scalar[dtype]) -> Scalar[dtype]:
    return min(a, b)
