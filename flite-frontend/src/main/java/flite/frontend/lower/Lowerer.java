package flite.frontend.lower;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Lambda;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.frontend.bound.Binding;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Bound.Call;
import flite.frontend.bound.Bound.Choose;
import flite.frontend.bound.Bound.Collect;
import flite.frontend.bound.Bound.Elements;
import flite.frontend.bound.Bound.Function;
import flite.frontend.bound.Bound.Leaf;
import flite.frontend.bound.Bound.RightSection;
import flite.frontend.bound.Bound.Scoped;
import flite.frontend.bound.Bound.Select;
import flite.frontend.bound.Clause;
import flite.frontend.bound.Locals;
import flite.frontend.bound.Pat;
import flite.frontend.bound.Qualifier;
import flite.frontend.match.Planner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lowers expressions to Core. Each is lowered at most once, so each variable is bound once. */
public final class Lowerer {
  private final Linkage linkage;
  private final Calls calls;

  /** For each variable of a pattern, the parameter or field that holds its value. */
  private final Map<Var, Var> holders = new HashMap<>();

  public Lowerer(Linkage linkage) {
    this.linkage = linkage;
    this.calls = new Calls(linkage);
  }

  public Expr lower(Bound bound) {
    return switch (bound.form()) {
      case LEAF -> leaf((Leaf) bound);
      case MAKER, OPERATOR, SEQ, RAISE -> calls.apply(bound, List.of());
      case CALL -> call(((Call) bound).function(), lowerAll(((Call) bound).arguments()));
      case RIGHT_SECTION -> rightSection((RightSection) bound);
      case ELEMENTS -> Idioms.list(lowerAll(((Elements) bound).elements()));
      case COLLECT -> collect((Collect) bound, 0, Idioms.NIL);
      case FUNCTION -> function((Function) bound);
      case SELECT -> select((Select) bound);
      case CHOOSE -> {
        Choose it = (Choose) bound;
        yield Idioms.ifThenElse(
            lower(it.condition()), lower(it.yes()), lower(it.no()), it.failure());
      }
      case SCOPED -> within(((Scoped) bound).locals(), lower(((Scoped) bound).body()));
    };
  }

  /** Makes a variable of a pattern stand for {@code holder} in all that is lowered from now on. */
  void capture(Var variable, Var holder) {
    holders.put(variable, holder);
  }

  Constructor constructor(Pat.Data pattern) {
    return linkage.constructor(pattern.constructor(), pattern.fields().size());
  }

  /** Returns the call that finds which of some literal runs a list starts with. */
  Expr search(ImmutableLongArray trie, Var list) {
    return Apply.of(linkage.match(), List.of(linkage.pooled(trie), list));
  }

  /** Returns {@code body} in the scope of the definitions, the strict ones evaluated first. */
  Expr within(Locals locals, Expr body) {
    if (locals.bindings().isEmpty()) {
      return body;
    }
    ImmutableList.Builder<Expr.Binding> bindings = ImmutableList.builder();
    for (Binding<Var> binding : locals.bindings()) {
      bindings.add(new Expr.Binding(binding.name(), lower(binding.value())));
    }
    Expr result = body;
    for (Var strict : locals.forced().reverse()) {
      result = Idioms.seq(strict, result);
    }
    return new LetRec(bindings.build(), result);
  }

  private List<Expr> lowerAll(List<Bound> all) {
    List<Expr> lowered = new ArrayList<>(all.size());
    for (Bound bound : all) {
      lowered.add(lower(bound));
    }
    return lowered;
  }

  private Expr leaf(Leaf leaf) {
    return leaf.expr() instanceof Var variable
        ? holders.getOrDefault(variable, variable)
        : leaf.expr();
  }

  private Expr call(Bound function, List<Expr> arguments) {
    return Calls.isBuiltIn(function)
        ? calls.apply(function, arguments)
        : Apply.of(lower(function), arguments);
  }

  /** {@code (`f` e) ==> let given = e in \x -> f x given} */
  private Expr rightSection(RightSection section) {
    Expr operand = lower(section.operand());
    Var given = new Var("given");
    Var left = new Var("x");
    Expr body = call(section.function(), List.of(left, operand.isAtom() ? operand : given));
    Expr lambda = new Lambda(ImmutableList.of(left), body);
    return operand.isAtom() ? lambda : new Let(given, operand, lambda);
  }

  private Expr function(Function function) {
    List<List<Pat>> rows = new ArrayList<>();
    for (Clause clause : function.clauses()) {
      rows.add(clause.patterns());
    }
    ImmutableList<Var> parameters = Planner.subjects(rows, "arg");
    Expr body =
        Match.ofClauses(this, function.clauses(), function.failure())
            .against(parameters, function.failure());
    return parameters.isEmpty() ? body : new Lambda(parameters, body);
  }

  private Expr select(Select select) {
    Expr scrutinee = lower(select.scrutinee());
    return Match.ofClauses(this, select.clauses(), select.failure())
        .against(scrutinee, select.failure());
  }

  /**
   * Returns what the qualifiers from {@code index} on yield, followed by {@code tail}. This is
   * Wadler's translation, which builds no list but the result:
   *
   * <pre>
   * [e | ]          ++ tail   ==>   e : tail
   * [e | b, Q]      ++ tail   ==>   if b then [e | Q] ++ tail else tail
   * [e | p <- l, Q] ++ tail   ==>   let go []       = tail
   *                                     go (p : xs) = [e | Q] ++ go xs
   *                                     go (_ : xs) = go xs
   *                                 in go l
   * </pre>
   *
   * The tail is {@code []} or {@code go xs}, so it may be copied.
   */
  private Expr collect(Collect collect, int index, Expr tail) {
    if (index == collect.qualifiers().size()) {
      return Construct.of(Constructor.CONS, lower(collect.element()), tail);
    }
    Qualifier qualifier = collect.qualifiers().get(index);
    if (qualifier instanceof Qualifier.Test test) {
      Expr condition = lower(test.condition());
      return Idioms.ifThenElse(
          condition, collect(collect, index + 1, tail), tail, collect.failure());
    }
    if (qualifier instanceof Qualifier.Declare declare) {
      return within(declare.locals(), collect(collect, index + 1, tail));
    }
    Qualifier.Draw draw = (Qualifier.Draw) qualifier;
    Var go = new Var("go");
    Var list = new Var("list");
    Var head = Planner.subjects(List.of(List.of(draw.pattern())), "element").get(0);
    Var rest = new Var("rest");
    Expr source = lower(draw.source());
    Expr next = Apply.of(go, List.of(rest));
    Expr step =
        Match.ofPattern(this, draw.pattern(), () -> collect(collect, index + 1, next))
            .against(head, next);
    ImmutableList<Alternative> alternatives =
        ImmutableList.of(
            new Alternative(Constructor.NIL, ImmutableList.of(), tail),
            new Alternative(Constructor.CONS, ImmutableList.of(head, rest), step));
    Expr loop = new Case(list, Idioms.unused(), Kind.CONSTRUCTOR, alternatives, collect.failure());
    return new LetRec(
        ImmutableList.of(new Expr.Binding(go, new Lambda(ImmutableList.of(list), loop))),
        Apply.of(go, List.of(source)));
  }
}
