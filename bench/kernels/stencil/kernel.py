SIDE = 200


def relax(result, plate):
    for y in range(1, SIDE - 1):
        for x in range(1, SIDE - 1):
            at = y * SIDE + x
            result[at] = (plate[at - SIDE] + plate[at - 1] + plate[at + 1] + plate[at + SIDE]) * 0.25


def run(steps):
    even = [1.0 + at % 13 for at in range(SIDE * SIDE)]
    odd = even[:]
    for _ in range(steps):
        relax(odd, even)
        relax(even, odd)
    return sum(even)
