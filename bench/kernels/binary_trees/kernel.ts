interface Node {
  readonly left: Node | null;
  readonly right: Node | null;
}

function grow(depth: number): Node {
  return depth === 0 ? { left: null, right: null } : { left: grow(depth - 1), right: grow(depth - 1) };
}

function count({ left, right }: Node): number {
  return left && right ? 1 + count(left) + count(right) : 1;
}

export function run(trees: number): number {
  let nodes = 0;
  for (let tree = 0; tree < trees; tree++) nodes += count(grow(10 + (tree % 5)));
  return nodes;
}
