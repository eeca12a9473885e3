/*
 * The profile on a desktop: a signal, which comes by the processor's time, samples the row.
 */

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

#define PROFILE_AT(row) ((void)(profile_row = (row)))

static void profile_put(unsigned char byte) {
  ssize_t written = write(STDERR_FILENO, &byte, 1);
  (void)written;
}

static void profile_sample(int signal_number) {
  (void)signal_number;
  profile_time[profile_row]++;
}

static void profile_end(void) {
  static volatile sig_atomic_t has_ended;
  if (!has_ended) {
    has_ended = 1;
    PROFILE_AT(ROW_WAITING);
    profile_report((uint64_t)profile_total(), " samples\n");
  }
}

static void profile_at_exit(void) {
  fflush(NULL);
  profile_end();
}

/* So a program that never ends has a profile too. */
static void profile_interrupted(int signal_number) {
  profile_end();
  signal(signal_number, SIG_DFL);
  raise(signal_number);
}

static void profile_handle(int signal_number, void (*handler)(int)) {
  struct sigaction action;
  sigaction(signal_number, NULL, &action);
  if (signal_number == SIGPROF || action.sa_handler != SIG_IGN) {
    memset(&action, 0, sizeof action);
    sigfillset(&action.sa_mask);
    action.sa_flags = SA_RESTART;
    action.sa_handler = handler;
    sigaction(signal_number, &action, NULL);
  }
}

static MAYBE_UNUSED void profile_begin(void) {
  const struct itimerval each_millisecond = {{0, 1000}, {0, 1000}};
  profile_handle(SIGPROF, profile_sample);
  profile_handle(SIGINT, profile_interrupted);
  profile_handle(SIGTERM, profile_interrupted);
  atexit(profile_at_exit);
  setitimer(ITIMER_PROF, &each_millisecond, NULL);
}

#define run_program() (profile_begin(), run_program())
