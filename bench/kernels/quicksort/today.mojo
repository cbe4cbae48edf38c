def sort_range(items: Span[mut=True, Int, _], low: Int, high: Int):
    if low >= high:
        return
    var pivot = items[(low + high) // 2]
    var i = low
    var j = high
    while i <= j:
        while items[i] < pivot:
            i += 1
        while items[j] > pivot:
            j -= 1
        if i <= j:
            items[i], items[j] = items[j], items[i]
            i += 1
            j -= 1
    sort_range(items, low, j)
    sort_range(items, i, high)


def quicksort(n: Int) -> Float64:
    var items = List[Int](capacity=n)
    var seed: UInt32 = 1
    for _ in range(n):
        seed = seed * 1664525 + 1013904223
        items.append(Int(seed >> 8))
    sort_range(Span(items), 0, n - 1)
    var checksum = 0
    for i in range(n):
        checksum += items[i] * (i & 7)
    return Float64(checksum)
