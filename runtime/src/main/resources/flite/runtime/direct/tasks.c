/*
 * The direct machine: tasks. The library's scheduler resumes one, which runs until it suspends itself.
 *
 *   the scheduler's frames | holder, task_floor | the top frames of the running task
 *
 * A task that waits has its frames in the heap, as a chain of small pieces that starts in its holder.
 * To resume it is to bring back one piece, and a return to the floor brings back the next. So a switch
 * takes a short time, however deep the task's stack is.
 *
 * A piece is cells: the next piece, and then some frames from the top down. Before each raw word
 * stands a header that says so, and so the collector needs no map.
 */

static size_t floor_depth;

#define FLOOR (saved.stack + floor_depth)
#define HOLDER CONTENTS(FLOOR[-1])

static Word *save_frame(Word *to, const Word *code, const Word *below) {
#if RAW_FRAMES
  size_t next_raw = MAY_HAVE_RAW_SLOTS(*code) ? raw_slots_of[CODE_NUMBER(*code) - FIRST_RETURN] : 0;
#endif
  for (const Word *word = code; word > below; word--) {
#if RAW_FRAMES
    if (word != code && word == code - raw_slots[next_raw]) {
      *to++ = RAW(1);
      next_raw++;
    }
#endif
    *to++ = *word;
  }
  return to;
}

/* Leaves just the floor, which returns to the scheduler. */
static int save_frames(void) {
  size_t depth = (size_t)(saved.sp - FLOOR);
  size_t most_words = (1 + RAW_FRAMES) * depth + 2 * (depth / PIECE_WORDS + 1);
  Word first, *link = &first;
  if (saved.hp > saved.heap_mark || most_words > (size_t)(saved.heap_mark - saved.hp)) {
    int status;
    saved.wanted = most_words;
    status = collect_heap();
    if (status != STATUS_OK) {
      return status;
    }
  }
#if GENERATIONS
  int had_barrier = settled >= floor_depth;
  if (had_barrier) {
    move_barrier(saved.stack);
  }
#endif
  while (saved.sp > FLOOR) {
    const Word *top = saved.sp;
    Word *piece = saved.hp;
    *link = TAGGED(piece, TAG_BOXED);
    link = piece + 1;
    for (saved.hp += 2; saved.sp > FLOOR && top - saved.sp < PIECE_WORDS;) {
      Word *below = frame_below(saved.sp);
      saved.hp = save_frame(saved.hp, saved.sp, below);
      saved.sp = below;
    }
    piece[0] = CELLS(saved.hp - piece - 1);
  }
  *link = HOLDER[0];
  write_cell(HOLDER, first);
  saved.sp -= 2;
  saved.node = 0;
#if GENERATIONS
  if (had_barrier) {
    lower_barrier();
  }
#endif
  return STATUS_OK;
}

/* With the floor on top, brings back a piece. If there is none the task has ended, and the floor goes. */
static int restore_frames(void) {
  const Word *piece, *end;
  Word *slot;
  if (HOLDER[0] == 0) {
    saved.sp -= 2;
    saved.node = 0;
    return STATUS_OK;
  }
  piece = BOXED(HOLDER[0]);
  end = piece + 1 + HEADER_NUMBER(piece[0]);
  size_t words = 0;
  for (const Word *word = piece + 2; word < end; word += 1 + RAW_WORDS_AFTER(*word)) {
    words++;
  }
  int status = open_stack(words);
  if (status != STATUS_OK) {
    return status;
  }
  piece = BOXED(HOLDER[0]); /* which may have moved */
  end = piece + 1 + HEADER_NUMBER(piece[0]);
  slot = saved.sp += words;
  for (const Word *word = piece + 2; word < end; word++) {
    if (RAW_WORDS_AFTER(*word)) {
      word++;
    } else if (GENERATIONS && HEADS_FRAME(*word) && IS_UPDATING(*word)) {
      WILL_UPDATE(word[1]);
    }
    *slot-- = *word;
  }
  write_cell(HOLDER, piece[1]);
  return STATUS_OK;
}

/* Whether the task waits for a thunk that another is still evaluating. */
CENTRAL Word prim_is_stuck(const Word *holder) {
  Word thunk = IS_BOXED(holder[0]) && BOXED(holder[0])[2] == CODE(retry) ? BOXED(holder[0])[3] : 0;
  while (IS_THUNK(thunk) && THUNK(thunk)[0] == CODE(indirection)) {
    thunk = THUNK(thunk)[1];
  }
  return INT(IS_THUNK(thunk) && THUNK(thunk)[0] == CODE(black_hole));
}

/* Takes a holder in node. That of a new task has the thunk to evaluate. */
static int resume_task(void) {
  Word *holder = CONTENTS(saved.node);
  saved.sp[1] = saved.node;
  saved.sp[2] = CODE(task_floor);
  saved.sp += 2;
  floor_depth = STACK_DEPTH - 1;
  if (IS_THUNK(holder[0])) {
    saved.node = holder[0];
    saved.next = resume_evaluate;
    holder[0] = 0;
    return STATUS_OK;
  }
  saved.node = SMALL(prim_is_stuck(holder) != 0);
  return restore_frames();
}

static int is_evaluating(Word thunk) {
  Word *code = saved.sp;
#if GENERATIONS
#define OWN_CODE(code) (*(code) == CODE(barrier) ? behind_barrier : *(code))
#else
#define OWN_CODE(code) (*(code))
#endif
  for (; code > FLOOR; code = frame_with(code, OWN_CODE(code))) {
    if (IS_UPDATING(OWN_CODE(code)) && code[-1] == thunk) {
      return 1;
    }
  }
  for (Word piece = HOLDER[0]; piece != 0; piece = BOXED(piece)[1]) {
    const Word *end = CONTENTS(piece) + HEADER_NUMBER(BOXED(piece)[0]);
    for (const Word *word = BOXED(piece) + 2; word < end; word += 1 + RAW_WORDS_AFTER(*word)) {
      if (HEADS_FRAME(*word) && IS_UPDATING(*word) && word[1] == thunk) {
        return 1;
      }
    }
  }
  return 0;
}

/* The task has come to the black hole in node. Unless that is its own, it waits to try again. */
static int await_thunk(void) {
  if (IS_UPDATING(saved.sp[0]) &&
      (saved.sp[-1] == saved.node || THUNK(saved.sp[-1])[0] != CODE(black_hole))) {
    /* The top frame was pushed to update it, which is for its owner to do. */
    saved.sp[-1] = TAGGED(saved.hp, TAG_THUNK);
    *saved.hp++ = CODE(black_hole);
    *saved.hp++ = 0;
  }
  int is_own = is_evaluating(saved.node);
  saved.sp[1] = saved.node;
  saved.sp[2] = CODE(retry);
  saved.sp += 2;
  saved.node = SMALL(is_own);
  return is_own ? STATUS_OK : save_frames();
}

static int switch_tasks(int errand) {
  return errand == TO_SUSPEND       ? save_frames()
         : errand == TO_RESUME      ? resume_task()
         : errand == TO_AWAIT_THUNK ? await_thunk()
                                    : restore_frames();
}
