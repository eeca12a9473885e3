/*
 * Overrides two stubs of the runtime's noenvironment.c, so that a program on a board finds
 * ARGUMENT_TEXTS: its name, and then its arguments. BoardArguments.java puts this after them.
 */

#undef prim_find_argument
#undef prim_take_byte

/* Volatile, so that the C compiler cannot take them for constants either. */
static const char *const volatile argument_texts[] = {ARGUMENT_TEXTS};
static const char *found_text = "";

static MAYBE_UNUSED Word prim_find_argument(Word number) {
  Word index = (Word)INT_VALUE(number);
  if (index >= sizeof argument_texts / sizeof *argument_texts) {
    return INT(-1);
  }
  found_text = argument_texts[index];
  return INT(0);
}

static MAYBE_UNUSED Word prim_take_byte(void) {
  return INT(*found_text != '\0' ? (unsigned char)*found_text++ : -1);
}
