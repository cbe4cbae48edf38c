#include "../matrix.h"

enum { ROWS = 4, VECTORS = 2 };

static void multiply(float *restrict c, const float *restrict a, const float *restrict b, int n) {
  for (int top = 0; top < n; top += ROWS)
    for (int j = 0; j < n; j += 4 * VECTORS) {
      Lanes sums[ROWS][VECTORS] = {0};
      for (int k = 0; k < n; k++)
        for (int i = 0; i < ROWS; i++)
          for (int v = 0; v < VECTORS; v++) sums[i][v] += a[(top + i) * n + k] * ((const Lanes *)&b[k * n + j])[v];
      for (int i = 0; i < ROWS; i++)
        for (int v = 0; v < VECTORS; v++) ((Lanes *)&c[(top + i) * n + j])[v] = sums[i][v];
    }
}
