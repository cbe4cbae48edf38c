#include <stdint.h>
#include <stdlib.h>

enum { SIDE = 200 };

static void relax(float *result, const float *plate, int64_t height, int64_t width) {
  for (int64_t y = 1; y < height - 1; y++)
    for (int64_t x = 1; x < width - 1; x++) {
      int64_t at = y * width + x;
      result[at] = (plate[at - width] + plate[at - 1] + plate[at + 1] + plate[at + width]) * 0.25f;
    }
}

double run(int32_t steps) {
  float *even = malloc(SIDE * SIDE * sizeof *even), *odd = malloc(SIDE * SIDE * sizeof *odd);
  for (int64_t at = 0; at < SIDE * SIDE; at++) odd[at] = even[at] = 1 + at % 13;
  for (int64_t step = 0; step < steps; step++) relax(odd, even, SIDE, SIDE), relax(even, odd, SIDE, SIDE);
  double heat = 0;
  for (int64_t at = 0; at < SIDE * SIDE; at++) heat += even[at];
  free(even), free(odd);
  return heat;
}
