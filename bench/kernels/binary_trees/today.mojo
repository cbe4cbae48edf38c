from std.memory import unsafe_alloc

comptime Link = Pointer[Node, MutUntrackedOrigin]


@fieldwise_init
struct Node:
    var left: Optional[Link]
    var right: Optional[Link]


def grow(depth: Int) -> Link:
    var node = unsafe_alloc[Node](1)
    if depth == 0:
        node.unsafe_write(Node(None, None))
    else:
        node.unsafe_write(Node(grow(depth - 1), grow(depth - 1)))
    return node


def count_and_free(node: Link) -> Int:
    var children = node.unsafe_take_pointee()
    node.unsafe_free()
    if not children.left:
        return 1
    return 1 + count_and_free(children.left.value()) + count_and_free(children.right.value())


def binary_trees(trees: Int) -> Float64:
    var nodes = 0
    for tree in range(trees):
        nodes += count_and_free(grow(10 + tree % 5))
    return Float64(nodes)
