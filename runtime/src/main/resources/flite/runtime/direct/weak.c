/*
 * The direct machine: objects that learn when another has died, for the sake of finalisers.
 *
 * A watcher is three cells: the next older watcher, and then its subject, which it hides from the
 * collector as a raw word. After a collection that word has the subject's new address, or 0.
 */

enum { NEXT_WATCHER, RAW_MARK, SUBJECT };

SHARED Word watchers;

/* The subject is younger than all earlier ones. */
static ALWAYS_INLINE Word prim_watch(Word *watcher, const Word *subject) {
  write_cell(&watcher[NEXT_WATCHER], watchers);
  watcher[RAW_MARK] = RAW(1);
  watcher[SUBJECT] = TAGGED(subject - 1, TAG_BOXED);
  watchers = TAGGED(watcher - 1, TAG_BOXED);
  return 0;
}

#define prim_is_alive(watcher) INT((watcher)[SUBJECT] != 0)
