  /* ---- The jump to the code whose number is in next. ---- */

#if !FLITE_COMPUTED_GOTO
dispatch:
  switch (next) { MACHINE_CODES(LABEL_CASE) GROUP_CODES(LABEL_CASE) }
#elif IN_SEVERAL_UNITS && GROUPS <= MOST_GROUPS_WITH_OFFSETS
  static const int32_t offsets[NUMBERS] = {MACHINE_CODES(LABEL_OFFSET) GROUP_CODES(LABEL_OFFSET)};
dispatch:
  GOTO_ADDRESS(&&elsewhere + offsets[next]);
elsewhere:
#else
  static const void *const labels[] = {GROUP_CODES(LABEL_ADDRESS)};
  Word label_base = (Word)labels - CODE(FIRST_CODE) * (sizeof(void *) / 4);
  PIN(label_base);
dispatch:
#if GROUPS == 1
  JUMP_TO_NUMBER(next);
#else
  JUMP_BY_PLACE(next);
elsewhere:
  if (place_of[next] >> PLACE_BITS == 0) {
    static const void *const machine_labels[] = {MACHINE_CODES(LABEL_ADDRESS)};
    GOTO_ADDRESS(machine_labels[place_of[next]]);
  }
#endif
#endif
#if IN_SEVERAL_UNITS && defined(__OPTIMIZE__)
  if (LIKELY(hops > 0)) return GROUP_OF(next)(hp, sp, node, next, hops - 1);
#endif
  SAVE_REGISTERS();
  return STATUS_ELSEWHERE;
