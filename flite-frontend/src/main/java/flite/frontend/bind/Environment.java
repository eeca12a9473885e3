package flite.frontend.bind;

import flite.core.Expr.Fail;
import flite.core.WordSize;
import flite.frontend.bind.Constructors.Usage;
import flite.frontend.bind.Scope.Entry;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Bound.Leaf;
import flite.frontend.bound.Bound.Raise;
import flite.frontend.bound.DataConstructor;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.diag.Spelling;
import flite.frontend.source.Span;
import flite.frontend.tree.Fixity;
import flite.frontend.tree.Names;
import flite.frontend.tree.Term.Name;
import flite.frontend.tree.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the names and literals of one file mean, at the place that is being bound. */
final class Environment {
  /** Stands in for whatever has an error. It never reaches Core. */
  static final Bound BROKEN = new Leaf(new Fail("the program has errors"));

  /** What the prelude's private names start with. */
  private static final String PRIVATE = "prim";

  private final Log log;
  private final Unit unit;
  private final @Nullable Environment prelude;
  private final Scope scope = new Scope();
  private final Constructors constructors;
  private WordSize wordSize;

  /** The definition that is being bound, for the messages of its faults. */
  private String owner = "";

  /** Makes the environment of a program or, given no prelude, of the prelude itself. */
  Environment(Log log, Unit unit, WordSize wordSize, @Nullable Environment prelude) {
    this.log = log;
    this.unit = unit;
    this.wordSize = wordSize;
    this.prelude = prelude;
    this.constructors = new Constructors(log, prelude == null ? null : prelude.constructors);
  }

  Log log() {
    return log;
  }

  Scope scope() {
    return scope;
  }

  Constructors constructors() {
    return constructors;
  }

  boolean isPrelude() {
    return prelude == null;
  }

  /** Whether a declaration with a syntax error may have been meant to define this name. */
  boolean isExcused(String name) {
    return unit.excuses().cover(name);
  }

  Bound variable(Name name) {
    Entry entry = find(name.text());
    if (entry == null) {
      reportUndefined(name);
      return BROKEN;
    }
    if (entry.meaning() instanceof Raise) {
      return new Raise(place(name.span()));
    }
    if (entry.meaning() instanceof Leaf leaf && leaf.expr() instanceof Fail fail) {
      return new Leaf(new Fail(place(name.span()) + fail.message()));
    }
    return entry.meaning();
  }

  Usage constructor(Name name) {
    String text = name.text();
    if (!Names.qualifier(text).isEmpty()
        && !(isImported(text) && constructors.isInPrelude(Names.base(text)))) {
      reportUndefined(name);
    }
    Usage usage = constructors.named(text);
    usage.sawMention(name.span());
    return usage;
  }

  DataConstructor tuple(int size) {
    return constructors.named(Names.tuple(size));
  }

  Grouper grouper() {
    return new Grouper(log, this::fixity);
  }

  /** Returns an operator's fixity, or null if it is undefined and has none to go by. */
  private @Nullable Fixity fixity(Name operator) {
    if (operator.isConstructor()) {
      return constructors.named(operator.text()).fixity();
    }
    Entry entry = find(operator.text());
    return entry == null ? null : entry.fixity();
  }

  private @Nullable Entry find(String name) {
    Entry entry = scope.find(name);
    if (entry != null || prelude == null) {
      return entry;
    }
    String base = isImported(name) ? Names.base(name) : name;
    return base.startsWith(PRIVATE) ? null : prelude.scope.find(base);
  }

  private boolean isImported(String name) {
    return unit.qualifiers().contains(Names.qualifier(name));
  }

  private void reportUndefined(Name name) {
    if (isExcused(name.text())) {
      return;
    }
    Diagnostic undefined = log.draft(name.span(), Problem.UNDEFINED, name.text());
    Optional<String> hint = log.isFull() ? Optional.empty() : hint(name.text());
    log.report(hint.map(undefined::withHint).orElse(undefined));
  }

  private Optional<String> hint(String name) {
    String qualifier = Names.qualifier(name);
    if (!qualifier.isEmpty() && !isImported(name)) {
      return Optional.of(
          "'%s' is read as a module, but none is imported; to compose, put spaces round the dot"
              .formatted(qualifier));
    }
    if (name.startsWith("--")) {
      return Optional.of("to start a comment, put a space after the dashes");
    }
    if (name.length() > 1
        && name.endsWith("-")
        && find(name.substring(0, name.length() - 1)) != null) {
      return Optional.of("to negate an operand, put it in parentheses, as in x * (-1)");
    }
    String base = Names.base(name);
    return Absences.explain(base)
        .or(() -> Spelling.closest(base, visibleNames()).map("did you mean '%s'?"::formatted));
  }

  /** Returns the names that could be written here, the innermost first. */
  private List<String> visibleNames() {
    List<String> names = new ArrayList<>(scope.names());
    if (prelude != null) {
      prelude.scope.names().stream().filter(name -> !name.startsWith(PRIVATE)).forEach(names::add);
    }
    return names;
  }

  /** Checks that a literal fits the target, and notes if it is too wide for one left open. */
  long integer(Span span, long value) {
    if (!wordSize.fits(value)) {
      int bits = wordSize.integerBits();
      long limit = 1L << (bits - 1);
      String text = span.end() - span.start() > Long.SIZE ? "this number" : log.source().text(span);
      log.report(span, Problem.WIDE_LITERAL, text, bits, -limit, limit - 1);
    } else if (!WordSize.BITS_32.fits(value)) {
      wordSize = WordSize.BITS_64;
    }
    return value;
  }

  WordSize wordSize() {
    return wordSize;
  }

  /**
   * Starts on a definition, and returns the owner to {@link #leave} it with. In the prelude, faults
   * name the top-level definition, since users know no other.
   */
  String enter(String definition) {
    String outer = owner;
    if (!isPrelude() || outer.isEmpty()) {
      owner = definition;
    }
    return outer;
  }

  void leave(String outer) {
    owner = outer;
  }

  Fail noMatch(Span span) {
    return new Fail(place(span) + "no match in '" + owner + "'");
  }

  /** Returns what the message of a fault at this place starts with. */
  private String place(Span span) {
    return isPrelude() ? "" : log.source().name() + ":" + log.source().line(span.start()) + ": ";
  }
}
