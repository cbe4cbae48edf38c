#include <stdint.h>

static int escape_time(double c_re, double c_im) {
  double re = c_re, im = c_im;
  for (int step = 0; step < 200; step++) {
    if (re * re + im * im > 4) return step;
    double next = re * re - im * im + c_re;
    im = 2 * re * im + c_im;
    re = next;
  }
  return 200;
}

double run(int32_t n) {
  int64_t total = 0;
  for (int y = 0; y < n; y++)
    for (int x = 0; x < n; x++) total += escape_time(3.0 * x / n - 2, 3.0 * y / n - 1.5);
  return total;
}
