"""The allocator's view of memory: 32-bit words, and blocks that each start with a header of four.

All bookkeeping stays in the header, so freeing a block leaves its bytes as they were. Programs depend on that:
a value dies right after its last use, while a pointer into it may be read a moment later.
"""

alias _HEADER_BYTES = 16

# What the `link` of a block in use says. A free block's is an address, and so even.
alias _SMALL_IN_USE = 0x5AA1_10C1
alias _LARGE_IN_USE = 0x1A26_E0C1
alias _ALIGNED_IN_USE = 0x2116_9ED1
alias _END_OF_HEAP = 0x0E9D_0E91


@register_passable("trivial")
struct _Word:
    """A place that holds an address or a size."""

    var pointer: Pointer[UInt32]

    @always_inline
    fn __init__(base: Int, index: Int) -> Self:
        return Self {pointer: Pointer[UInt32](base + 4 * index)}

    @always_inline
    fn get(self) -> Int:
        return self.pointer.load().to_int()

    @always_inline
    fn set(self, value: Int):
        self.pointer.store(UInt32(value))


@always_inline
fn _size(block: Int) -> _Word:
    """The block's size in bytes, header included."""
    return _Word(block, 0)


@always_inline
fn _size_below(block: Int) -> _Word:
    """The size of the large block that ends where this one starts."""
    return _Word(block, 1)


@always_inline
fn _link(block: Int) -> _Word:
    """The next block of a free list, or one of the marks above."""
    return _Word(block, 2)


@always_inline
fn _other_link(block: Int) -> _Word:
    """In a large block's free list, the previous block. In a batch of small blocks, the next batch."""
    return _Word(block, 3)


@always_inline
fn _heap_base() -> Int:
    return Int(__mlir_op.`kindling.heap_base`())


@always_inline
fn _round_up(bytes: Int, power_of_two: Int) -> Int:
    return (bytes + power_of_two - 1) & -power_of_two
