#include "../matrix.h"

static void multiply(float *c, const float *a, const float *b, int64_t n) {
  for (int64_t i = 0; i < n; i++)
    for (int64_t k = 0; k < n; k++) {
      int64_t j = 0;
      for (; j + 4 <= n; j += 4) *(Lanes *)&c[i * n + j] += a[i * n + k] * *(const Lanes *)&b[k * n + j];
      for (; j < n; j++) c[i * n + j] += a[i * n + k] * b[k * n + j];
    }
}
