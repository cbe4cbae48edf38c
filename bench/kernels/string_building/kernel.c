#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef struct { char *bytes; size_t length, capacity; } String;

static void append(String *text, const char *bytes, size_t count) {
  if (text->length + count >= text->capacity) {
    text->capacity = 2 * text->capacity > text->length + count ? 2 * text->capacity : text->length + count + 1;
    text->bytes = realloc(text->bytes, text->capacity);
  }
  memcpy(text->bytes + text->length, bytes, count);
  text->bytes[text->length += count] = 0;
}

static void append_decimal(String *text, unsigned number) {
  char digits[10], *first = digits + 10;
  do *--first = '0' + number % 10;
  while (number /= 10);
  append(text, first, digits + 10 - first);
}

double run(int32_t n) {
  int64_t checksum = 0;
  for (int line = 0; line < n; line++) {
    String text = {0};
    for (int i = 0; i < 100; i++) {
      append_decimal(&text, line * i);
      append(&text, ", ", 2);
    }
    checksum += text.length + text.bytes[text.length / 2];
    free(text.bytes);
  }
  return checksum;
}
