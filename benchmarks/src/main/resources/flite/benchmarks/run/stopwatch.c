/* stopwatch REPORT SECONDS PROGRAM [ARGUMENT...]
 *
 * Runs PROGRAM for at most SECONDS, or without a limit if that is 0. Writes to REPORT how it ended,
 * its processor time and elapsed time in microseconds, and its peak resident memory in bytes. The
 * kernel keeps the first and the last, but the JVM cannot ask for them, and a process that the JVM
 * starts would begin with the JVM's peak as its own.
 */
#define _DEFAULT_SOURCE
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#ifdef __APPLE__
#define MAXRSS_UNIT 1
#else
#define MAXRSS_UNIT 1024
#endif

/* A program that writes for ever must not fill the disk before its time is up. */
#define MOST_OUTPUT (256L << 20)
#define CANNOT_EXECUTE 127

static volatile pid_t child;
static volatile sig_atomic_t is_late;

static long long microseconds(struct timeval time) {
  return time.tv_sec * 1000000LL + time.tv_usec;
}

static long long now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000LL + time.tv_nsec / 1000;
}

/* The alarm is ours, and the signal one that cannot be caught, as a program may use alarms too. */
static void end_child(int number) {
  (void)number;
  is_late = 1;
  kill(child, SIGKILL);
}

static void become(char **command) {
  struct rlimit output = {MOST_OUTPUT, MOST_OUTPUT};
  setrlimit(RLIMIT_FSIZE, &output);
  execvp(command[0], command);
  perror(command[0]);
  _exit(CANNOT_EXECUTE);
}

static int fail(const char *what) {
  perror(what);
  return EXIT_FAILURE;
}

int main(int argc, char **argv) {
  if (argc < 4) {
    fputs("usage: stopwatch REPORT SECONDS PROGRAM [ARGUMENT...]\n", stderr);
    return EXIT_FAILURE;
  }
  long long start = now();
  child = fork();
  if (child < 0) return fail("fork");
  if (child == 0) become(argv + 3);

  struct sigaction on_alarm = {.sa_handler = end_child, .sa_flags = SA_RESTART};
  sigaction(SIGALRM, &on_alarm, NULL);
  alarm((unsigned)atoi(argv[2]));

  int status;
  struct rusage usage;
  if (wait4(child, &status, 0, &usage) < 0) return fail("wait4");
  long long elapsed = now() - start;
  alarm(0);

  FILE *report = fopen(argv[1], "w");
  if (report == NULL) return fail(argv[1]);
  fprintf(report, "%s %d %lld %lld %lld", is_late ? "late" : "ended",
          WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status),
          microseconds(usage.ru_utime) + microseconds(usage.ru_stime), elapsed,
          (long long)usage.ru_maxrss * MAXRSS_UNIT);
  return fclose(report) == 0 ? EXIT_SUCCESS : fail(argv[1]);
}
