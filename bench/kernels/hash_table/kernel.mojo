@value
struct Tally:
    var key: UInt32
    var count: UInt32


struct Counter:
    var tallies: DynamicVector[Tally]
    var used: Int

    fn __init__(inout self, capacity: Int):
        self.tallies = DynamicVector[Tally](capacity)
        self.tallies.resize(capacity, Tally(0, 0))
        self.used = 0

    fn add(inout self, key: UInt32) -> Int:
        let mask = len(self.tallies) - 1
        var at = (key * 2654435761 >> 12).to_int() & mask
        while self.tallies[at].count != 0 and self.tallies[at].key != key:
            at = (at + 1) & mask
        if self.tallies[at].count == 0:
            self.tallies[at].key = key
            self.used += 1
        self.tallies[at].count += 1
        return self.tallies[at].count.to_int()


fn hash_table(n: Int) -> Float64:
    var counter = Counter(1 << 16)
    var seed: UInt32 = 1
    var checksum = 0
    for _ in range(n):
        seed = seed * 1664525 + 1013904223
        checksum += counter.add(seed & 0x5D5DD900)
    return checksum + counter.used
