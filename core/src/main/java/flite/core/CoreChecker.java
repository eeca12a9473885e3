package flite.core;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Frozen;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Lambda;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Real;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks the rules that {@link Expr} and {@link Program} state and Java's types cannot, so that a
 * pass that breaks one is caught where it does. It throws {@link IllegalStateException}.
 */
public final class CoreChecker {
  private final Program program;
  private final Definition definition;
  private final Set<Var> everBound = new HashSet<>();
  private final Set<Var> inScope = new HashSet<>();

  /** The labels that a jump from here may name, with their numbers of parameters. */
  private Map<Var, Integer> labels = new HashMap<>();

  private CoreChecker(Program program, Definition definition) {
    this.program = program;
    this.definition = definition;
  }

  /** Checks that the program is valid Core. */
  public static void check(Program program) {
    ImmutableList<Constructor> constructors = program.constructors();
    for (int i = 0; i < Math.max(constructors.size(), Constructor.BUILT_IN.size()); i++) {
      if (i >= constructors.size() || constructors.get(i).number() != i) {
        throw new IllegalStateException("invalid Core: no constructor has the number " + i);
      }
    }
    Definition entry = program.definitions().get(program.entry());
    if (entry == null || entry.arity() > 0) {
      throw new IllegalStateException("invalid Core: the entry is not a constant of the program");
    }
    for (Definition definition : program.definitions().values()) {
      CoreChecker checker = new CoreChecker(program, definition);
      checker.under(definition.parameters(), () -> checker.tail(definition.body()));
    }
  }

  /** Checks that the program is valid Core, and as flat as the machines need it. */
  public static void checkSupercombinators(Program program) {
    check(program);
    checkState(sharesNoVariable(program), "invalid Core: two definitions bind one variable");
    for (Definition definition : program.definitions().values()) {
      Trees.forEach(definition.body(), new CoreChecker(program, definition)::flat);
    }
  }

  /** Whether each variable belongs to one definition, as analyses of the whole program need. */
  public static boolean sharesNoVariable(Program program) {
    List<Var> bound = new ArrayList<>();
    for (Definition definition : program.definitions().values()) {
      bound.addAll(definition.parameters());
      Trees.forEach(definition.body(), node -> bound.addAll(Trees.binders(node)));
    }
    return new HashSet<>(bound).size() == bound.size();
  }

  private void flat(Expr expr) {
    require(!(expr instanceof Lambda), "a lambda is left", "");
    require(!(expr instanceof Frozen), "frozen data is left", "");
    for (Expr child : Iterables.skip(Trees.children(expr), expr instanceof Case ? 1 : 0)) {
      require(
          !(child instanceof Operation it && it.signature().needsCase()), "needs a case:", child);
    }
    if (expr instanceof Case match) {
      Expr it = match.scrutinee();
      require(
          it.isAtom() || it instanceof Apply || it instanceof Operation, "scrutinee", it.form());
    } else if (expr instanceof Apply apply) {
      atoms(apply.arguments());
    } else if (expr instanceof Construct || expr instanceof Operation || expr instanceof Jump) {
      atoms(Trees.children(expr));
    }
  }

  private void atoms(List<Expr> exprs) {
    exprs.forEach(each -> require(each.isAtom(), "not an atom:", each.form()));
  }

  /** Checks an expression from which the current labels can be reached. */
  private void tail(Expr expr) {
    Runnable check =
        switch (expr.form()) {
          case VAR -> () -> require(inScope.contains((Var) expr), "not in scope:", expr);
          case GLOBAL -> () -> global((Global) expr);
          case LITERAL -> () -> literal(((Literal) expr).value());
          case REAL -> () -> require(Double.isFinite(((Real) expr).value()), "not finite:", expr);
          case TABLE -> () -> ((Table) expr).values().forEach(this::literal);
          case FROZEN -> () -> construct(((Frozen) expr).value());
          case CONSTRUCT -> () -> construct((Construct) expr);
          case OPERATION, APPLY, FAIL -> () -> children(expr);
          case LAMBDA -> () -> under(Trees.binders(expr), () -> children(expr));
          case LET -> () -> let((Let) expr);
          case LET_REC -> () -> letRec((LetRec) expr);
          case CASE -> () -> match((Case) expr);
          case JOIN -> () -> join((Join) expr);
          case JUMP -> () -> jump((Jump) expr);
        };
    check.run();
  }

  /** Checks an expression that no jump may leave. */
  private void nested(Expr expr) {
    Map<Var, Integer> outer = labels;
    labels = new HashMap<>();
    tail(expr);
    labels = outer;
  }

  private void children(Expr expr) {
    Trees.children(expr).forEach(this::nested);
  }

  private void global(Global name) {
    require(program.definitions().containsKey(name), "not defined:", name.name());
    require(!name.equals(program.entry()), "mentions the entry,", name.name());
  }

  private void literal(long value) {
    require(program.narrowest().wrap(value) == value, "too wide for the word size:", value);
  }

  private void construct(Construct construct) {
    constructor(construct.constructor());
    children(construct);
  }

  private void constructor(Constructor constructor) {
    List<Constructor> all = program.constructors();
    int number = constructor.number();
    require(
        number < all.size() && all.get(number).arity() == constructor.arity(),
        "not a constructor of the program:",
        constructor.name());
  }

  private void let(Let let) {
    nested(let.value());
    under(List.of(let.variable()), () -> tail(let.body()));
  }

  private void letRec(LetRec let) {
    under(
        Trees.binders(let),
        () -> {
          let.bindings().forEach(binding -> nested(binding.value()));
          tail(let.body());
        });
  }

  private void match(Case match) {
    nested(match.scrutinee());
    under(
        List.of(match.binder()),
        () -> {
          Set<Pattern> seen = new HashSet<>();
          for (Alternative alternative : match.alternatives()) {
            require(seen.add(alternative.pattern()), "matched twice:", alternative.pattern());
            alternative(alternative, match.expected());
          }
          tail(match.fallback());
        });
  }

  private void alternative(Alternative alternative, Kind expected) {
    Pattern pattern = alternative.pattern();
    Kind kind = Kind.INTEGER;
    int arity = 0;
    if (pattern instanceof Constructor constructor) {
      constructor(constructor);
      kind = Kind.CONSTRUCTOR;
      arity = constructor.arity();
    } else {
      literal(((Pattern.Equals) pattern).value());
    }
    require(kind == expected, "not of the kind that its case expects:", pattern);
    require(alternative.fields().size() == arity, "the wrong number of fields for", pattern);
    under(alternative.fields(), () -> tail(alternative.body()));
  }

  private void join(Join join) {
    require(everBound.add(join.label()), "bound twice:", join.label());
    under(join.parameters(), () -> tail(join.target()));
    labels.put(join.label(), join.parameters().size());
    tail(join.body());
    labels.remove(join.label());
  }

  private void jump(Jump jump) {
    Var label = jump.label();
    require(labels.containsKey(label), "a jump that is not in the tail of its join:", label);
    require(
        labels.getOrDefault(label, 0) == jump.arguments().size(),
        "the wrong number of arguments for",
        label);
    children(jump);
  }

  private void under(List<Var> binders, Runnable check) {
    for (Var binder : binders) {
      require(everBound.add(binder), "bound twice:", binder);
      inScope.add(binder);
    }
    check.run();
    binders.forEach(inScope::remove);
  }

  private void require(boolean rule, String problem, Object subject) {
    if (!rule) {
      throw new IllegalStateException(
          "invalid Core in %s: %s %s"
              .formatted(definition.name().name(), problem, subject)
              .strip());
    }
  }
}
