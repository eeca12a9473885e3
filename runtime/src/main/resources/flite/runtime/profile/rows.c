/*
 * The profile: how much time has gone to each row, and the report of that.
 *
 * Code says PROFILE_AT(row) wherever it may take over from that of another row. The platform defines
 * that macro, and fills in profile_time. The compiler gives the rest:
 *
 *   PROFILE_ROWS     how many there are
 *   profile_titles   for each, a name and perhaps a tab and a module
 *   ROW_WAITING...   the runtime's own. The first is for time that does not count
 */

SHARED volatile int profile_row;
SHARED volatile int64_t profile_time[PROFILE_ROWS];

/* Counts a call that gives a word for another row. Such calls do not nest. */
SHARED int profile_caller;
#define PROFILE_IN(row, call) (profile_caller = profile_row, PROFILE_AT(row), profile_return(call))

static void profile_put(unsigned char byte);

/* Neither this nor the rest of the report uses the C library, so a signal's handler may call it. */
static void profile_text(const char *text) {
  enum { NAME_COLUMNS = 28 };
  int column = 0;
  for (; *text != '\0'; text++) {
    if (*text == '\t') {
      do {
        profile_put(' ');
      } while (++column < NAME_COLUMNS);
    } else {
      profile_put((unsigned char)*text);
      column += (*text & 0xc0) != 0x80;
    }
  }
}

static void profile_number(uint64_t number, int width) {
  char digits[21];
  int first = sizeof digits - 1;
  digits[first] = '\0';
  do {
    digits[--first] = (char)('0' + number % 10);
    number /= 10;
  } while (number != 0);
  while ((int)sizeof digits - 1 - first < width) {
    digits[--first] = ' ';
  }
  profile_text(digits + first);
}

static void profile_line(int64_t time, int64_t total, const char *title) {
  uint64_t thousandths = ((uint64_t)time * 1000 + (uint64_t)total / 2) / (uint64_t)total;
  profile_number(thousandths / 10, 4);
  profile_text(".");
  profile_number(thousandths % 10, 1);
  profile_text("%  ");
  profile_text(title);
  profile_text("\n");
}

/* A row that has had next to no time may be below zero, as the cost of timing is taken off. */
static int64_t profile_total(void) {
  int64_t total = 0;
  for (int row = ROW_WAITING + 1; row < PROFILE_ROWS; row++) {
    total += AT_LEAST(profile_time[row], 0);
  }
  return total;
}

/* Empties the rows, the largest first. Takes their total as the user should see it. */
static MAYBE_UNUSED void profile_report(uint64_t amount, const char *unit) {
  enum { SMALLEST_SHARE = 200 }; /* one in so many */
  const int64_t total = profile_total();
  int64_t rest = total;
  profile_text("profile: ");
  profile_number(amount, 1);
  profile_text(unit);
  while (rest > 0) {
    int largest = ROW_WAITING + 1;
    for (int row = largest; row < PROFILE_ROWS; row++) {
      largest = profile_time[row] > profile_time[largest] ? row : largest;
    }
    if (profile_time[largest] * SMALLEST_SHARE < total) {
      profile_line(rest, total, "(others)");
      return;
    }
    profile_line(profile_time[largest], total, profile_titles[largest]);
    rest -= profile_time[largest];
    profile_time[largest] = 0;
  }
}
