/*
 * The direct machine: the stack, as the collector sees it.
 *
 * A deep stack is not scanned again and again. Its bottom is "settled" once that holds nothing young,
 * and the code word on top of that part gives way to a barrier. A return to the barrier lowers it.
 */

#if GENERATIONS || RAW_FRAMES
/* Returns whether the word is young afterwards. */
static ALWAYS_INLINE int trace_in_frame(Word *slot) {
  if (IS_POINTER(*slot) && (IN_FROM_SPACE(*slot) || ((CONSTANTS || MARKS_LARGE) && IS_BOXED(*slot)))) {
    trace_slots(slot, slot + 1);
  }
  return POINTS_TO_YOUNG(*slot);
}

/* Takes the code word of a frame, and returns that of the frame below. */
static ALWAYS_INLINE Word *trace_frame(Word *code, int *holds_young) {
  Word *word = code - 1;
  if (IS_INTERPRETED(*code)) {
    KEEP_CONSTANTS_IF_RESUMPTION(*code);
  } else {
    KEEP_CONSTANTS_OF(CODE_NUMBER(*code));
  }
  if (GENERATIONS && IS_UPDATING(*code)) {
    *holds_young |= trace_in_frame(word);
    if (IS_THUNK(*word)) {
      WILL_UPDATE(*word);
    }
    word--;
  }
#if RAW_FRAMES
  if (MAY_HAVE_RAW_SLOTS(*code)) {
    for (size_t i = raw_slots_of[CODE_NUMBER(*code) - FIRST_RETURN]; raw_slots[i] != 0; i++, word--) {
      for (; word > code - raw_slots[i]; word--) {
        *holds_young |= trace_in_frame(word);
      }
    }
  }
#endif
  for (; !HEADS_FRAME(*word); word--) {
    *holds_young |= trace_in_frame(word);
  }
  return word;
}
#endif

#if GENERATIONS
/* How far below the top of the stack a barrier is put. */
#ifdef FLITE_GC_STRESS
enum { BARRIER_GAP = 8 };
#else
enum { BARRIER_GAP = 1024 };
#endif

static Word behind_barrier;

static void move_barrier(const Word *code) {
  if (settled != 0) {
    saved.stack[settled] = behind_barrier;
  }
  settled = (size_t)(code - saved.stack);
  if (settled != 0) {
    behind_barrier = saved.stack[settled];
    saved.stack[settled] = CODE(barrier);
  }
}

static void trace_stack(int is_whole) {
  Word *code = saved.sp;
  Word *clean = code;
  if (is_whole) {
    move_barrier(saved.stack);
  }
  for (const Word *bottom = saved.stack + settled; code > bottom;) {
    int holds_young = 0;
    code = trace_frame(code, &holds_young);
    clean = holds_young || saved.sp - clean < BARRIER_GAP ? code : clean;
  }
  if (!is_whole) {
    move_barrier(clean);
  }
}

/* Nothing moves, but the thunks that the frames on the way will update are remembered. */
static void lower_barrier(void) {
  Word *code = saved.sp;
  int holds_young = 0;
  move_barrier(saved.stack);
  from_bytes = 0;
  while (code > saved.stack && saved.sp - code < BARRIER_GAP) {
    code = trace_frame(code, &holds_young);
  }
  move_barrier(code);
}
#else
static void trace_stack(int is_whole) {
  (void)is_whole;
#if RAW_FRAMES
  int holds_young = 0;
  for (Word *code = saved.sp; code > saved.stack;) {
    code = trace_frame(code, &holds_young);
  }
#else
  trace_slots(saved.stack, saved.sp + 1);
#endif
}
#endif

#if CATCHES
/* Returns the code word of the frame below one, which has this code unless a barrier stands there. */
static Word *frame_with(Word *top, Word code) {
  Word *word = top - 1;
#if RAW_FRAMES
  if (MAY_HAVE_RAW_SLOTS(code)) {
    for (size_t i = raw_slots_of[CODE_NUMBER(code) - FIRST_RETURN]; raw_slots[i] != 0; i++) {
      word = top - raw_slots[i] - 1;
    }
  }
#else
  (void)code;
#endif
  while (!HEADS_FRAME(*word)) {
    word--;
  }
  return word;
}

#define frame_below(top) frame_with(top, *(top))
#endif
