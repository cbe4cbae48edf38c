def printing_floats(n: Int) -> Float64:
    var length = 0
    for i in range(n):
        length += String((Float64(i) + 1.1) / 0.37).byte_length()
    return Float64(length)
