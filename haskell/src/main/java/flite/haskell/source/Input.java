package flite.haskell.source;

import flite.frontend.source.SourceFile;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * What the expander has yet to read: the rest of each expansion under way, innermost first, and
 * then the rest of the file.
 */
final class Input {
  static final int END = -1;

  private static final class Expansion {
    final Fragment fragment;
    final String text;
    int at;

    Expansion(Fragment fragment) {
      this.fragment = fragment;
      this.text = fragment.text();
    }
  }

  private final SourceFile file;
  private final Deque<Expansion> expansions = new ArrayDeque<>();
  private int at;

  Input(SourceFile file, int start) {
    this.file = file;
    this.at = start;
  }

  /** Returns how far the file has been read. */
  int offset() {
    return at;
  }

  /** Counts an expansion until something after it is looked at, so that recursion shows. */
  int depth() {
    return expansions.size();
  }

  void push(Fragment fragment) {
    expansions.push(new Expansion(fragment));
  }

  /** Returns the next character, or {@link #END}. The methods that take text rely on this one. */
  int peek() {
    for (Expansion top; (top = expansions.peek()) != null; expansions.pop()) {
      if (top.at < top.text.length()) {
        return top.text.charAt(top.at);
      }
    }
    return at < file.text().length() ? file.text().charAt(at) : END;
  }

  /** Takes the character that was peeked at, and returns its offset in the file. */
  int take() {
    Expansion top = expansions.peek();
    return top == null ? at++ : top.fragment.offsetAt(top.at++);
  }

  /** Takes the name that starts with the character peeked at. It ends where its expansion does. */
  Fragment takeName() {
    Expansion top = expansions.peek();
    String text = top == null ? file.text() : top.text;
    int start = top == null ? at : top.at;
    Fragment name = new Fragment();
    for (int i = start, end = Line.endOfWord(text, start); i < end; i++) {
      name.add(text.charAt(i), take());
    }
    return name;
  }

  /** Takes a C comment if the character peeked at starts one. An expansion has none. */
  boolean skipComment() {
    int before = at;
    at = expansions.isEmpty() ? Line.afterComment(file, at) : at;
    return at > before;
  }

  /** Whether an opening parenthesis comes next, after any space. Takes nothing. */
  boolean isAtParenthesis(boolean crossesLines) {
    for (Expansion expansion : expansions) {
      for (int i = expansion.at; i < expansion.text.length(); i++) {
        if (!Line.isBlank(expansion.text.charAt(i))) {
          return expansion.text.charAt(i) == '(';
        }
      }
    }
    int next = new Line(file, at).skipSpace();
    while (crossesLines && file.text().startsWith("\n", next)) {
      next = new Line(file, next + 1).skipSpace();
    }
    return file.text().startsWith("(", next);
  }
}
