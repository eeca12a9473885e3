package flite.haskell.check;

import com.google.common.collect.ImmutableList;
import flite.core.Expr;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.bound.Bound;
import flite.frontend.diag.Log;
import flite.frontend.source.Span;
import flite.frontend.tree.Names;
import flite.haskell.resolved.ResolvedModule;
import flite.haskell.resolved.Written;
import flite.haskell.solve.Evidence;
import flite.haskell.solve.Solver;
import flite.haskell.solve.Unifier;
import flite.haskell.solve.Wanted;
import flite.haskell.types.Catalogue;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Applied;
import flite.haskell.types.Type.Forall;
import flite.haskell.types.Type.Named;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.Type.Unknown;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of the type checker, the rules that all its parts use, and those parts. */
final class Typing {

  /** The code of what has an error. It is never lowered. */
  static final Supplier<Bound> BROKEN = () -> new Bound.Leaf(Fail.UNREACHABLE);

  final Catalogue catalogue;
  final Unifier unifier = new Unifier();
  final Misfits misfits = new Misfits();
  final Solver solver;
  final TypeFormer types;
  final ExpressionChecker expressions = new ExpressionChecker(this);
  final RuleChecker rules = new RuleChecker(this);
  final BindingChecker bindings = new BindingChecker(this);

  /** The types of local variables. Those of globals are in the catalogue. */
  private final Map<Expr, Type> locals = new HashMap<>();

  private ResolvedModule module;

  /**
   * While derived code is checked, what needs its constraints. Its own names would mean nothing.
   */
  private Optional<String> deriving = Optional.empty();

  Typing(Catalogue catalogue, ResolvedModule first) {
    this.catalogue = catalogue;
    this.module = first;
    this.solver = new Solver(catalogue, unifier);
    this.types = new TypeFormer(this);
  }

  /** Returns the module that is being checked. */
  ResolvedModule module() {
    return module;
  }

  void turnTo(ResolvedModule other) {
    module = other;
  }

  void deriving(String user, Runnable checking) {
    deriving = Optional.of(user);
    try {
      checking.run();
    } finally {
      deriving = Optional.empty();
    }
  }

  Log log() {
    return module.log();
  }

  void declare(Expr name, Type type) {
    if (name instanceof Global global) {
      catalogue.values.put(global.name(), type);
    } else {
      locals.put(name, type);
    }
  }

  /** Only a name that has had an error lacks a type. */
  Type typeOf(Expr name) {
    Type type =
        name instanceof Global global ? catalogue.values.find(global.name()) : locals.get(name);
    boolean isContested =
        name instanceof Global it
            && catalogue.casualties.isContested(it.name(), /* isType= */ false);
    return type == null || isContested ? Types.BROKEN : type;
  }

  /** Returns a name as messages quote it. */
  static String quote(Expr name) {
    return "'"
        + (name instanceof Global global ? Names.base(global.name()) : ((Var) name).name())
        + "'";
  }

  /** Makes an actual type the expected one, or else returns why it is not. */
  Unifier.@Nullable Clash unify(Span span, Expectation expectation, Type actual) {
    return solver.unify(expectation.type(), actual, () -> site(span, expectation.role().get()));
  }

  /** Makes an actual type the expected one, or else reports that it is not. */
  void expect(Span span, Expectation expectation, Type actual) {
    Unifier.Clash clash = unify(span, expectation, actual);
    if (clash != null) {
      if (misfits.add(log(), solver.givens(), span, expectation, actual, clash)) {
        new Mismatches(log(), solver.givens()).report(span, expectation, actual, clash);
      }
      unifier.poison(expectation.type());
      unifier.poison(actual);
    }
  }

  /** Returns the dictionary of a known class, such as {@code Monad}, for a type. */
  Supplier<Bound> want(String typeClass, Type type, Span span, String user) {
    return want(new Applied(new Named(catalogue.known(typeClass)), type), span, user);
  }

  Supplier<Bound> want(Type constraint, Span span, String user) {
    return solver.want(constraint, site(span, user))::dictionary;
  }

  private Wanted.Site site(Span span, String user) {
    return new Wanted.Site(log(), span, deriving.orElse(user));
  }

  /** Calls a known function. */
  Bound call(String name, Bound... arguments) {
    return Evidence.call(Evidence.global(catalogue.known(name)), List.of(arguments));
  }

  /**
   * Returns the type of one use of something polymorphic, and adds the dictionaries that it needs.
   *
   * <pre>e : forall a. C a => t   ==>   e d : t[u/a],   for a new unknown u, wanting d : C u</pre>
   */
  Type instantiate(Type type, Span span, String user, List<Supplier<Bound>> dictionaries) {
    Type rest = type;
    while (rest.plain() instanceof Forall it) {
      Map<Rigid, Unknown> unknowns = Types.zip(it.variables(), unused -> unifier.fresh());
      it.context()
          .forEach(
              each -> dictionaries.add(want(Types.substitute(each, unknowns::get), span, user)));
      rest = Types.substitute(it.body(), unknowns::get);
    }
    return rest;
  }

  /**
   * Checks that something has a polymorphic type, whatever types its variables stand for.
   *
   * <pre>e : t[r/a],  for a new rigid r, given d : C r   ==>   \d -> e : forall a. C a => t</pre>
   *
   * @param written the variables by which signatures within it know its own, from the outermost on
   * @param owner what demands the type, as messages call it
   */
  Supplier<Bound> generically(
      Type type, List<Rigid> written, String owner, Function<Type, Supplier<Bound>> check) {
    if (!(type.plain() instanceof Forall forall)) {
      return check.apply(type);
    }
    int own = Math.min(written.size(), forall.variables().size());
    Solver.Mark mark = solver.mark();
    List<Var> dictionaries = new ArrayList<>();
    Supplier<Bound> body =
        generically(
            skolemise(forall, written.subList(0, own), owner, dictionaries),
            written.subList(own, written.size()),
            owner,
            check);
    solver.restore(mark);
    return () -> Evidence.taking(dictionaries, body.get());
  }

  /**
   * Opens a scope in which a type's variables are rigid and its context is given. Returns its body.
   */
  Type skolemise(Forall type, List<Rigid> written, String owner, List<Var> dictionaries) {
    solver.deepen();
    Map<Rigid, Rigid> rigids =
        Types.zip(type.variables(), each -> new Rigid(each.name(), unifier.level()));
    if (written.size() == rigids.size()) {
      types.bind(Types.zip(written, List.copyOf(rigids.values())));
    }
    dictionaries.addAll(
        solver.assume(
            owner,
            rigids.values(),
            Trees.map(type.context(), each -> Types.substitute(each, rigids::get))));
    return Types.substitute(type.body(), rigids::get);
  }

  /** Returns the variables that a written type starts by binding. */
  static List<Rigid> variablesOf(Written type) {
    return type.type() instanceof Forall it ? it.variables() : List.of();
  }

  /** Returns the parts of what must be a function type, or null if it cannot be one. */
  Types.@Nullable Mapping asFunction(Type type) {
    Types.Mapping known = Types.asFunction(type);
    if (known != null) {
      return known;
    }
    boolean isOpen = type.plain() instanceof Unknown it && it.mayBePolymorphic();
    Types.Mapping parts =
        isOpen
            ? new Types.Mapping(unifier.open(), unifier.open())
            : new Types.Mapping(unifier.fresh(), unifier.fresh());
    return unifier.unify(type, Types.function(parts.from(), parts.to())) == null ? parts : null;
  }

  static <T> ImmutableList<T> force(List<? extends Supplier<? extends T>> later) {
    return Trees.map(later, Supplier::get);
  }
}
