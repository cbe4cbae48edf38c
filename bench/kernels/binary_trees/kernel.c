#include <stdint.h>
#include <stdlib.h>

typedef struct Node { struct Node *left, *right; } Node;

static Node *grow(int depth) {
  Node *node = malloc(sizeof *node);
  node->left = depth == 0 ? NULL : grow(depth - 1);
  node->right = depth == 0 ? NULL : grow(depth - 1);
  return node;
}

static int count_and_free(Node *node) {
  Node children = *node;
  free(node);
  return children.left ? 1 + count_and_free(children.left) + count_and_free(children.right) : 1;
}

double run(int32_t trees) {
  int64_t nodes = 0;
  for (int tree = 0; tree < trees; tree++) nodes += count_and_free(grow(10 + tree % 5));
  return nodes;
}
