#include "../matrix.h"

enum { ROWS = 4, VECTORS = 2 };

static void multiply(float *c, const float *a, const float *b, int64_t n) {
  for (int64_t top = 0; top < n; top += ROWS)
    for (int64_t j = 0; j < n; j += 4 * VECTORS) {
      Lanes sums[ROWS][VECTORS] = {0};
      for (int64_t k = 0; k < n; k++)
        for (int i = 0; i < ROWS; i++)
          for (int v = 0; v < VECTORS; v++) sums[i][v] += a[(top + i) * n + k] * ((const Lanes *)&b[k * n + j])[v];
      for (int i = 0; i < ROWS; i++)
        for (int v = 0; v < VECTORS; v++) ((Lanes *)&c[(top + i) * n + j])[v] = sums[i][v];
    }
}
