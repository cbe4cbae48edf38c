#include "../matrix.h"

// The benchmark builds this with each tile that the Mojo twin searches, and takes the fastest.
enum { WIDTH = 4 * VECTORS };

static void multiply(float *restrict c, const float *restrict a, const float *restrict b, int n) {
  float *restrict bands = malloc(n * n * sizeof *bands);
  Lanes *restrict strip = malloc(n * WIDTH * sizeof(float));
  for (int top = 0; top < n; top += ROWS)
    for (int k = 0; k < n; k++)
      for (int i = 0; i < ROWS; i++) bands[top * n + k * ROWS + i] = a[(top + i) * n + k];
  for (int j = 0; j < n; j += WIDTH) {
    for (int k = 0; k < n; k++)
      for (int v = 0; v < VECTORS; v++) strip[k * VECTORS + v] = ((const Lanes *)&b[k * n + j])[v];
    for (int top = 0; top < n; top += ROWS) {
      const float *band = &bands[top * n];
      Lanes sums[ROWS][VECTORS] = {0};
      for (int k = 0; k < n; k++)
        for (int i = 0; i < ROWS; i++)
          for (int v = 0; v < VECTORS; v++) sums[i][v] += band[k * ROWS + i] * strip[k * VECTORS + v];
      for (int i = 0; i < ROWS; i++)
        for (int v = 0; v < VECTORS; v++) ((Lanes *)&c[(top + i) * n + j])[v] = sums[i][v];
    }
  }
  free(bands), free(strip);
}
