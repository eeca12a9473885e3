  /* ---- The interpreter. ---- */

#if FLITE_COMPUTED_GOTO
  static const void *const labels[] = {GROUP_CODES(LABEL_ADDRESS)};
  static const void *const handler_of[] = {OPCODES(LABEL_ADDRESS)};
  const void *const *handlers = handler_of, *handler_now;
  PIN(handlers);
#else
#define LABEL_NUMBER(name) name,
  enum { HANDLERS(LABEL_NUMBER) HANDLER_COUNT };
  static const uint16_t handler_of[] = {OPCODES(LABEL_NUMBER)};
#endif
  const uint32_t *heads = head_of;
  const uint8_t *ip = bytecode;
  size_t head = 0; /* the instruction's first operand, or its first two */
  size_t count = 0;
  Word *result = arg;
  PIN(heads);
#if TYPED
  Word integer = 0;
  double real = 0;
#endif

dispatch:
  head = (size_t)place_of[next - FIRST_CODE];
go_to_place: /* The first places are labels. At any other, a closure or a thunk fills the slots. */
  if (head < COMPILED_CODES) {
#if FLITE_COMPUTED_GOTO
    handler_now = labels[head];
    goto go_to_handler;
#else
    switch (next) { GROUP_CODES(LABEL_CASE) }
#endif
  } else {
    Word *from = BOXED(node), *to = arg;
    if (next < FIRST_CONSTANT) {
      to += ARITY(next);
    } else {
      from = THUNK(node);
      *from = CODE(black_hole);
    }
    count = size_of[next] - 1u;
    if (count != 0) {
      do {
        *to++ = *++from;
      } while (--count != 0);
    }
  }
start_routine:
  ip = bytecode + (head - COMPILED_CODES);

next_instruction: /* An opcode stands for a handler and a head, to which that may add bytes. */
  head = heads[*ip];
#if FLITE_COMPUTED_GOTO
  handler_now = handlers[*ip++];
go_to_handler: /* GCC merges all such jumps for size, and would put the one that is left elsewhere. */
  GOTO_ADDRESS(handler_now);
#else
  switch (handler_of[*ip++]) { HANDLERS(LABEL_CASE) }
#endif

  /* Not every program needs these, and C compilers warn of a label that is not used. */
  goto call;
  goto go;
  goto apply;
  goto fill;
  goto fill_and_return;
  goto evaluate_slot;
  goto wait_for_room;
  goto skip_frame;

apply: /* node is the function, and count arguments follow */
  next = resume_apply;
  saved.argc = count;
  if (IS_BOXED(node) && count < MANY && LACKS_EXACTLY(BOXED(node)[0], count)) {
    next = HEADER_NUMBER(BOXED(node)[0]);
  }
  goto pass_arguments;

call: /* head is the function's entry, and count arguments follow */
  next = head;
  node = 0;
pass_arguments: /* Each is read before any is written. Beyond the third they wait above the stack. */
  {
    Word first = arg[ip[0]];
    if (count > 1) {
      Word second = arg[ip[1]];
      if (count > 2) {
        Word third = arg[ip[2]];
        if (count > 3) {
          size_t i = 3;
          do {
            sp[i] = arg[ip[i]];
          } while (++i != count);
          do {
            arg[i - 1] = sp[i - 1];
          } while (--i != 3);
        }
        arg[2] = third;
      }
      arg[1] = second;
    }
    arg[0] = first;
  }
  if (HEAP_FULL || STACK_FULL) goto room_then_call;
  head = (size_t)place_of[next - FIRST_CODE];
  if (node == 0 && head >= COMPILED_CODES) goto start_routine;
  goto go_to_place;

go: /* head is the function's entry, and the arguments are in their slots */
  next = head;
  head = (size_t)place_of[next - FIRST_CODE];
  if (!HEAP_FULL && head >= COMPILED_CODES) goto start_routine;
  node = 0;
  if (!HEAP_FULL) goto go_to_place;
  count = ARITY(next);
room_then_call:
  saved.argc = count;
  goto room;

fill: /* head is the number of the object in node, which has only its first word */
  FILL();
  *result = node;
  goto next_instruction;

fill_and_return:
  node = TAGGED(hp, TAG_BOXED);
  FILL();
  goto return_node;
return_node:
  if (HEAP_FULL) goto room_then_return;
  RETURN_TO(sp[0]);

evaluate_slot: /* head is the slot, which is also the byte before the mask that follows */
  node = arg[head];
  if (IS_THUNK(node)) {
    if (IS_THUNK(THUNK(node)[0])) {
      Word resumption = RESUMPTION_AT(ip, 1);
      FOR_EACH_SLOT(ip, PUSH_SLOT);
      *++sp = node;
      *++sp = resumption;
      if (HEAP_FULL) goto room_then_enter;
      goto check_and_enter;
    }
    arg[head] = node = THUNK(node)[0];
  }
  SKIP_MASK();
  goto next_instruction;

wait_for_room:
  PUSH_FRAME(0);
  node = 0;
  goto room_then_return;
skip_frame:
  ip++;
  SKIP_MASK();
  goto next_instruction;

resume_bytecode: /* node is for the top frame, which a resumption heads */
  {
    const uint8_t *mask = ip = bytecode + HEADER_NUMBER(sp[0]);
    const Word *from;
    if (IS_UPDATING(sp[0])) {
      UPDATE();
      sp--;
    }
    arg[ip[-1]] = node;
    do {
      sp -= bits_set[*mask & 127];
    } while (UNLIKELY(HAS_MORE(*mask++)));
    from = sp--;
    FOR_EACH_SLOT(ip, POP_SLOT);
    goto next_instruction;
  }

#if TYPED
  goto give_integer;
  goto give_real;
give_integer:
  if (UNLIKELY(FAILS_TO_TAG(*result, integer))) BOX_WIDE(*result, integer);
  goto next_instruction;
give_real:
  BOX_REAL(*result, real);
  goto next_instruction;
#endif
