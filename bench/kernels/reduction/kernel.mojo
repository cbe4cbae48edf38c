fn spread_around(samples: DynamicVector[Int32], center: Int32) -> Int32:
    var total: Int32 = 0
    var largest: Int32 = 0
    for i in range(len(samples)):
        let distance = samples[i] - center
        total += distance
        if distance > largest:
            largest = distance
    return total + largest


fn reduction(rounds: Int) -> Float64:
    var samples = DynamicVector[Int32]()
    for i in range(20_000):
        samples.push_back(i * i % 1009)
    var total = 0
    for round in range(rounds):
        total += spread_around(samples, round).to_int()
    return total
