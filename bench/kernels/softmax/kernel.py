from math import exp


def normalized(scores):
    largest = max(scores)
    powers = [exp(score - largest) for score in scores]
    total = sum(powers)
    return [power / total for power in powers]


def run(rows):
    return sum(normalized([((i * 37 + row) & 63) / 8 for i in range(1024)])[row & 1023] for row in range(rows))
