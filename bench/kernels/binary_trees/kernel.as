@unmanaged
class Node {
  left: Node | null;
  right: Node | null;
}

function grow(depth: i32): Node {
  const node = changetype<Node>(heap.alloc(offsetof<Node>()));
  node.left = depth == 0 ? null : grow(depth - 1);
  node.right = depth == 0 ? null : grow(depth - 1);
  return node;
}

function countAndFree(node: Node): i32 {
  const left = node.left, right = node.right;
  heap.free(changetype<usize>(node));
  return left && right ? 1 + countAndFree(left) + countAndFree(right) : 1;
}

export function binary_trees(trees: i32): f64 {
  let nodes = 0;
  for (let tree = 0; tree < trees; tree++) nodes += countAndFree(grow(10 + (tree % 5)));
  return nodes;
}
