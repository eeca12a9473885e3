  /* ---- The interpreter. ---- */

  const uint8_t *ip = bytecode, *instructions = instruction_of;
  const Head *heads = head_of;
  size_t head = 0; /* the instruction's first operand, or its first two */
  Word *result = arg;
  PIN(instructions);
  PIN(heads);
#if FLITE_COMPUTED_GOTO
  static const void *const labels[] = {INSTRUCTIONS(LABEL_ADDRESS) GROUP_CODES(LABEL_ADDRESS)};
  const void *const *handlers = labels;
  PIN(handlers);
#endif
#if TYPED
  Word integer = 0;
  double real = 0;
#endif

dispatch: /* The first places are labels. At any other, a closure or a thunk fills the slots. */
  head = (size_t)place_of[next - FIRST_CODE];
  if (head < COMPILED_CODES) {
#if FLITE_COMPUTED_GOTO
    GOTO_ADDRESS(handlers[INSTRUCTION_COUNT + head]);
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
    for (size_t words = size_of[next]; --words != 0;) *to++ = *++from;
  }
start_routine:
  ip = bytecode + (head - COMPILED_CODES);

next_instruction: /* An opcode stands for an instruction and its head, to which bytes may add. */
  {
    size_t opcode = *ip++;
    head = (size_t)heads[opcode];
    if (opcode >= FIRST_WITH_BYTE) {
      head += *ip++;
      if (UNLIKELY(opcode >= FIRST_WITH_TWO_BYTES)) head += (size_t)*ip++ << 8;
    }
#if FLITE_COMPUTED_GOTO
    GOTO_ADDRESS(handlers[instructions[opcode]]);
#else
    switch (instructions[opcode]) { INSTRUCTIONS(LABEL_CASE) }
#endif
  }

  /* Not every program needs these, and C compilers warn of a label that is not used. */
  goto call;
  goto apply;
  goto fill;
  goto fill_and_return;
  goto evaluate_slot;
  goto wait_for_room;
  goto skip_frame;

call: /* head is the function's entry, and its arguments follow */
  {
    size_t count = ARITY(head);
    for (size_t i = 0; i < count; i++) sp[i + 1] = arg[ip[i]];
    for (size_t i = 0; i < count; i++) arg[i] = sp[i + 1];
    goto go_to_function;
  }
go_to_function:
  next = head;
  head = (size_t)place_of[next - FIRST_CODE];
  if (!HEAP_FULL && !STACK_FULL && head >= COMPILED_CODES) goto start_routine;
  PREPARE_CALL(next + 0, ARITY(next));
  if (HEAP_FULL || STACK_FULL) goto room;
  goto dispatch;

apply: /* node is the function, and saved.argc arguments follow */
  {
    size_t count = saved.argc;
    for (size_t i = 0; i < count; i++) sp[i + 1] = arg[ip[i]];
    for (size_t i = 0; i < count; i++) arg[i] = sp[i + 1];
    if (HEAP_FULL || STACK_FULL) goto room_then_apply;
    if (IS_BOXED(node) && count < MANY && LACKS_EXACTLY(BOXED(node)[0], count)) {
      JUMP_TO_NUMBER(HEADER_NUMBER(BOXED(node)[0]));
    }
    goto resume_apply;
  }

fill: /* head is the number of the object in node, which has only its first word */
  for (const Word *end = hp + size_of[head]; ++hp != end;) *hp = arg[*ip++];
  *result = node;
  goto next_instruction;

fill_and_return:
  node = TAGGED(hp, TAG_BOXED);
  for (const Word *end = hp + size_of[head]; ++hp != end;) *hp = arg[*ip++];
  goto return_node;
return_node:
  if (HEAP_FULL) goto room_then_return;
  RETURN_TO(sp[0]);

evaluate_slot: /* head is the slot, which is also the byte before the mask that follows */
  node = arg[head];
  if (IS_THUNK(node)) {
    if (IS_THUNK(THUNK(node)[0])) {
      Word resumption = RESUMPTION_AT(ip, 1);
      FOR_EACH_SLOT(ip, *++sp = *slot)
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
      sp -= bits_set[*mask & 15] + bits_set[*mask >> 4 & 7];
    } while (UNLIKELY(*mask++ >= 128));
    from = sp--;
    FOR_EACH_SLOT(ip, *slot = *from++)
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
