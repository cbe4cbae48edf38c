from collections import Counter


def histogram(values, step):
    counts = Counter(value // step * step for value in values)
    return "\n".join(
        f"{low:3}-{low + step - 1:<3} {'#' * (count // 10)} {count}"
        for low, count in sorted(counts.items())
    )
