package flite.haskell.check;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import flite.core.Expr;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.bound.Binding;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Locals;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.haskell.resolved.Bindings;
import flite.haskell.resolved.Bindings.Equations;
import flite.haskell.resolved.Bindings.Member;
import flite.haskell.resolved.Bindings.Unpacking;
import flite.haskell.resolved.Shape;
import flite.haskell.resolved.Written;
import flite.haskell.solve.Evidence;
import flite.haskell.solve.Solver;
import flite.haskell.solve.Wanted;
import flite.haskell.syntax.Extension;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Forall;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Checks definitions against their signatures, and infers the types of those that have none. */
final class BindingChecker {
  private final Typing typing;

  /** For each name whose type is being inferred, the dictionaries that its group will take. */
  private final Map<Expr, List<Var>> inferring = new HashMap<>();

  private final Set<Expr> actions = new HashSet<>();

  BindingChecker(Typing typing) {
    this.typing = typing;
  }

  /** Within its own group, a name is used at one type, and with the group's own dictionaries. */
  Supplier<Bound> mention(Expr name) {
    List<Var> dictionaries = inferring.getOrDefault(name, List.of());
    return () -> Evidence.call(new Bound.Leaf(name), Trees.map(dictionaries, Bound.Leaf::new));
  }

  /**
   * Says that a name must be an action, so that a mistake in it is blamed on the part that is
   * wrong.
   */
  void expectAction(Global name) {
    actions.add(name);
  }

  void declareSignatures(Bindings block) {
    block.signatures().forEach((name, type) -> typing.declare(name, typing.types.ofValue(type)));
  }

  Supplier<Locals> locals(Bindings block) {
    if (block.groups().isEmpty()) {
      return () -> Locals.NONE;
    }
    declareSignatures(block);
    List<Member> members = new ArrayList<>();
    List<Supplier<List<Binding<Expr>>>> code = new ArrayList<>();
    for (List<Member> group : block.groups()) {
      members.addAll(group);
      code.addAll(group(group, block.signatures(), variable -> variable));
    }
    return () -> {
      ImmutableList.Builder<Binding<Var>> all = ImmutableList.builder();
      ImmutableList.Builder<Var> forced = ImmutableList.builder();
      for (int i = 0; i < members.size(); i++) {
        List<Binding<Expr>> parts = code.get(i).get();
        parts.forEach(each -> all.add(new Binding<>((Var) each.name(), each.value())));
        if (members.get(i) instanceof Unpacking it && it.pattern() instanceof Shape.Strictly) {
          forced.add((Var) parts.get(0).name());
        }
      }
      return new Locals(all.build(), forced.build());
    };
  }

  /**
   * Checks one group, and returns the bindings for each member.
   *
   * @param naming gives the name to define for a variable that a pattern binding adds
   */
  List<Supplier<List<Binding<Expr>>>> group(
      List<Member> group, Map<Expr, Written> signatures, Function<Var, Expr> naming) {
    if (group.get(0) instanceof Equations only && signatures.containsKey(only.name())) {
      Supplier<Bound> code =
          signed(
              only,
              typing.typeOf(only.name()),
              Typing.variablesOf(signatures.get(only.name())),
              "the signature of " + Typing.quote(only.name()));
      return List.of(() -> List.of(new Binding<>(only.name(), code.get())));
    }
    Map<Expr, Type> types = new LinkedHashMap<>();
    List<Var> dictionaries = new ArrayList<>();
    List<Supplier<List<Binding<Expr>>>> code = new ArrayList<>();
    Solver.Mark mark = typing.solver.mark();
    typing.solver.deepen();
    for (Member member : group) {
      for (Expr name : member.names()) {
        boolean isSigned = signatures.containsKey(name);
        types.put(
            name,
            isSigned && !(typing.typeOf(name) instanceof Forall)
                ? typing.typeOf(name)
                : actions.contains(name)
                    ? new Type.Applied(Types.IO, typing.unifier.fresh())
                    : typing.unifier.open());
        if (!isSigned) {
          typing.declare(name, types.get(name));
          inferring.put(name, dictionaries);
        }
      }
    }
    List<Wanted> wanted =
        typing.solver.collect(
            () -> group.forEach(each -> code.add(member(each, types, dictionaries, naming))));
    typing.solver.restore(mark);
    Generaliser generaliser =
        new Generaliser(
            typing, types.values(), wanted, group.stream().anyMatch(this::isRestricted));
    dictionaries.addAll(generaliser.dictionaries());
    types.forEach(
        (name, type) -> {
          if (inferring.remove(name) != null) {
            typing.declare(name, generaliser.close(type));
          } else if (typing.typeOf(name) instanceof Forall) {
            checkAsGeneral(
                name, requireNonNull(signatures.get(name)).span(), generaliser.close(type));
          }
        });
    return code;
  }

  Supplier<Bound> signed(Equations function, Type type, List<Rigid> written, String owner) {
    return typing.generically(
        type,
        written,
        owner,
        body ->
            typing.rules.function(
                function.rules(), Expectation.of(body, Typing.quote(function.name()))));
  }

  /** The monomorphism restriction: what looks like a shared value takes no dictionaries. */
  private boolean isRestricted(Member member) {
    return !(member instanceof Equations it)
        || (it.rules().arity() == 0
            && !typing.module().syntax().has(Extension.NO_MONOMORPHISM_RESTRICTION));
  }

  private Supplier<List<Binding<Expr>>> member(
      Member member, Map<Expr, Type> types, List<Var> dictionaries, Function<Var, Expr> naming) {
    if (member instanceof Equations it) {
      Supplier<Bound> code =
          typing.rules.function(
              it.rules(),
              Expectation.of(requireNonNull(types.get(it.name())), Typing.quote(it.name())));
      return () -> List.of(new Binding<>(it.name(), Evidence.taking(dictionaries, code.get())));
    }
    Unpacking it = (Unpacking) member;
    Type whole = typing.unifier.fresh();
    MatchBuilder.Checked pattern =
        new PatternChecker(typing, /* isLazy= */ true)
            .check(it.pattern(), Expectation.of(whole, "this pattern"));
    it.variables()
        .forEach(
            (variable, name) ->
                typing.expect(
                    it.span(),
                    Expectation.of(requireNonNull(types.get(name)), Typing.quote(name)),
                    typing.typeOf(variable)));
    Supplier<Bound> value =
        typing.rules.function(
            it.value(), Expectation.of(whole, "this value, like the pattern that it defines,"));
    return () ->
        MatchBuilder.bindings(
            typing.catalogue,
            pattern,
            value.get(),
            it.value().failure(),
            variable ->
                it.variables().containsKey(variable)
                    ? requireNonNull(it.variables().get(variable))
                    : naming.apply(variable));
  }

  /** A variable of a pattern binding may have a signature, which must be no more general. */
  private void checkAsGeneral(Expr name, Span span, Type inferred) {
    if (!((Forall) typing.typeOf(name)).context().isEmpty()) {
      typing.log().report(span, Problem.OVERLOADED_PATTERN, Typing.quote(name));
      return;
    }
    typing.generically(
        typing.typeOf(name),
        List.of(),
        "the signature of " + Typing.quote(name),
        type -> {
          typing.expect(
              span,
              Expectation.of(type, Typing.quote(name)),
              typing.instantiate(inferred, span, "", new ArrayList<>()));
          return Typing.BROKEN;
        });
  }
}
