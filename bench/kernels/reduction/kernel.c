#include <stdint.h>
#include <stdlib.h>

enum { COUNT = 20000 };

static int32_t spread_around(const int32_t *samples, int count, int32_t center) {
  int32_t total = 0, largest = 0;
  for (int i = 0; i < count; i++) {
    int32_t distance = samples[i] - center;
    total += distance;
    if (distance > largest) largest = distance;
  }
  return total + largest;
}

double run(int32_t rounds) {
  int32_t *samples = malloc(COUNT * sizeof *samples);
  for (int i = 0; i < COUNT; i++) samples[i] = i * i % 1009;
  int64_t total = 0;
  for (int32_t round = 0; round < rounds; round++) total += spread_around(samples, COUNT, round);
  free(samples);
  return total;
}
