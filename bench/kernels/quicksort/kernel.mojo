fn sort_range(inout items: DynamicVector[Int], low: Int, high: Int):
    if low >= high:
        return
    let pivot = items[(low + high) // 2]
    var i = low
    var j = high
    while i <= j:
        while items[i] < pivot:
            i += 1
        while items[j] > pivot:
            j -= 1
        if i <= j:
            let held = items[i]
            items[i] = items[j]
            items[j] = held
            i += 1
            j -= 1
    sort_range(items, low, j)
    sort_range(items, i, high)


fn quicksort(n: Int) -> Float64:
    var items = DynamicVector[Int](n)
    var seed: UInt32 = 1
    for _ in range(n):
        seed = seed * 1664525 + 1013904223
        items.push_back((seed >> 8).to_int())
    sort_range(items, 0, n - 1)
    var checksum = 0
    for i in range(n):
        checksum += items[i] * (i & 7)
    return checksum
