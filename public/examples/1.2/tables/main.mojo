# `comptime` has the compiler run an ordinary function and keep the result.
# The program holds the finished table, and none of the code that made it.

from std.builtin.globals import global_constant


def crc_table(polynomial: UInt32) -> Array[UInt32, 256]:
    var table = Array[UInt32, 256](fill=0)
    for byte in range(256):
        var remainder = UInt32(byte)
        for _ in range(8):
            remainder = (remainder >> 1) ^ (polynomial * (remainder & 1))
        table[byte] = remainder
    return table^


comptime CRC_TABLE = crc_table(0xEDB88320)


def crc32(text: String) -> UInt32:
    ref table = global_constant[CRC_TABLE]()
    var crc = UInt32.MAX
    for byte in text.as_bytes():
        crc = table[UInt8(crc) ^ byte] ^ (crc >> 8)
    return ~crc


def power[exponent: Int](base: Int) -> Int:
    """Square brackets hold parameters, which are known while compiling."""
    comptime assert exponent >= 0, "the exponent cannot be negative"
    comptime if exponent == 0:
        return 1
    elif exponent % 2 == 0:
        return power[exponent // 2](base * base)
    else:
        return base * power[exponent - 1](base)


def main():
    print("CRC-32 of 123456789:", crc32("123456789"))
    print("3 to the 13th:", power[13](3))
