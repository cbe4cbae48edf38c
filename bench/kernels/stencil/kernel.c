#include <stdint.h>
#include <stdlib.h>

enum { SIDE = 200 };

static void relax(float *restrict result, const float *restrict plate, int height, int width) {
  for (int y = 1; y < height - 1; y++)
    for (int x = 1; x < width - 1; x++) {
      int at = y * width + x;
      result[at] = (plate[at - width] + plate[at - 1] + plate[at + 1] + plate[at + width]) * 0.25f;
    }
}

double run(int32_t steps) {
  float *even = malloc(SIDE * SIDE * sizeof *even), *odd = malloc(SIDE * SIDE * sizeof *odd);
  for (int at = 0; at < SIDE * SIDE; at++) odd[at] = even[at] = 1 + at % 13;
  for (int step = 0; step < steps; step++) relax(odd, even, SIDE, SIDE), relax(even, odd, SIDE, SIDE);
  double heat = 0;
  for (int at = 0; at < SIDE * SIDE; at++) heat += even[at];
  free(even), free(odd);
  return heat;
}
