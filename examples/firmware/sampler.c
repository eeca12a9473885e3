/*
 * Firmware in C that passes each sample through Filter.hs. The signal is a step, with spikes on it.
 */

#include "flite.h"

enum { SAMPLES = 1000 };

static int16_t next_sample(int time) {
  return (int16_t)(time % 7 == 3 ? 30000 : time < SAMPLES / 2 ? 100 : 900);
}

static void put_number(int number, unsigned char end) {
  if (number >= 10) {
    put_number(number / 10, (unsigned char)('0' + number % 10));
  } else {
    flite_board.put((unsigned char)('0' + number));
  }
  flite_board.put(end);
}

int main(void) {
  /* Firmware that flite does not build fills in a host of its own. */
  if (flite_start(&flite_board) == FLITE_OK) {
    void *filter = filter_new();
    int16_t last = 0;
    for (int time = 0; time < SAMPLES && flite_status() == FLITE_OK; time++) {
      int16_t level = filter_step(filter, next_sample(time));
      if (level != last) {
        put_number(time, ' ');
        put_number(level, '\n');
      }
      last = level;
    }
  }
  return flite_stop();
}
