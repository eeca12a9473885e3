/*
 * Files, for a Haskell program that opens any. The interpreter's OperatingSystem is the twin of this
 * file, and the library's Base.System says what each number means.
 *
 * Files 0, 1 and 2 are the console. The library never uses a file that it has closed, or in a
 * direction for which it was not opened.
 */

#if HAS_POSIX
#include <fcntl.h>
#include <sys/stat.h>
#endif

enum {
  FAILED_MISSING = -2,
  FAILED_FORBIDDEN = -3,
  FAILED_LOCKED = -4,
  FAILED_DIRECTORY = -5,
  FAILED_NO_DIRECTORY = -6,
  FAILED_EXISTS = -7,
  FAILED_FULL = -8,
  FAILED_TOO_MANY = -9,
  FAILED_INVALID = -10,
  FAILED_UNSEEKABLE = -11,
  FAILED_OTHERWISE = -12
};
enum { MODE_READ, MODE_WRITE, MODE_APPEND, MODE_READ_WRITE, MODE_NEW_PRIVATE, MODE_NEW };
enum { FROM_START, FROM_HERE, FROM_END, STEP_BACK };
enum { FILE_LIMIT = 1024, FILE_NAME_LIMIT = 4096 };

typedef struct {
  FILE *stream;    /* NULL for the console, and if the number is free */
  uint32_t recent; /* the last four bytes read, the latest lowest */
  int unread;      /* how many of them are to be read again */
  int mode;
  int is_writing; /* stdio wants a seek whenever the direction changes */
} OpenFile;

SHARED OpenFile open_file[FILE_LIMIT];
SHARED char given_name[FILE_NAME_LIMIT];
SHARED size_t given_length;

/* ---- What differs between systems ---- */

#if HAS_POSIX
#define GET_FROM_STREAM getc_unlocked
#define PUT_TO_STREAM putc_unlocked

static COLD int last_failure(void) {
  switch (errno) {
  case ENOENT:
    return FAILED_MISSING;
  case EACCES:
  case EPERM:
  case EROFS:
    return FAILED_FORBIDDEN;
  case EISDIR:
    return FAILED_DIRECTORY;
  case ENOTDIR:
    return FAILED_NO_DIRECTORY;
  case EEXIST:
    return FAILED_EXISTS;
  case ENOSPC:
    return FAILED_FULL;
  case EMFILE:
  case ENFILE:
    return FAILED_TOO_MANY;
  case EINVAL:
  case ENAMETOOLONG:
    return FAILED_INVALID;
  case ESPIPE:
    return FAILED_UNSEEKABLE;
  default:
    return FAILED_OTHERWISE;
  }
}

/* Haskell lets a program have many readers of a file, or one writer. */
static int is_locked(const struct stat *wanted, int mode) {
  for (const OpenFile *file = open_file; file < open_file + FILE_LIMIT; file++) {
    struct stat other;
    if (file->stream != NULL && (mode != MODE_READ || file->mode != MODE_READ) &&
        fstat(fileno(file->stream), &other) == 0 && other.st_dev == wanted->st_dev &&
        other.st_ino == wanted->st_ino) {
      return 1;
    }
  }
  return 0;
}

/* A file is emptied only now, when it is known not to be locked. */
static int claim_descriptor(int descriptor, int mode) {
  struct stat status;
  if (fstat(descriptor, &status) != 0) {
    return last_failure();
  }
  if (!S_ISREG(status.st_mode)) {
    return S_ISDIR(status.st_mode) ? FAILED_DIRECTORY : 0;
  }
  if (is_locked(&status, mode)) {
    return FAILED_LOCKED;
  }
  return mode == MODE_WRITE && ftruncate(descriptor, 0) != 0 ? last_failure() : 0;
}

