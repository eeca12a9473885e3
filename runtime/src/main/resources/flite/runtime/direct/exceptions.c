/*
 * The direct machine: exceptions.
 *
 * An attempt evaluates a thunk above a frame that holds only the code "handler". A fault takes off
 * the frames down to that one, and returns to the frame below it what went wrong: the value that was
 * thrown or, if none was, the fault's message as a small integer.
 *
 * Each thunk that was being evaluated has given up its variables, and cannot start again. So it gets
 * the code "thrown", which throws the same again.
 */

static ALWAYS_INLINE Word prim_throw(Word exception) {
#if CATCHES
  saved.thrown = exception;
#else
  (void)exception;
#endif
  return 0;
}

#if CATCHES
/* All messages are constant data, so the distance from this to any of them is small. */
SHARED const char message_origin[] = "";

#define MESSAGE_AS_WORD(message) SMALL((Word)(message) - (Word)message_origin)

#define MESSAGE_AT(distance) ((const char *)((Word)message_origin + (Word)(distance)))

static ALWAYS_INLINE Word prim_fault_byte(Word position) {
  return INT((unsigned char)*MESSAGE_AT(INT_VALUE(position)));
}

static ALWAYS_INLINE Word prim_report_fault(Word position) {
  (void)fault(MESSAGE_AT(INT_VALUE(position)));
  has_faulted = 0;
  return 0;
}

/* The fault that a native function has left for its caller to raise. */
SHARED const char *native_fault;
#endif

#if CATCHES && HAS_RUNTIME
static void mark_as_thrown(Word *thunk, Word exception) {
  thunk[0] = CODE(thrown);
  thunk[1] = 0;
  write_cell(thunk + 1, exception);
}

/*
 * After an infinite loop the thunks stay black holes, which fail in the same way, since the one that
 * closed the loop may be waiting below the handler too.
 */
CENTRAL NOINLINE int unwind(const char *message, int is_loop) {
  saved.node = saved.thrown != 0 ? saved.thrown : MESSAGE_AS_WORD(message);
  saved.thrown = 0;
  saved.argc = 0;
  for (; saved.sp != saved.stack; saved.sp = frame_below(saved.sp)) {
#if GENERATIONS
    if (*saved.sp == CODE(barrier)) {
      lower_barrier();
    }
#endif
#if HAS_TASKS
    if (*saved.sp == CODE(task_floor) && HOLDER[0] != 0) {
      int status = restore_frames();
      if (status != STATUS_OK) {
        return status;
      }
    }
#endif
    if (*saved.sp == CODE(handler)) {
      saved.sp--;
      console_take_back();
      return STATUS_OK;
    }
    if (IS_UPDATING(*saved.sp) && !is_loop) {
      mark_as_thrown(THUNK(saved.sp[-1]), saved.node);
    }
  }
  return fault(IS_INT(saved.node) ? MESSAGE_AT(SMALL_VALUE(saved.node)) : message);
}
#endif
