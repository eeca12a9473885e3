/*
 * A driver for digits of seven segments behind a chain of 74HC595 shift registers, in the style of a
 * vendor's: the application gives it a buffer to keep, and a function that sets three pins.
 */

#include <stdint.h>

enum { DATA = 1, CLOCK = 2, LATCH = 4 };

/* From the application. */
void display_set_pins(uint32_t levels);

static const uint8_t *digits;
static int digit_count;

uint32_t display_refreshes;

void display_open(const uint8_t *buffer, int count) {
  digits = buffer;
  digit_count = count;
}

/* Shows what the buffer holds now. Returns 0, or else the position, from 1, of what is no digit. */
int display_refresh(void) {
  static const uint8_t segments[] = {0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f};
  for (int i = 0; i < digit_count; i++) {
    if (digits[i] > 9) {
      return i + 1;
    }
    for (int bit = 7; bit >= 0; bit--) {
      uint32_t level = segments[digits[i]] >> bit & DATA;
      display_set_pins(level);
      display_set_pins(level | CLOCK);
    }
  }
  display_set_pins(LATCH);
  display_refreshes++;
  return 0;
}
