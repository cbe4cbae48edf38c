def grow(depth):
    return [None, None] if depth == 0 else [grow(depth - 1), grow(depth - 1)]


def count(node):
    left, right = node
    return 1 + count(left) + count(right) if left else 1


def run(trees):
    return sum(count(grow(10 + tree % 5)) for tree in range(trees))
