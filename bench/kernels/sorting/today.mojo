def sorting(n: Int) -> Float64:
    var items = List[Int32](capacity=n)
    var seed: UInt32 = 1
    for _ in range(n):
        seed = seed * 1664525 + 1013904223
        items.append(Int32(seed >> 8))
    sort(items)
    return Float64(items[n // 3])
