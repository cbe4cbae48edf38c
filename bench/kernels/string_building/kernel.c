#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef struct { char *bytes; int64_t length, capacity; } String;

static void append(String *text, const char *bytes, int64_t count) {
  if (text->length + count >= text->capacity) {
    text->capacity = 2 * text->capacity > text->length + count ? 2 * text->capacity : text->length + count + 1;
    text->bytes = realloc(text->bytes, text->capacity);
  }
  memcpy(text->bytes + text->length, bytes, count);
  text->bytes[text->length += count] = 0;
}

static String decimal(int64_t number) {
  char digits[20], *first = digits + 20;
  do *--first = '0' + number % 10;
  while (number /= 10);
  String text = {0};
  append(&text, first, digits + 20 - first);
  return text;
}

double run(int32_t n) {
  int64_t checksum = 0;
  for (int64_t line = 0; line < n; line++) {
    String text = {0};
    for (int64_t i = 0; i < 100; i++) {
      String number = decimal(line * i);
      append(&text, number.bytes, number.length);
      free(number.bytes);
      append(&text, ", ", 2);
    }
    checksum += text.length + text.bytes[text.length / 2];
    free(text.bytes);
  }
  return checksum;
}
