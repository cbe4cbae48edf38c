@fieldwise_init
struct Tally(ImplicitlyCopyable):
    var key: UInt32
    var count: UInt32


struct Counter:
    var tallies: List[Tally]
    var used: Int

    def __init__(out self, capacity: Int):
        self.tallies = List(length=capacity, fill=Tally(0, 0))
        self.used = 0

    def add(mut self, key: UInt32) -> Int:
        var mask = len(self.tallies) - 1
        var at = Int(key * 2654435761 >> 12) & mask
        while self.tallies[at].count != 0 and self.tallies[at].key != key:
            at = (at + 1) & mask
        ref tally = self.tallies[at]
        if tally.count == 0:
            tally.key = key
            self.used += 1
        tally.count += 1
        return Int(tally.count)


def hash_table(n: Int) -> Float64:
    var counter = Counter(1 << 16)
    var seed: UInt32 = 1
    var checksum = 0
    for _ in range(n):
        seed = seed * 1664525 + 1013904223
        checksum += counter.add(seed & 0x5D5DD900)
    return Float64(checksum + counter.used)
