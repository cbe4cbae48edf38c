"""Numbers that several threads may update at once."""

from math._ieee import bits_type
from memory.unsafe import bitcast

# The main thread may be spinning on a lock whose holder needs it for a file or for Python. So whatever can watch a
# number also serves the other threads.
from runtime._threads import _serve_helpers


struct Atomic[type: DType]:
    """A number whose updates are indivisible and sequentially consistent."""

    var value: SIMD[type, 1]
    """The number. While other threads may write it, read it with `load`."""

    @always_inline
    fn __init__(inout self, value: SIMD[type, 1]):
        """Starts at `value`."""
        self.value = value

    @always_inline
    fn __init__(inout self, value: Int):
        """Starts at `value`."""
        self.value = value

    @always_inline
    fn __moveinit__(inout self, owned existing: Self):
        """Moves the number, which no other thread may be using."""
        self.value = existing.value

    @always_inline
    fn load(inout self) -> SIMD[type, 1]:
        """Gives the current number."""
        _serve_helpers()
        return _from_bits[type](__mlir_op.`pop.atomic.load`(_bits_at(self._address()).address))

    @always_inline
    fn store(inout self, value: SIMD[type, 1]):
        """Replaces the number."""
        __mlir_op.`pop.atomic.store`(_to_bits(value), _bits_at(self._address()).address)

    @always_inline
    fn exchange(inout self, value: SIMD[type, 1]) -> SIMD[type, 1]:
        """Replaces the number, and gives the old one."""
        _serve_helpers()
        let bits = _bits_at(self._address())
        return _from_bits[type](__mlir_op.`pop.atomic.rmw`[op="exchange"](bits.address, _to_bits(value)))

    fn compare_exchange_weak(inout self, inout expected: SIMD[type, 1], desired: SIMD[type, 1]) -> Bool:
        """Stores `desired` if the number is `expected`, and tells whether it did. If not, updates `expected`."""
        _serve_helpers()
        return _compare_exchange(self._address(), expected, desired)

    @always_inline
    fn fetch_add(inout self, rhs: SIMD[type, 1]) -> SIMD[type, 1]:
        """Adds `rhs`, and gives the old number."""
        return Self._fetch_add(self._address(), rhs)

    @always_inline
    fn fetch_sub(inout self, rhs: SIMD[type, 1]) -> SIMD[type, 1]:
        """Subtracts `rhs`, and gives the old number."""
        return Self._fetch_add(self._address(), -rhs)

    @always_inline
    fn __iadd__(inout self, rhs: SIMD[type, 1]):
        """Adds `rhs`."""
        _ = self.fetch_add(rhs)

    @always_inline
    fn __isub__(inout self, rhs: SIMD[type, 1]):
        """Subtracts `rhs`."""
        _ = self.fetch_sub(rhs)

    fn max(inout self, rhs: SIMD[type, 1]):
        """Raises the number to `rhs` if it is less."""
        var seen = self.load()
        while seen < rhs and not self.compare_exchange_weak(seen, rhs):
            pass

    fn min(inout self, rhs: SIMD[type, 1]):
        """Lowers the number to `rhs` if it is greater."""
        var seen = self.load()
        while seen > rhs and not self.compare_exchange_weak(seen, rhs):
            pass

    @staticmethod
    fn _fetch_add(pointer: DTypePointer[type], rhs: SIMD[type, 1]) -> SIMD[type, 1]:
        _serve_helpers()
        let bits = _bits_at(pointer)

        @parameter
        if type.is_floating_point():
            var seen = _from_bits[type](__mlir_op.`pop.atomic.load`(bits.address))
            while not _compare_exchange(pointer, seen, seen + rhs):
                pass
            return seen
        else:
            return _from_bits[type](__mlir_op.`pop.atomic.rmw`[op="add"](bits.address, _to_bits(rhs)))

    @always_inline
    fn _address(inout self) -> DTypePointer[type]:
        return DTypePointer[type].address_of(self.value)


fn _compare_exchange[type: DType](pointer: DTypePointer[type], inout expected: SIMD[type, 1], desired: SIMD[type, 1]) -> Bool:
    let wanted = _to_bits(expected)
    let found = __mlir_op.`pop.atomic.cmpxchg`(_bits_at(pointer).address, wanted, _to_bits(desired))
    expected = _from_bits[type](found)
    return found == wanted


# Wasm's atomic instructions take only integers, so every type goes through the unsigned one of its size.
@always_inline
fn _bits_at[type: DType](pointer: DTypePointer[type]) -> Pointer[SIMD[bits_type[type](), 1]]:
    return pointer.bitcast[bits_type[type]()]().as_scalar_pointer()


@always_inline
fn _to_bits[type: DType](value: SIMD[type, 1]) -> SIMD[bits_type[type](), 1]:
    @parameter
    if type.is_floating_point():
        return bitcast[bits_type[type](), 1](value)
    else:
        return value.cast[bits_type[type]()]()


@always_inline
fn _from_bits[type: DType](bits: SIMD[bits_type[type](), 1]) -> SIMD[type, 1]:
    @parameter
    if type.is_floating_point():
        return bitcast[type, 1](bits)
    else:
        return bits.cast[type]()
