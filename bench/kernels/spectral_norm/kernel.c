#include <math.h>
#include <stdint.h>
#include <stdlib.h>

static double entry(int i, int j) { return 1.0 / ((i + j) * (i + j + 1) / 2 + i + 1); }

static void apply(double *restrict result, const double *restrict values, int n, int transposed) {
  for (int i = 0; i < n; i++) {
    double total = 0;
    for (int j = 0; j < n; j++) total += (transposed ? entry(j, i) : entry(i, j)) * values[j];
    result[i] = total;
  }
}

double run(int32_t n) {
  double *u = malloc(n * sizeof *u), *v = malloc(n * sizeof *v), uu = 0, vv = 0;
  for (int i = 0; i < n; i++) u[i] = v[i] = 1;
  for (int round = 0; round < 20; round++) apply(v, u, n, 0), apply(u, v, n, 1);
  for (int i = 0; i < n; i++) uu += u[i] * u[i], vv += v[i] * v[i];
  free(u), free(v);
  return sqrt(uu / vv);
}
