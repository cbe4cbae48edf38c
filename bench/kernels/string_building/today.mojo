def string_building(n: Int) -> Float64:
    var checksum = 0
    for line in range(n):
        var text = String()
        for i in range(100):
            text.write(line * i, ", ")
        checksum += text.byte_length() + Int(text.as_bytes()[text.byte_length() // 2])
    return Float64(checksum)