static int open_stream(FILE **stream, int mode) {
  enum { WRITES = O_CREAT | O_WRONLY, DOES_BOTH = O_CREAT | O_RDWR, IS_NEW = DOES_BOTH | O_EXCL };
  static const int flags[] = {O_RDONLY, WRITES, WRITES | O_APPEND, DOES_BOTH, IS_NEW, IS_NEW};
  static const char letters[][3] = {"r", "w", "a", "r+", "r+", "r+"};
  int failure;
  int descriptor = open(given_name, flags[mode] | O_NOCTTY, mode == MODE_NEW_PRIVATE ? 0600 : 0666);
  if (descriptor < 0) {
    return last_failure();
  }
  failure = claim_descriptor(descriptor, mode);
  if (failure == 0 && (*stream = fdopen(descriptor, letters[mode])) == NULL) {
    failure = last_failure();
  }
  if (failure != 0) {
    close(descriptor);
  }
  return failure;
}

static int resize_stream(FILE *stream, SignedWord size) {
  return ftruncate(fileno(stream), (off_t)size) == 0 ? 0 : last_failure();
}

static MAYBE_UNUSED Word prim_is_terminal(Word number) {
  FILE *stream = open_file[INT_VALUE(number)].stream;
  return INT(is_terminal(stream != NULL ? fileno(stream) : (int)INT_VALUE(number)));
}
#else
#define GET_FROM_STREAM getc
#define PUT_TO_STREAM putc

static int last_failure(void) {
  return FAILED_OTHERWISE;
}

/* Standard C can neither tell why a file does not open, nor whether two names are one file. */
static int open_stream(FILE **stream, int mode) {
  static const char letters[][4] = {"rb", "wb", "ab", "r+b", "r+b", "r+b"};
  *stream = fopen(given_name, letters[mode]);
  if (*stream != NULL && mode > MODE_READ_WRITE) {
    fclose(*stream);
    *stream = NULL;
    return FAILED_EXISTS;
  }
  if (*stream == NULL && mode >= MODE_READ_WRITE && (*stream = fopen(given_name, "ab")) != NULL) {
    *stream = freopen(given_name, "r+b", *stream);
  }
  return *stream != NULL ? 0 : mode == MODE_READ ? FAILED_MISSING : FAILED_FORBIDDEN;
}

static int resize_stream(FILE *stream, SignedWord size) {
  (void)stream;
  (void)size;
  return FAILED_OTHERWISE;
}

static MAYBE_UNUSED Word prim_is_terminal(Word number) {
  (void)number;
  return INT(0);
}
#endif

/* ---- Files ---- */

static MAYBE_UNUSED Word prim_give_byte(Word byte) {
  if (given_length < FILE_NAME_LIMIT) {
    given_name[given_length++] = (char)INT_VALUE(byte);
  }
  return 0;
}

static MAYBE_UNUSED Word prim_open(Word mode) {
  static const OpenFile unused;
  size_t length = given_length;
  int number = STANDARD_FILES, failure;
  given_length = 0;
  if (length == FILE_NAME_LIMIT || memchr(given_name, '\0', length) != NULL) {
    return INT(FAILED_INVALID);
  }
  given_name[length] = '\0';
  while (open_file[number].stream != NULL) {
    if (++number == FILE_LIMIT) {
      return INT(FAILED_TOO_MANY);
    }
  }
  open_file[number] = unused;
  open_file[number].mode = (int)INT_VALUE(mode);
  failure = open_stream(&open_file[number].stream, open_file[number].mode);
  return INT(failure != 0 ? failure : number);
}

static MAYBE_UNUSED Word prim_flush(Word number) {
  OpenFile *file = &open_file[INT_VALUE(number)];
  if (file->stream == NULL) {
    flush_standard_files();
    return INT(0);
  }
  return INT(file->is_writing && fflush(file->stream) != 0 ? last_failure() : 0);
}

static MAYBE_UNUSED Word prim_close(Word number) {
  FILE *stream = open_file[INT_VALUE(number)].stream;
  if (stream == NULL) {
    return prim_flush(number);
  }
  open_file[INT_VALUE(number)].stream = NULL;
  return INT(fclose(stream) != 0 ? last_failure() : 0);
}

