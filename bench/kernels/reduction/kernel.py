def spread_around(samples, center):
    total = largest = 0
    for sample in samples:
        distance = sample - center
        total += distance
        if distance > largest:
            largest = distance
    return total + largest


def run(rounds):
    samples = [i * i % 1009 for i in range(20_000)]
    return sum(spread_around(samples, center) for center in range(rounds))
