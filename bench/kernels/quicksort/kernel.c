#include <stdint.h>
#include <stdlib.h>

static void sort_range(int64_t *items, int low, int high) {
  if (low >= high) return;
  int64_t pivot = items[(low + high) / 2];
  int i = low, j = high;
  while (i <= j) {
    while (items[i] < pivot) i++;
    while (items[j] > pivot) j--;
    if (i <= j) {
      int64_t held = items[i];
      items[i++] = items[j];
      items[j--] = held;
    }
  }
  sort_range(items, low, j);
  sort_range(items, i, high);
}

double run(int32_t n) {
  int64_t *items = malloc(n * sizeof *items), checksum = 0;
  uint32_t seed = 1;
  for (int i = 0; i < n; i++) items[i] = (seed = seed * 1664525 + 1013904223) >> 8;
  sort_range(items, 0, n - 1);
  for (int i = 0; i < n; i++) checksum += items[i] * (i & 7);
  free(items);
  return checksum;
}
