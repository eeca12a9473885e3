package flite.haskell.source;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Reads the pragmas of a file's header, which is all that stands before its first token. */
public final class Pragmas {
  private static final String CLOSE = "#-}";

  private final Log log;
  private final String text;
  private final List<Term.Name> extensions = new ArrayList<>();
  private final ImmutableMap.Builder<String, String> macros = ImmutableMap.builder();
  private int at;

  private Pragmas(Log log) {
    this.log = log;
    this.text = log.source().text();
  }

  /** Returns the extensions that the header asks for, in order, and reports a malformed list. */
  public static ImmutableList<Term.Name> extensions(Log log) {
    return ImmutableList.copyOf(read(log).extensions);
  }

  static Pragmas read(Log log) {
    Pragmas pragmas = new Pragmas(log);
    pragmas.header();
    return pragmas;
  }

  boolean asksForCpp() {
    for (Term.Name extension : extensions) {
      if (extension.text().equals("CPP")) {
        return true;
      }
    }
    return false;
  }

  /** Returns the macros of the {@code -D} options. */
  ImmutableMap<String, String> macros() {
    return macros.buildKeepingLast();
  }

  private void header() {
    for (skipSpace(); skip("{-#"); skipSpace()) {
      take(Character::isWhitespace);
      switch (Ascii.toUpperCase(take(Pragmas::isNamePart))) {
        case "LANGUAGE" -> language();
        case "OPTIONS_GHC", "OPTIONS" -> options();
        default -> {}
      }
      skipRestOfComment();
    }
  }

  private void language() {
    do {
      skipSpace();
      int start = at;
      String name = take(Pragmas::isNamePart);
      if (name.isEmpty()) {
        malformed();
        return;
      }
      extensions.add(new Term.Name(new Span(start, at), name, true));
      skipSpace();
    } while (skip(","));
    if (!text.startsWith(CLOSE, at)) {
      malformed();
    }
  }

  /** Reports what stands here. A pragma that is never closed is the lexer's to report. */
  private void malformed() {
    if (at < text.length()) {
      log.report(new Span(at, at + 1), Problem.BAD_LANGUAGE_PRAGMA);
    }
  }

  private void options() {
    while (true) {
      take(Character::isWhitespace);
      int start = at;
      String option = take(c -> !Character.isWhitespace(c) && !text.startsWith(CLOSE, at));
      if (option.isEmpty()) {
        return;
      } else if (option.equals("-cpp")) {
        extensions.add(new Term.Name(new Span(start, at), "CPP", true));
      } else if (option.startsWith("-X") && option.length() > 2) {
        extensions.add(new Term.Name(new Span(start + 2, at), option.substring(2), true));
      } else if (option.startsWith("-D")) {
        String[] sides = option.substring(2).split("=", 2);
        macros.put(sides[0], sides.length == 2 ? sides[1] : "1");
      }
    }
  }

  /** Skips white space, comments that are not pragmas, directives and a script's first line. */
  private void skipSpace() {
    while (true) {
      take(Character::isWhitespace);
      if (text.startsWith("--", at) || startsDirective()) {
        take(c -> c != '\n');
      } else if (!text.startsWith("{-#", at) && skip("{-")) {
        skipRestOfComment();
      } else {
        return;
      }
    }
  }

  private boolean startsDirective() {
    return text.startsWith("#", at)
        && !text.startsWith(CLOSE, at)
        && (at == 0 || text.charAt(at - 1) == '\n');
  }

  private void skipRestOfComment() {
    for (int depth = 1; depth > 0 && at < text.length(); ) {
      if (skip("{-")) {
        depth++;
      } else if (skip("-}")) {
        depth--;
      } else {
        at++;
      }
    }
  }

  private boolean skip(String expected) {
    boolean isNext = text.startsWith(expected, at);
    at += isNext ? expected.length() : 0;
    return isNext;
  }

  private String take(IntPredicate belongs) {
    int start = at;
    while (at < text.length() && belongs.test(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  private static boolean isNamePart(int c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }
}
