def dict_of_integers(n: Int) -> Float64:
    var counts = Dict[Int, Int]()
    var seed: UInt32 = 1
    for _ in range(n):
        seed = seed * 1664525 + 1013904223
        var key = Int(seed >> 16)
        counts[key] = counts.get(key, 0) + 1
    return Float64(len(counts) + counts.get(7, 0))
