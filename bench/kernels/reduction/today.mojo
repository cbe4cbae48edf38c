def spread_around(samples: List[Int32], center: Int32) -> Int32:
    var total: Int32 = 0
    var largest: Int32 = 0
    for sample in samples:
        var distance = sample - center
        total += distance
        if distance > largest:
            largest = distance
    return total + largest


def reduction(rounds: Int) -> Float64:
    var samples = [Int32(i * i % 1009) for i in range(20_000)]
    var total = 0
    for round in range(rounds):
        total += Int(spread_around(samples, Int32(round)))
    return Float64(total)
