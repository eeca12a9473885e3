/*
 * The direct machine: being called by C.
 *
 * The machine is never entered twice. Before a call that may come back, the program leaves it, with all
 * its state saved, and the call is made from here. Whatever C does next, to return or to call Haskell,
 * enters it again with a number that says which. Base.Foreign is the other side.
 */

/* What the program asks when it leaves, if not to make the call of that number. */
enum { TO_RETURN = 0, TO_HALT = -1 };

/* Haskell can be called only while it waits for C. */
enum { HAS_STOPPED, IS_RUNNING, IS_IN_C };
static int activity;
static int last_status;
static size_t calls_in_progress;

static int enter_machine(void) {
  for (;;) {
    int status;
    activity = IS_RUNNING;
    status = run_code();
    if (status == STATUS_LEFT && saved.request == TO_HALT) {
      status = STATUS_FAULT;
    }
    if (status != STATUS_LEFT || last_status != STATUS_OK) {
      activity = HAS_STOPPED;
      return last_status = last_status != STATUS_OK ? last_status : status;
    }
    activity = IS_IN_C;
    if (saved.request == TO_RETURN) {
      return status;
    }
    calls_in_progress++;
    foreign_calls[saved.request]();
    calls_in_progress--;
    if (activity == HAS_STOPPED) {
      return last_status;
    }
    saved.node = 0;
  }
}

static int run_with_callbacks(void) {
  last_status = STATUS_OK;
  only_serves = 0;
  return enter_machine();
}

/* The program has ended beneath some C function. Only inside others' firmware must that go on. */
static void end_beneath_c(void) {
#if !defined(FLITE_NO_MAIN)
  exit(finish_process(finish_program(last_status)));
#elif defined(BOARD_EXIT) && HAS_MAIN
  BOARD_EXIT(finish_program(last_status));
#endif
}

CENTRAL int may_call_haskell(const char *name) {
  if (activity == IS_RUNNING && last_status == STATUS_OK) {
    put_fault_text(name);
    last_status = fault(" was called while Haskell was running: in an unsafe call, or by an interrupt");
    end_beneath_c();
  }
  return activity == IS_IN_C;
}

CENTRAL int call_haskell(size_t number) {
  saved.node = SMALL(number);
  if (enter_machine() != STATUS_LEFT) {
    end_beneath_c();
  }
  return activity == IS_IN_C;
}

#if defined(FLITE_NO_MAIN) && HAS_EXPORTS && !defined(BOARD_HOST)
static int is_started;

FOR_C int flite_status(void) {
  return !is_started ? FLITE_BAD_HOST : activity == HAS_STOPPED ? exit_status(last_status) : FLITE_OK;
}

FOR_C int flite_start(const struct flite_host *host) {
  static struct flite_host own_host;
  if (activity == IS_RUNNING || calls_in_progress > 0) {
    return FLITE_BAD_HOST;
  }
  activity = HAS_STOPPED;
  is_started = host != NULL && divide_memory(host);
  if (is_started) {
    own_host = *host;
    SET_HOST(&own_host);
    begin_program();
    only_serves = 1;
    last_status = open_machine();
    if (last_status == STATUS_OK) {
      (void)enter_machine();
    }
  }
  return flite_status();
}

FOR_C int flite_stop(void) {
  if (!is_started || activity == IS_RUNNING || calls_in_progress > 0) {
    return FLITE_BAD_HOST;
  }
  if (activity == IS_IN_C) {
    (void)call_haskell(0);
  }
  is_started = 0;
  release_memory();
  return finish_program(last_status);
}
#endif
