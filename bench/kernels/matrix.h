#include <stdint.h>
#include <stdlib.h>

typedef float Lanes __attribute__((vector_size(16), aligned(4)));

static float *new_matrix(int n, int period) {
  float *data = malloc(n * n * sizeof *data);
  for (int i = 0; i < n * n; i++) data[i] = i % period;
  return data;
}

static void multiply(float *restrict c, const float *restrict a, const float *restrict b, int n);

double run(int32_t n) {
  float *c = new_matrix(n, 1), *a = new_matrix(n, 7), *b = new_matrix(n, 5);
  multiply(c, a, b, n);
  double trace = 0;
  for (int i = 0; i < n; i++) trace += c[i * n + i];
  free(a), free(b), free(c);
  return trace;
}
