  /* ---- The machine's own code, of which each group has a copy. ---- */

  /* Not every program needs these, and C compilers warn of a label that is not used. */
  goto room_then_return;
  goto room_then_evaluate;
  goto check_and_enter;
  goto unmatched;
  goto not_an_integer;
  goto not_a_constructor;
  goto faulted;

barrier:
room_then_return:
  next = resume_return;
  goto room_for_node;
room_then_evaluate:
  next = resume_evaluate;
  goto room_for_node;
room_then_enter:
  next = resume_enter;
room_for_node:
  saved.argc = 0;
  goto room;
room_then_apply:
  next = resume_apply;
room: /* node and the first saved.argc of arg are live, and next says where to go on */
  SAVE_REGISTERS();
  goto make_room;
make_room:
  status = make_room();
  if (status != STATUS_OK) return status;
  hp = saved.hp;
  heap_mark = saved.heap_mark;
  sp = saved.sp;
  stack_mark = saved.stack_mark;
  node = saved.node;
  next = saved.next;
  goto dispatch;

resume_evaluate:
  if (IS_THUNK(node)) goto force;
resume_return:
  RETURN_TO(sp[0]);

resume_enter:
  /* A selector may have become its field, and an old thunk stays even when it has a value. */
  if (GENERATIONS && IS_THUNK(node) && !IS_THUNK(THUNK(node)[0])) node = THUNK(node)[0];
  if (!IS_THUNK(node)) {
    /* The collector has found the value, which leaves the frame nothing to update. */
    sp[-1] = TAGGED(arg, TAG_THUNK);
    RETURN();
  }
check_and_enter:
  if (STACK_FULL) goto room_then_enter;
  JUMP(THUNK(node)[0]);

force: /* node is a thunk in tail position */
  {
    Word code = THUNK(node)[0];
    if (!IS_THUNK(code)) {
      node = code;
      RETURN();
    }
    if (UNLIKELY(HAS_NO_CODE(code))) JUMP(code);
    if (IS_UPDATING(sp[0])) {
      /* The thunk that waits in the top frame will have the same value, so one frame will do. */
      THUNK(sp[-1])[0] = CODE(indirection);
      THUNK(sp[-1])[1] = node;
      sp[-1] = node;
      JUMP(code);
    }
    sp[1] = node;
    sp[2] = CODE(update);
    sp += 2;
    ENTER();
  }

update:
  UPDATE();
  sp -= 2;
  RETURN();

old_thunk:
#if GENERATIONS
  remember(THUNK(node));
  THUNK(node)[0] = THUNK(node)[-1];
  JUMP(THUNK(node)[0]);
#endif

indirection:
  node = end_of_indirections(node);
  if (!IS_THUNK(node)) RETURN();
#if CATCHES
  JUMP(THUNK(node)[0]);
black_hole:
#if HAS_TASKS
  RUN_ERRAND(TO_AWAIT_THUNK);

retry: /* a thunk that another task was evaluating, and in node whether to wait for it is in vain */
  if (node != 0 || saved.thrown != 0) FAIL(INFINITE_LOOP);
  node = sp[-1];
  sp -= 2;
  goto resume_evaluate;

task_floor:
  RUN_ERRAND(TO_RESTORE);
#else
  SAVE_REGISTERS();
  status = unwind(INFINITE_LOOP, 1);
  goto unwound;
#endif

thrown: /* a thunk whose evaluation has failed before, and why */
  saved.thrown = THUNK(node)[1];
  FAIL(message_origin);

handler:
  node = CON(c2_Nil);
  sp--;
  RETURN();
#else
thrown:
handler:
black_hole:
  FAIL(INFINITE_LOOP);
#endif

unpack: /* a thunk for part of a packed table: where it starts, and where it ends */
#if PACKED_TABLES
  {
    Word at = THUNK(node)[1];
    Word end = THUNK(node)[2];
    hp[0] = SMALL(packed[SMALL_VALUE(at)]);
    hp[1] = at + SMALL(1) == end ? CON(c2_Nil) : TAGGED(hp + 2, TAG_THUNK);
    hp[2] = CODE(unpack);
    hp[3] = at + SMALL(1);
    hp[4] = end;
    node = TAGGED(hp, TAG_CONS);
    hp += 2 + size_of[unpack];
    if (HEAP_FULL) goto room_then_return;
    RETURN();
  }
#endif

apply_frame: /* arguments that waited for their function, the first on top, under their count */
#if UNKNOWN_CALLS
  if (!IS_SMALL && sp[-1] == SMALL(1)) {
    arg[0] = sp[-2];
    sp -= 3;
    APPLY(1);
  }
  saved.argc = (size_t)SMALL_VALUE(sp[-1]);
  sp -= 2;
  for (size_t i = 0; i < saved.argc; i++) arg[i] = *sp--;
