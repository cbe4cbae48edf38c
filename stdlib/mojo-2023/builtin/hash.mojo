"""Hash functions. They are fast and repeatable, and not cryptographic."""

from memory.unsafe import bitcast

alias _GOLDEN_RATIO = 0x9E3779B97F4A7C15


@always_inline
fn hash[T: Hashable](hashable: T) -> Int:
    """Returns a number that is the same for equal values."""
    return hashable.__hash__()


fn hash(bytes: DTypePointer[DType.int8], n: Int) -> Int:
    """Returns a hash of `n` bytes."""
    let data = bytes.bitcast[DType.uint8]()
    var state = UInt64(n)
    var at = 0
    while at + 8 <= n:
        state = _absorb(state, data.offset(at).bitcast[DType.uint64]().load())
        at += 8
    var tail = UInt64(0)
    for i in range(at, n):
        tail = tail << 8 | data[i].cast[DType.uint64]()
    return _hash_word(_absorb(state, tail))


fn _hash_simd[type: DType, size: Int](data: SIMD[type, size]) -> Int:
    var state = UInt64(size)
    for i in range(size):

        @parameter
        if type.is_floating_point():
            # Adding zero turns -0.0 into 0.0, which it equals.
            state = _absorb(state, bitcast[DType.uint64, 1](data[i].cast[DType.float64]() + 0))
        else:
            state = _absorb(state, data[i].cast[DType.uint64]())
    return _hash_word(state)


@always_inline
fn _absorb(state: UInt64, word: UInt64) -> UInt64:
    let product = (state ^ word) * _GOLDEN_RATIO
    return product ^ (product >> 32)


@always_inline
fn _hash_word(word: UInt64) -> Int:
    return _absorb(_absorb(word, _GOLDEN_RATIO), 0).to_int()
