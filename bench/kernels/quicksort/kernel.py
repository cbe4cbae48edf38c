def sort_range(items, low, high):
    if low >= high:
        return
    pivot, i, j = items[(low + high) // 2], low, high
    while i <= j:
        while items[i] < pivot:
            i += 1
        while items[j] > pivot:
            j -= 1
        if i <= j:
            items[i], items[j] = items[j], items[i]
            i, j = i + 1, j - 1
    sort_range(items, low, j)
    sort_range(items, i, high)


def run(n):
    items, seed = [], 1
    for _ in range(n):
        seed = (seed * 1664525 + 1013904223) & 0xFFFFFFFF
        items.append(seed >> 8)
    sort_range(items, 0, n - 1)
    return sum(item * (i & 7) for i, item in enumerate(items))