/* Brings the stream to where the program believes it to be, ready for either direction. */
static NOINLINE int settle_file(OpenFile *file, int is_writing) {
  int unread = file->unread;
  if (file->is_writing && fflush(file->stream) != 0) {
    return last_failure();
  }
  file->is_writing = is_writing;
  if (fseek(file->stream, -unread, SEEK_CUR) == 0) {
    file->unread = 0;
  }
  return 0;
}

static int get_from_file(OpenFile *file) {
  int byte = file->is_writing ? settle_file(file, 0) : 0;
  if (byte == 0 && (byte = GET_FROM_STREAM(file->stream)) == EOF) {
    byte = ferror(file->stream) ? last_failure() : -1;
    clearerr(file->stream);
  }
  return byte;
}

static NOINLINE int put_to_file(OpenFile *file, unsigned char byte) {
  int failure = file->is_writing ? 0 : settle_file(file, 1);
  return failure == 0 && PUT_TO_STREAM(byte, file->stream) == EOF ? last_failure() : failure;
}

static NOINLINE int get_next_byte(OpenFile *file) {
  int byte;
  if (file->unread > 0) {
    return file->recent >> 8 * --file->unread & 0xff;
  }
  byte = file->stream == NULL ? console_get() : get_from_file(file);
  if (byte >= 0) {
    file->recent = file->recent << 8 | (uint32_t)byte;
  }
  return byte;
}

#define prim_has_input() INT(open_file[0].unread > 0 || console_has_input())

static ALWAYS_INLINE Word prim_get_byte(Word number) {
  return INT(get_next_byte(&open_file[INT_VALUE(number)]));
}

static ALWAYS_INLINE Word prim_put_byte(Word number, Word byte) {
  SignedWord file = INT_VALUE(number);
  if (file == 1) {
    put_output((unsigned char)INT_VALUE(byte));
  } else if (file == 2) {
    report_put((unsigned char)INT_VALUE(byte));
  } else {
    return INT(put_to_file(&open_file[file], (unsigned char)INT_VALUE(byte)));
  }
  return INT(0);
}

static MAYBE_UNUSED Word prim_seek(Word number, Word offset, Word origin) {
  static const int origins[] = {SEEK_SET, SEEK_CUR, SEEK_END};
  OpenFile *file = &open_file[INT_VALUE(number)];
  long position;
  int failure;
  if (INT_VALUE(origin) == STEP_BACK) {
    file->unread += (int)INT_VALUE(offset);
    return INT(0);
  }
  failure = file->stream == NULL ? FAILED_UNSEEKABLE : settle_file(file, 0);
  if (failure != 0) {
    return INT(failure);
  }
  if (fseek(file->stream, (long)INT_VALUE(offset), origins[INT_VALUE(origin)]) != 0 ||
      (position = ftell(file->stream)) < 0) {
    return INT(last_failure());
  }
  return INT(INT_VALUE(INT(position)) == position ? position : FAILED_INVALID);
}

/* The flush makes stdio forget what it has read ahead. */
static MAYBE_UNUSED Word prim_resize(Word number, Word size) {
  OpenFile *file = &open_file[INT_VALUE(number)];
  int failure = file->stream == NULL ? FAILED_INVALID : settle_file(file, 0);
  if (failure == 0 && fflush(file->stream) != 0) {
    failure = last_failure();
  }
  return INT(failure != 0 ? failure : resize_stream(file->stream, INT_VALUE(size)));
}

/* Gives the exit status. A run reports only one fault. */
static int close_files(int status) {
  for (OpenFile *file = open_file; file < open_file + FILE_LIMIT; file++) {
    if (file->stream != NULL && fclose(file->stream) != 0 && status != STATUS_FAULT &&
        status != STATUS_OUT_OF_MEMORY) {
      status = fault("cannot write to a file that the program left open");
    }
  }
  return status;
}
