class Counter:
    def __init__(self, capacity):
        self.keys, self.counts, self.used = [0] * capacity, [0] * capacity, 0

    def add(self, key):
        keys, counts, mask = self.keys, self.counts, len(self.keys) - 1
        at = (key * 2654435761 >> 12) & mask
        while counts[at] != 0 and keys[at] != key:
            at = (at + 1) & mask
        if counts[at] == 0:
            keys[at] = key
            self.used += 1
        counts[at] += 1
        return counts[at]


def run(n):
    counter, seed, checksum = Counter(1 << 16), 1, 0
    for _ in range(n):
        seed = (seed * 1664525 + 1013904223) & 0xFFFFFFFF
        checksum += counter.add(seed & 0x5D5DD900)
    return checksum + counter.used
