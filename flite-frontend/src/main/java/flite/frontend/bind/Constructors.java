package flite.frontend.bind;

import flite.core.Constructor;
import flite.frontend.bound.DataConstructor;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.diag.Spelling;
import flite.frontend.source.Span;
import flite.frontend.tree.Declaration.Variant;
import flite.frontend.tree.Fixity;
import flite.frontend.tree.Names;
import flite.frontend.tree.Term.Name;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The constructors of one file. They need no declaration, so this gathers how each is used. Its
 * patterns give its arity; else its declaration, here or in the prelude; else its longest
 * application.
 */
final class Constructors {
  private static final int UNKNOWN = -1;
  private static final int MAX_MISSPELT = 3;
  private static final int MIN_MISSPELT_LENGTH = 4;

  /** A place where a constructor has so many fields. */
  private record Sighting(Span span, int arity) {}

  private final Log log;
  private final @Nullable Constructors prelude;
  private final Map<String, Usage> usages = new LinkedHashMap<>();

  Constructors(Log log, @Nullable Constructors prelude) {
    this.log = log;
    this.prelude = prelude;
  }

  /** Returns the constructor that is spelled {@code name}, which from now on exists. */
  Usage named(String name) {
    Usage usage = usages.get(name);
    if (usage == null) {
      usage = create(name);
      usages.put(name, usage);
    }
    return usage;
  }

  private Usage create(String name) {
    if (name.equals(Names.CONS)) {
      Usage cons = new Usage(Constructor.CONS.name(), 2, /* isSyntax= */ true);
      cons.fixity = Fixity.OF_CONS;
      return cons;
    }
    int size = Names.tupleSize(name);
    if (size >= 0) {
      return new Usage(size == 2 ? Names.PAIR : name, size, /* isSyntax= */ true);
    }
    if (name.equals(Names.NIL)) {
      return new Usage(Constructor.NIL.name(), 0, /* isSyntax= */ true);
    }
    String base = Names.base(name);
    return new Usage(base, preludeArity(base), /* isSyntax= */ !base.equals(name));
  }

  /** Returns the arity with which the prelude has this constructor, or {@link #UNKNOWN}. */
  private int preludeArity(String name) {
    if (name.equals(Constructor.NIL.name())) {
      return 0;
    } else if (name.equals(Constructor.CONS.name()) || name.equals(Names.PAIR)) {
      return 2;
    }
    Usage usage = prelude == null || name.startsWith("Prim") ? null : prelude.usages.get(name);
    return usage == null ? UNKNOWN : usage.arity();
  }

  boolean isInPrelude(String name) {
    return preludeArity(name) != UNKNOWN;
  }

  /** Reports what disagrees with the arities, now that the whole file has been seen. */
  void check() {
    for (Usage usage : usages.values()) {
      usage.check();
    }
    warnOfMisspellings();
  }

  /**
   * A misspelt constructor is just a new one. That is worth a warning in a file that declares all
   * its constructors but a few, each of which is used once and is much like one that is declared.
   */
  private void warnOfMisspellings() {
    List<String> declared = new ArrayList<>(prelude == null ? List.of() : prelude.usages.keySet());
    List<Usage> undeclared = new ArrayList<>();
    for (Usage usage : usages.values()) {
      if (usage.isSyntax || usage.inheritedArity != UNKNOWN || !usage.declarations.isEmpty()) {
        declared.add(usage.name);
      } else {
        undeclared.add(usage);
      }
    }
    List<Diagnostic> warnings = new ArrayList<>();
    for (Usage usage : undeclared) {
      boolean isLone = usage.mentions == 1 && usage.name.length() >= MIN_MISSPELT_LENGTH;
      Optional<String> near = isLone ? Spelling.closest(usage.name, declared) : Optional.empty();
      if (near.isEmpty() || undeclared.size() > MAX_MISSPELT) {
        return;
      }
      warnings.add(log.draft(usage.lastMention, Problem.LONE_CONSTRUCTOR, usage.name, near.get()));
    }
    for (Diagnostic warning : warnings) {
      log.report(warning);
    }
  }

