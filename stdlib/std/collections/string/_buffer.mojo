"""The bytes of a `String` on the heap. Copies share them, so a count of their owners comes before them."""

from std._bridge import RawPointer
from std.memory.alloc import unsafe_alloc
from std.memory.memory import unsafe_memset_zero

from ._text import MutBytes

comptime _HEADER_BYTES = 8
comptime ENDS_IN_ZERO = Bool(__mlir_op.`kindling.feature`[name="of_2024"]())
"""Text did until 25.3, and parsers relied on it. So the bytes that a string does not use are zeros, and there is one more."""


@always_inline
def _owners(bytes: MutBytes) -> Pointer[Int32, MutUntrackedOrigin]:
    return bytes.unsafe_offset(-_HEADER_BYTES).unsafe_bitcast[Int32]()


@always_inline
def allocate(capacity: Int) -> MutBytes:
    var room = capacity + comptime (Int(ENDS_IN_ZERO))
    var bytes = unsafe_alloc[Byte](room + _HEADER_BYTES, alignment=_HEADER_BYTES).unsafe_offset(_HEADER_BYTES)
    comptime if ENDS_IN_ZERO:
        unsafe_memset_zero(bytes, room)
    _owners(bytes)[] = 1
    return bytes


@always_inline
def is_shared(bytes: MutBytes) -> Bool:
    return __from_fields[Int32](__mlir_op.`pop.atomic.load`(_raw_owners(bytes))) != 1


@always_inline
def retain(bytes: MutBytes):
    _ = __mlir_op.`pop.atomic.rmw`[op="add"](_raw_owners(bytes), Int32(1)._mlir_value)


@no_inline
def release(bytes: MutBytes):
    # A sole owner races with nobody, and is spared the costly instruction.
    if is_shared(bytes):
        var before = __mlir_op.`pop.atomic.rmw`[op="sub"](_raw_owners(bytes), Int32(1)._mlir_value)
        if __from_fields[Int32](before) != 1:
            return
    _owners(bytes).unsafe_free()


@always_inline
def _raw_owners(bytes: MutBytes) -> RawPointer[Int32._Raw]:
    return _owners(bytes).unsafe_bitcast[Int32._Raw]().address
