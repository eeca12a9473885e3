/*
 * The arguments, variables, path and time of a Haskell program. A primitive finds a text, which
 * prim_take_byte then gives.
 */

#include <time.h>

#define prim_cpu_time() ((double)clock() / CLOCKS_PER_SEC)

/* "flite run" sets this and MARK_VARIABLE, and the program does not see them. */
#define NAME_VARIABLE "FLITE_PROGRAM_NAME"

#if HAS_POSIX
extern char **environ;
#define ALL_VARIABLES environ
#else
#define ALL_VARIABLES NULL
#endif

SHARED const char *found_text = "";

static MAYBE_UNUSED Word prim_take_byte(void) {
  return INT(*found_text != '\0' ? (unsigned char)*found_text++ : -1);
}

static const char *path_as_called(void) {
  return argument_count > 0 ? argument_texts[0] : "";
}

static const char *program_name(void) {
  const char *name = getenv(NAME_VARIABLE);
  const char *slash = strrchr(path_as_called(), '/');
  return name != NULL ? name : slash != NULL ? slash + 1 : path_as_called();
}

static MAYBE_UNUSED Word prim_find_argument(Word number) {
  SignedWord index = INT_VALUE(number);
  if (index != 0 && (index < 0 || index >= argument_count)) {
    return INT(-1);
  }
  found_text = index == 0 ? program_name() : argument_texts[index];
  return INT(0);
}

static int has_name(const char *variable, const char *name) {
  return strncmp(variable, name, strlen(name)) == 0 && variable[strlen(name)] == '=';
}

static MAYBE_UNUSED Word prim_find_variable(Word number) {
  SignedWord index = INT_VALUE(number);
  for (char **next = ALL_VARIABLES; next != NULL && *next != NULL; next++) {
    if (!has_name(*next, NAME_VARIABLE) && !has_name(*next, MARK_VARIABLE) && index-- == 0) {
      found_text = *next;
      return INT(0);
    }
  }
  return INT(-1);
}

SHARED char own_path[4096];

static MAYBE_UNUSED Word prim_find_executable(void) {
  found_text = path_as_called();
#ifdef __linux__
  ssize_t length = readlink("/proc/self/exe", own_path, sizeof own_path - 1);
  if (length > 0) {
    own_path[length] = '\0';
    found_text = own_path;
  }
#endif
  return INT(0);
}
