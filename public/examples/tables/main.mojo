# `alias` has the compiler run an ordinary function and keep the result.
# The program holds the finished table, and none of the code that made it.

from utils.static_tuple import StaticTuple


fn crc_table(polynomial: UInt32) -> StaticTuple[256, UInt32]:
    var table = StaticTuple[256, UInt32]()
    for byte in range(256):
        var remainder = UInt32(byte)
        for _ in range(8):
            let carries = (remainder & 1) == 1
            remainder >>= 1
            if carries:
                remainder ^= polynomial
        table[byte] = remainder
    return table


fn crc32(text: String) -> UInt32:
    alias table = crc_table(0xEDB88320)
    var crc = UInt32(0xFFFFFFFF)
    for i in range(len(text)):
        crc = table[(crc.to_int() ^ ord(text[i])) & 255] ^ (crc >> 8)
    return ~crc


fn power[exponent: Int](base: Int) -> Int:
    """Square brackets hold parameters, which are known while compiling."""
    constrained[exponent >= 0, "the exponent cannot be negative"]()

    @parameter
    if exponent == 0:
        return 1
    elif exponent % 2 == 0:
        return power[exponent // 2](base * base)
    else:
        return base * power[exponent - 1](base)


fn main():
    print("CRC-32 of 123456789:", crc32("123456789"))
    print("3 to the 13th:", power[13](3))