  private static String fields(int count) {
    return Plural.of(count, "field");
  }

  /** What is known of one constructor so far. */
  final class Usage implements DataConstructor {
    private final String name;
    private final int inheritedArity;

    /** Whether it is written in a way, such as {@code :}, that always has the prelude's meaning. */
    private final boolean isSyntax;

    private final List<Variant> declarations = new ArrayList<>();
    private Fixity fixity = Fixity.DEFAULT;
    private int mentions;
    private Span lastMention = Diagnostic.WHOLE_FILE;
    private @Nullable Sighting firstPattern;
    private @Nullable Sighting longestApplication;

    private Usage(String name, int inheritedArity, boolean isSyntax) {
      this.name = name;
      this.inheritedArity = inheritedArity;
      this.isSyntax = isSyntax;
    }

    void declare(Variant variant) {
      declarations.add(variant);
    }

    void declare(Fixity declared) {
      fixity = declared;
    }

    void sawMention(Span span) {
      mentions++;
      lastMention = span;
    }

    void sawPattern(Name spelled, int arity) {
      Span span = spelled.span();
      if (isSyntax) {
        if (inheritedArity != UNKNOWN && arity != inheritedArity) {
          log.report(span, Problem.BUILT_IN_ARITY, spelled.text(), fields(arity), inheritedArity);
        }
      } else if (firstPattern == null) {
        firstPattern = new Sighting(span, arity);
      } else if (firstPattern.arity() != arity) {
        log.report(
            log.draft(span, Problem.PATTERN_ARITY, name, fields(arity), firstPattern.arity())
                .withNote(firstPattern.span(), "here it has " + fields(firstPattern.arity())));
      }
    }

    void sawApplication(Span span, int arguments) {
      if (longestApplication == null || arguments > longestApplication.arity()) {
        longestApplication = new Sighting(span, arguments);
      }
    }

    Fixity fixity() {
      return fixity;
    }

    boolean isNewtype() {
      return !declarations.isEmpty() && declarations.get(0).isNewtype();
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public int arity() {
      if (firstPattern != null) {
        return firstPattern.arity();
      } else if (!isSyntax && !declarations.isEmpty()) {
        return declarations.get(0).strictness().size();
      } else if (inheritedArity != UNKNOWN) {
        return inheritedArity;
      }
      return longestApplication == null ? 0 : longestApplication.arity();
    }

    /** A newtype is a strict field that is matched lazily, which nothing can tell from no box. */
    @Override
    public boolean isStrict(int field) {
      Variant declaration = declaration();
      return declaration != null && (isNewtype() || declaration.strictness().get(field));
    }

    @Override
    public boolean isTransparent() {
      Variant declaration = declaration();
      return declaration != null && declaration.isNewtype() && declaration.wrapsFunction();
    }

    @Override
    public int precedence() {
      Variant declaration = declaration();
      return declaration != null && declaration.isInfix() ? fixity.precedence() : PREFIX;
    }

    /** Returns the first declaration, unless it has been overruled. */
    private @Nullable Variant declaration() {
      Variant first = declarations.isEmpty() || isSyntax ? null : declarations.get(0);
      return first != null && first.strictness().size() == arity() ? first : null;
    }

    private void check() {
      int arity = arity();
      for (Variant declaration : declarations) {
        int declared = declaration.strictness().size();
        if (declared != arity) {
          Span where =
              firstPattern != null ? firstPattern.span() : declarations.get(0).name().span();
          log.report(
              log.draft(
                      declaration.name().span(),
                      Problem.DECLARED_ARITY,
                      name,
                      fields(declared),
                      arity)
                  .withNote(where, "here it has " + fields(arity)));
        }
      }
      if (longestApplication != null && longestApplication.arity() > arity) {
        String given = Plural.of(longestApplication.arity(), "argument");
        log.report(longestApplication.span(), Problem.OVER_APPLIED, name, fields(arity), given);
      }
    }
  }
}