#endif

resume_apply: /* the general case of APPLY */
#if UNKNOWN_CALLS
  {
    size_t count = saved.argc;
    size_t taken = 0;
    if (IS_THUNK(node) && !IS_THUNK(THUNK(node)[0])) node = THUNK(node)[0];
    if (!IS_SMALL && IS_BOXED(node) && count < MANY) {
      if (LACKS_EXACTLY(BOXED(node)[0], count)) JUMP_TO_NUMBER(HEADER_NUMBER(BOXED(node)[0]));
      if (count == 2 && LACKS_EXACTLY(BOXED(node)[0], 1)) {
        sp[1] = arg[AT_MOST(1, MOST_ARGUMENTS - 1)]; /* in bounds even where this is dead code */
        sp[2] = SMALL(1);
        sp[3] = CODE(apply_frame);
        sp += 3;
        saved.argc = 1;
        if (STACK_FULL) goto room_then_apply;
        JUMP_TO_NUMBER(HEADER_NUMBER(BOXED(node)[0]));
      }
    }
    if (!IS_THUNK(node)) {
      Word closure = node;
      size_t held = 0;
      if (!TYPED && (!IS_BOXED(node) || LACKS_EXACTLY(BOXED(node)[0], 0))) goto not_a_function;
      for (; HEADER_NUMBER(BOXED(closure)[0]) == partial; held++) closure = BOXED(closure)[1];
      taken = lacks[HEADER_NUMBER(BOXED(closure)[0]) - FIRST_ENTRY] - held;
      if (count < taken) {
        for (size_t i = 0; i < count; i++, hp += size_of[partial]) {
          hp[0] = HEADER(partial, IS_SMALL || taken + held >= MANY ? MANY : taken - i - 1);
          hp[1] = node;
          hp[2] = arg[i];
          node = TAGGED(hp, TAG_BOXED);
        }
        if (HEAP_FULL) goto room_then_return;
        RETURN();
      }
      if (count == taken) {
        for (; held > 0 && count > 0; count--) arg[held + count - 1] = arg[count - 1];
        for (; held > 0; node = BOXED(node)[1]) arg[--held] = BOXED(node)[2];
        JUMP_TO_NUMBER(HEADER_NUMBER(BOXED(node)[0]));
      }
    }
    for (size_t i = count; i > taken; i--) *++sp = arg[i - 1];
    *++sp = SMALL(count - taken);
    *++sp = CODE(apply_frame);
    saved.argc = taken;
    if (taken == 0) {
      if (STACK_FULL) goto room_then_evaluate;
      goto force;
    }
    if (STACK_FULL) goto room_then_apply;
    goto resume_apply;
  }
#else
  goto not_a_function;
  goto room_then_apply;
#endif

partial: /* a closure and one argument for it, which goes in before the others */
#if UNKNOWN_CALLS && !IS_SMALL
  if (LACKS(BOXED(node)[0]) == MANY) {
    Word closure = node;
    for (saved.argc = 0; HEADER_NUMBER(BOXED(closure)[0]) == partial; saved.argc--) {
      closure = BOXED(closure)[1];
    }
    saved.argc += lacks[HEADER_NUMBER(BOXED(closure)[0]) - FIRST_ENTRY];
    goto resume_apply;
  } else {
    Word moving = BOXED(node)[2];
    for (size_t i = 0; i <= LACKS(BOXED(node)[0]); i++) {
      Word displaced = arg[i];
      arg[i] = moving;
      moving = displaced;
    }
    node = BOXED(node)[1];
    JUMP_TO_NUMBER(HEADER_NUMBER(BOXED(node)[0]));
  }
#endif

stop:
  if (IS_INT(node)) leave_result(node);
  saved.hp = hp;
  return STATUS_OK;

not_an_integer:
  message = AN_INTEGER;
  goto wrong_kind;
not_a_function:
  message = A_FUNCTION;
  goto wrong_kind;
unmatched: /* no alternative takes node, and message says so */
  if (IS_CONSTRUCTOR(node)) goto failed;
not_a_constructor:
  message = A_CONSTRUCTOR;
wrong_kind:
  saved.hp = hp;
  return fault_kind(message, node);
#if CATCHES
faulted:
  message = native_fault;
  has_faulted = 0;
failed:
  SAVE_REGISTERS();
  status = unwind(message, 0);
  goto unwound;
unwound:
  if (status != STATUS_OK) return status;
  saved.next = resume_return;
  goto make_room;
#else
failed:
  saved.hp = hp;
  return fault(message);
faulted: /* a native function has reported the fault */
  saved.hp = hp;
  return STATUS_FAULT;
#endif

  /* ---- The program. ---- */
