/*
 * The console of a hosted program: standard input, output and error.
 */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if defined(__unix__) || defined(__APPLE__)
#define HAS_POSIX 1
#else
#define HAS_POSIX 0
#endif

/* Ends the program, which cannot go on without its streams. A reader that left is no fault. */
static COLD void stream_failed(const char *action) {
#ifdef EPIPE
  if (errno == EPIPE) {
    exit(STATUS_OK);
  }
#endif
  fprintf(stderr, "fault: cannot %s: %s\n", action, strerror(errno));
  exit(STATUS_FAULT);
}

#if HAS_POSIX
#include <poll.h>
#include <signal.h>
#include <unistd.h>

/*
 * Output waits in a buffer, but for a second at most: an alarm sends it on, so a program that has
 * fallen into an endless loop still shows what it wrote. The handler only ever advances
 * output_sent, and keeps away while flush_console is at work. A program that calls C does without,
 * as the signal would cut short a sleep there, and may be wanted for other ends.
 */
#if CALLS_C
#define USES_ALARM 0
#else
#define USES_ALARM 1
#endif

enum { STREAM_BUFFER = 16384 };
SHARED volatile unsigned char output[STREAM_BUFFER];
SHARED volatile sig_atomic_t output_end, output_sent, is_flushing, alarm_is_set;
SHARED sig_atomic_t output_kept;
SHARED int output_is_terminal;

/* As poll, with its patience in milliseconds. */
static int await_stream(int descriptor, short event, int patience) {
  struct pollfd stream;
  stream.fd = descriptor;
  stream.events = event;
  return poll(&stream, 1, patience);
}

/* After a failed read or write, tells whether to try again, having waited if need be. */
static int stream_recovers(int descriptor, short event) {
  return errno == EINTR ||
         (errno == EAGAIN && (await_stream(descriptor, event, -1) >= 0 || errno == EINTR));
}

static int send_output(void) {
  while (output_sent < output_end) {
    ssize_t count = write(STDOUT_FILENO, (const void *)(output + output_sent),
                          (size_t)(output_end - output_sent));
    if (count >= 0) {
      output_sent += (sig_atomic_t)count;
    } else if (!stream_recovers(STDOUT_FILENO, POLLOUT)) {
      return 0;
    }
  }
  return 1;
}

/* Other failures than a closed pipe come up again at the next flush, which can report them. */
static void on_alarm(int signal_number) {
  int saved = errno;
  (void)signal_number;
  alarm_is_set = 0;
  if (!is_flushing && !send_output() && errno == EPIPE) {
    _exit(STATUS_OK);
  }
  errno = saved;
}

static NOINLINE void flush_console(void) {
  is_flushing = 1;
  if (!send_output()) {
    stream_failed("write to standard output");
  }
  output_sent = output_kept = output_end = 0;
  is_flushing = 0;
}

static int is_terminal(int stream) {
  return isatty(stream);
}

static void open_console(void) {
  struct sigaction action;
  memset(&action, 0, sizeof action);
  sigemptyset(&action.sa_mask);
  action.sa_flags = SA_RESTART;
  action.sa_handler = on_alarm;
  if (USES_ALARM) {
    sigaction(SIGALRM, &action, NULL);
  }
  action.sa_handler = SIG_IGN;
  sigaction(SIGPIPE, &action, NULL);
  sigaction(SIGXFSZ, &action, NULL);
  output_is_terminal = is_terminal(STDOUT_FILENO);
}

static void console_put(unsigned char byte) {
  sig_atomic_t end = output_end;
  output[end++] = byte;
  output_end = end;
  if (end == STREAM_BUFFER || (byte == '\n' && output_is_terminal)) {
    flush_console();
  } else if (USES_ALARM && !alarm_is_set) {
    alarm_is_set = 1;
    alarm(1);
  }
}

/* Leaves half of the buffer for the next text, so that only a long one is sent before it ends. */
static void console_keep(void) {
  output_kept = output_end;
  if (output_kept > STREAM_BUFFER / 2) {
    flush_console();
  }
}

static void console_take_back(void) {
  is_flushing = 1;
  output_end = AT_LEAST(output_kept, output_sent);
  is_flushing = 0;
}

SHARED unsigned char input[STREAM_BUFFER];
SHARED ssize_t input_next, input_end;

static int console_get(void) {
  if (input_next == input_end) {
    if (await_stream(STDIN_FILENO, POLLIN, 0) <= 0) {
      flush_console();
    }
    input_next = 0;
    while ((input_end = read(STDIN_FILENO, input, sizeof input)) < 0) {
      if (!stream_recovers(STDIN_FILENO, POLLIN)) {
        stream_failed("read standard input");
      }
    }
  }
  return input_next < input_end ? input[input_next++] : -1;
}
#else
static void flush_console(void) {
  if (fflush(stdout) != 0) {
    stream_failed("write to standard output");
  }
}

static int is_terminal(int stream) {
  (void)stream;
  return 0;
}

static void open_console(void) {}

static void console_put(unsigned char byte) {
  if (putchar(byte) == EOF) {
    stream_failed("write to standard output");
  }
}

static void console_keep(void) {}

static void console_take_back(void) {}

static int console_get(void) {
  int byte;
  flush_console();
  byte = getchar();
  if (ferror(stdin)) {
    stream_failed("read standard input");
  }
  return byte == EOF ? -1 : byte;
}
#endif

static void report_put(unsigned char byte) {
  flush_console();
  fputc(byte, stderr);
}

static void flush_standard_files(void) {
  flush_console();
  fflush(stderr);
}
