@value
struct Node:
    var left: Pointer[Node]
    var right: Pointer[Node]


fn grow(depth: Int) -> Pointer[Node]:
    let node = Pointer[Node].alloc(1)
    if depth == 0:
        node.store(Node(Pointer[Node](), Pointer[Node]()))
    else:
        node.store(Node(grow(depth - 1), grow(depth - 1)))
    return node


fn count_and_free(node: Pointer[Node]) -> Int:
    let children = node.load()
    node.free()
    if not children.left:
        return 1
    return 1 + count_and_free(children.left) + count_and_free(children.right)


fn binary_trees(trees: Int) -> Float64:
    var nodes = 0
    for tree in range(trees):
        nodes += count_and_free(grow(10 + tree % 5))
    return nodes
