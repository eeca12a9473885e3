package flite.frontend.bind;

import com.google.common.collect.ImmutableList;
import flite.core.Expr;
import flite.core.Expr.Var;
import flite.frontend.bind.Constructors.Usage;
import flite.frontend.bound.Binding;
import flite.frontend.bound.Bound.Leaf;
import flite.frontend.bound.Locals;
import flite.frontend.bound.Pat;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Fixity;
import flite.frontend.tree.Names;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Alias;
import flite.frontend.tree.Term.Application;
import flite.frontend.tree.Term.Chain;
import flite.frontend.tree.Term.Marked;
import flite.frontend.tree.Term.Name;
import flite.frontend.tree.Term.Negation;
import flite.frontend.tree.Term.Numeral;
import flite.frontend.tree.Term.Parenthesised;
import flite.frontend.tree.Term.Sequence;
import flite.frontend.tree.Term.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads terms as the patterns of one clause or binding, and gathers the variables they bind. */
final class PatternBinder {

  /** A variable of a pattern, and where it stands. */
  record Variable(Name name, Var local) {}

  /** The lazy pattern {@code ~pattern}, in whose place {@code whole} was put. */
  private record Lazy(Var whole, Pat pattern, Span span) {}

  private final Environment environment;
  private final Log log;
  private final Map<String, Span> seen = new HashMap<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Lazy> lazies = new ArrayList<>();

  PatternBinder(Environment environment) {
    this.environment = environment;
    this.log = environment.log();
  }

  List<Variable> variables() {
    return variables;
  }

  /** Returns the definitions of the variables of lazy patterns, to be made once the rest match. */
  Locals deferred() {
    return lazies.isEmpty()
        ? Locals.NONE
        : new Locals(deferred(Function.identity()), ImmutableList.of());
  }

  /** Returns those definitions, under the names that {@code naming} gives their variables. */
  <N extends Expr> ImmutableList<Binding<N>> deferred(Function<Var, N> naming) {
    ImmutableList.Builder<Binding<N>> bindings = ImmutableList.builder();
    for (Lazy lazy : lazies) {
      Leaf whole = new Leaf(naming.apply(lazy.whole()));
      bindings.addAll(
          Destructuring.bindings(
              environment::tuple, environment.noMatch(lazy.span()), lazy.pattern(), whole, naming));
    }
    return bindings.build();
  }

  void bringIntoScope() {
    for (Variable variable : variables) {
      environment
          .scope()
          .declare(variable.name().text(), new Leaf(variable.local()), Fixity.DEFAULT);
    }
  }

  ImmutableList<Pat> patterns(List<Term> terms) {
    ImmutableList.Builder<Pat> patterns = ImmutableList.builderWithExpectedSize(terms.size());
    for (Term term : terms) {
      patterns.add(pattern(term));
    }
    return patterns.build();
  }

  Pat pattern(Term term) {
    return switch (term.form()) {
      case WILDCARD -> new Pat.Any();
      case NAME -> name((Name) term);
      case ALIAS ->
          new Pat.Named(variable(((Alias) term).name()), pattern(((Alias) term).pattern()));
      case MARKED -> marked((Marked) term);
      case NUMERAL -> new Pat.Exactly(environment.integer(term.span(), ((Numeral) term).value()));
      case NEGATION ->
          ((Negation) term).operand() instanceof Numeral numeral
              ? new Pat.Exactly(environment.integer(term.span(), -numeral.value()))
              : reject(term, List.of(((Negation) term).operand()));
      case TEXT -> text((Text) term);
      case SEQUENCE -> Pat.list(patterns(((Sequence) term).elements()));
      case APPLICATION -> application((Application) term);
      case CHAIN -> pattern(environment.grouper().group((Chain) term));
      case PARENTHESISED -> pattern(((Parenthesised) term).inner());
      case SECTION, RANGE, COMPREHENSION, ABSTRACTION, LET_IN, CONDITIONAL, CASE_OF, HASKELL ->
          reject(term, List.of());
    };
  }

  private Pat name(Name name) {
    return name.isConstructor()
        ? data(name, ImmutableList.of())
        : new Pat.Named(variable(name), new Pat.Any());
  }

  private Var variable(Name name) {
    Var local = new Var(name.text());
    Span earlier = seen.putIfAbsent(name.text(), name.span());
    if (!Names.qualifier(name.text()).isEmpty()) {
      log.report(name.span(), Problem.QUALIFIED_BINDER, name.text());
    } else if (earlier != null) {
      log.report(name.span(), Problem.BOUND_TWICE, name.text());
    } else {
      variables.add(new Variable(name, local));
    }
    return local;
  }

  private Pat marked(Marked marked) {
    Pat inner = pattern(marked.pattern());
    return marked.isStrict() ? new Pat.Forced(inner) : lazy(inner, marked.span());
  }

  /** Turns {@code ~p} into a variable {@code t}, and puts off {@code p = t}. */
  private Pat lazy(Pat inner, Span span) {
    if (!inner.evaluates()) {
      return inner;
    }
    Var whole = new Var("lazy");
    lazies.add(new Lazy(whole, inner, span));
    return new Pat.Named(whole, new Pat.Any());
  }

  private Pat application(Application application) {
    Term function = application.function();
    List<Term> arguments = application.arguments();
    if (!(function instanceof Name name)) {
      return reject(application, arguments);
    }
    if (name.isConstructor()) {
      return data(name, arguments);
    }
    if (name.text().equals("+") && arguments.size() == 2 && arguments.get(1) instanceof Numeral) {
      log.report(application.span(), Problem.NO_N_PLUS_K);
    } else {
      log.report(name.span(), Problem.FUNCTION_IN_PATTERN, name.text());
    }
    return salvage(arguments);
  }

  private Pat data(Name name, List<Term> arguments) {
    Usage constructor = environment.constructor(name);
    constructor.sawPattern(name, arguments.size());
    ImmutableList<Pat> fields = patterns(arguments);
    if (constructor.isTransparent() && fields.size() == 1) {
      return fields.get(0);
    }
    Pat data = new Pat.Data(constructor.name(), fields);
    boolean isLazy = constructor.isNewtype() && fields.size() == 1 && !fields.get(0).evaluates();
    return isLazy ? lazy(data, name.span()) : data;
  }

  private static Pat text(Text text) {
    List<Pat> characters = new ArrayList<>(text.values().length());
    for (int i = 0; i < text.values().length(); i++) {
      characters.add(new Pat.Exactly(text.values().get(i)));
    }
    return Pat.list(characters);
  }

  private Pat reject(Term term, List<Term> parts) {
    log.report(term.span(), Problem.NOT_A_PATTERN);
    return salvage(parts);
  }

  /** Binds the variables of a bad pattern's parts, so that their uses raise no more errors. */
  private Pat salvage(List<Term> parts) {
    return new Pat.Data("", patterns(parts));
  }
}
