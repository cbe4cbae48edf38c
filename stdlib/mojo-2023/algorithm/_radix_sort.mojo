"""Sorts numbers a byte at a time, lowest first, without comparing them. It is stable."""

from memory.memory import memset_zero, stack_allocation
from memory.unsafe import bitcast
from sys.info import sizeof

alias _BUCKETS = 256
# Each byte of a number costs a pass over the buckets, which a short list does not repay.
alias _LEAST_COUNT_PER_BYTE = 64
# It needs a second copy of the list.
alias _MOST_BYTES = 1 << 27


fn radix_sort[type: DType](data: DTypePointer[type], count: Int) -> Bool:
    """Puts NaNs last. It returns false, and does nothing, for a list that is better sorted by comparisons."""
    alias size = sizeof[type]()
    if count < _LEAST_COUNT_PER_BYTE * size or count > _MOST_BYTES // size:
        return False
    var varying_bits = UInt64(0)
    var is_sorted = True
    var previous = _key(data[0])
    for i in range(1, count):
        let key = _key(data[i])
        varying_bits |= key ^ previous
        is_sorted &= (previous <= key).__bool__()
        previous = key
    if is_sorted:
        return True

    let spare = DTypePointer[type].alloc(count)
    var source = data
    var target = spare
    for byte in range(size):
        if _byte_of(varying_bits, byte) != 0:
            _distribute(source, target, count, byte)
            swap(source, target)
    if source != data:
        memcpy(data, source, count)
    spare.free()
    return True


@no_inline
fn _distribute[type: DType](source: DTypePointer[type], target: DTypePointer[type], count: Int, byte: Int):
    """Copies the numbers in the order of one byte of their keys."""
    let places = stack_allocation[_BUCKETS, DType.int32]()
    memset_zero(places, _BUCKETS)
    for i in range(count):
        places[_byte_of(_key(source[i]), byte)] += 1
    var total = Int32(0)
    for bucket in range(_BUCKETS):
        let size = places[bucket]
        places[bucket] = total
        total += size
    for i in range(count):
        let number = source[i]
        let bucket = _byte_of(_key(number), byte)
        let place = places[bucket]
        places[bucket] = place + 1
        target[place.to_int()] = number


@always_inline
fn _byte_of(key: UInt64, byte: Int) -> Int:
    return (key >> (8 * byte)).to_int() & (_BUCKETS - 1)


@always_inline
fn _key[type: DType](number: SIMD[type, 1]) -> UInt64:
    """An unsigned integer of the number's size, in the same order. Equal numbers, such as both zeros, have one key."""
    alias sign_bit = UInt64(1) << (8 * sizeof[type]() - 1)

    @parameter
    if type.is_floating_point():
        alias Bits = DType.int64 if sizeof[type]() == 8 else DType.int32 if sizeof[type]() == 4 else DType.int16
        let bits = bitcast[Bits, 1](number).cast[DType.int64]()
        let sign = bits >> 63
        let magnitude = bits & (sign_bit - 1).cast[DType.int64]()
        let ordered = ((magnitude ^ sign) - sign).cast[DType.uint64]() + sign_bit
        return (number == number).select(ordered, 2 * sign_bit - 1)
    elif type.is_signed():
        return number.cast[DType.uint64]() + sign_bit
    else:
        return number.cast[DType.uint64]()
