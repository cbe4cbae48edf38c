#include "../matrix.h"

static void multiply(float *restrict c, const float *restrict a, const float *restrict b, int n) {
  for (int i = 0; i < n; i++)
    for (int k = 0; k < n; k++) {
      float factor = a[i * n + k], *row = &c[i * n];
      const float *source = &b[k * n];
      int j = 0;
      for (; j + 4 <= n; j += 4) *(Lanes *)&row[j] += factor * *(const Lanes *)&source[j];
      for (; j < n; j++) row[j] += factor * source[j];
    }
}
