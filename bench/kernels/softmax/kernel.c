#include <math.h>
#include <stdint.h>
#include <stdlib.h>

static void normalize(float *scores, int count) {
  float largest = scores[0], total = 0;
  for (int i = 0; i < count; i++)
    if (scores[i] > largest) largest = scores[i];
  for (int i = 0; i < count; i++) total += scores[i] = expf(scores[i] - largest);
  for (int i = 0; i < count; i++) scores[i] /= total;
}

double run(int32_t rows) {
  float *scores = malloc(1024 * sizeof *scores);
  double checksum = 0;
  for (int row = 0; row < rows; row++) {
    for (int i = 0; i < 1024; i++) scores[i] = (float)((i * 37 + row) & 63) / 8;
    normalize(scores, 1024);
    checksum += scores[row & 1023];
  }
  free(scores);
  return checksum;
}
