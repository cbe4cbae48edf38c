fn string_building(n: Int) -> Float64:
    var checksum = 0
    for line in range(n):
        var text = String()
        for i in range(100):
            text += String(line * i)
            text += ", "
        checksum += len(text) + ord(text[len(text) // 2])
    return checksum
