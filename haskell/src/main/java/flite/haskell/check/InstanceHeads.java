package flite.haskell.check;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import flite.core.Trees;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Names;
import flite.haskell.resolved.Written;
import flite.haskell.solve.Fit;
import flite.haskell.syntax.Extension;
import flite.haskell.types.Instance;
import flite.haskell.types.Overlap;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Forall;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.TypeInfo.Dependency;
import flite.haskell.types.TypeInfo.TypeClass;
import flite.haskell.types.TypePrinter;
import flite.haskell.types.TypeableInstances;
import flite.haskell.types.Types;
import java.util.List;
import java.util.Optional;

/**
 * Catalogues instances, and refuses those that would make solving a constraint ambiguous or
 * endless.
 */
final class InstanceHeads {
  private final Typing typing;
  private final Multiset<String> keys = HashMultiset.create();

  InstanceHeads(Typing typing) {
    this.typing = typing;
  }

  /**
   * Declares an instance as the program writes it, and returns nothing after an error, or if every
   * type has one already.
   */
  Optional<Instance> declare(Written written, Overlap overlap) {
    Type type = typing.types.form(written, Types.CONSTRAINT);
    Optional<Instance> instance = declare(written.span(), type, overlap);
    if (instance.isEmpty() && !TypeableInstances.cover(Types.asForall(type).body())) {
      typing.catalogue.casualties.loseInstance(Types.asForall(written.type()).body());
    }
    return instance;
  }

  /** Likewise, given {@code forall variables . context => head}. */
  Optional<Instance> declare(Span span, Type type, Overlap overlap) {
    Forall whole = Types.asForall(type);
    Type head = whole.body();
    if (Types.hasBrokenPart(head) || TypeableInstances.cover(head)) {
      return Optional.empty();
    }
    if (!(typing.catalogue.types.find(Types.key(head)) instanceof TypeClass typeClass)
        || Types.EQUALITY.equals(Types.head(head))) {
      typing.log().report(span, Problem.NOT_A_CLASS, show(head));
      return Optional.empty();
    }
    String stem =
        typing.module().id()
            + "."
            + Names.base(Types.key(head))
            + "@"
            + (subject(head).isEmpty() ? "any" : Names.base(subject(head)));
    int earlier = keys.add(stem, 1);
    Instance instance =
        new Instance(
            earlier == 0 ? stem : stem + "@" + (earlier + 1),
            whole.variables(),
            whole.context(),
            head,
            overlap);
    for (Instance other : typing.catalogue.instancesFor(head)) {
      if (covers(other, instance) && covers(instance, other)) {
        typing.log().report(span, Problem.INSTANCE_TWICE, show(head));
        return Optional.empty();
      }
      if (typeClass.dependencies().stream().anyMatch(each -> Fit.conflict(each, instance, other))) {
        typing.log().report(span, Problem.DEPENDENCY_CONFLICT, show(head), show(other.head()));
        return Optional.empty();
      }
    }
    if (!typing.module().syntax().has(Extension.UNDECIDABLE_INSTANCES)) {
      checkDecidable(span, instance, typeClass);
    }
    typing.catalogue.put(instance);
    return Optional.of(instance);
  }

  /** Returns the key of the last type of a head, or an empty string. */
  static String subject(Type head) {
    List<Type> arguments = Types.arguments(head);
    return arguments.isEmpty() ? "" : Types.key(Trees.last(arguments));
  }

  private static boolean covers(Instance general, Instance other) {
    return new Fit(general.variables()).matches(general.head(), other.head());
  }

  /**
   * Paterson's conditions: each constraint is smaller than the head, and has no more of any
   * variable.
   */
  private void checkDecidable(Span span, Instance instance, TypeClass typeClass) {
    Multiset<Rigid> variables = HashMultiset.create(Types.all(instance.head(), Rigid.class));
    int size = Types.size(instance.head());
    for (Type each : instance.context()) {
      boolean isSmaller =
          Types.size(each) < size
              && Multisets.containsOccurrences(
                  variables, HashMultiset.create(Types.all(each, Rigid.class)));
      if (!isSmaller && !Types.EQUALITY.equals(Types.head(each)) && !Types.isBroken(each)) {
        typing
            .log()
            .report(
                span,
                Problem.UNDECIDABLE,
                "its constraint "
                    + show(each)
                    + (variables.containsAll(Types.all(each, Rigid.class))
                        ? " is no smaller than its head"
                        : " has a variable that its head lacks"));
        return;
      }
    }
    for (Dependency each : typeClass.dependencies()) {
      if (!Types.all(each.from(instance.head()), Rigid.class)
          .containsAll(Types.all(each.to(instance.head()), Rigid.class))) {
        typing
            .log()
            .report(
                span,
                Problem.UNDECIDABLE,
                "its head alone does not obey the class's functional dependency");
        return;
      }
    }
  }

  private static String show(Type type) {
    return new TypePrinter(type).show(type);
  }
}
