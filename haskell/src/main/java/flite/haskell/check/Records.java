package flite.haskell.check;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.bound.Bound;
import flite.frontend.bound.Clause;
import flite.frontend.bound.Locals;
import flite.frontend.bound.Pat;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Names;
import flite.haskell.resolved.Expression;
import flite.haskell.resolved.Expression.Applying;
import flite.haskell.resolved.Expression.Built;
import flite.haskell.resolved.Expression.Con;
import flite.haskell.resolved.Expression.Failing;
import flite.haskell.resolved.Expression.Matching;
import flite.haskell.resolved.Expression.Mention;
import flite.haskell.resolved.Expression.Rules;
import flite.haskell.resolved.Expression.Updated;
import flite.haskell.resolved.Rule;
import flite.haskell.resolved.Shape;
import flite.haskell.types.ConstructorInfo;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.TypeInfo;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Spells out what field names stand for. */
record Records(Typing typing) {

  /** In place of the type of a field that has no selector, since its type would escape. */
  static final Type HIDDEN = new Type.Named("hidden");

  /**
   * Puts the fields of a construction in order.
   *
   * <pre>C { b = e }   ==>   C (error "missing field a") e</pre>
   */
  Expression construction(Built built) {
    Span span = built.span();
    ConstructorInfo info = typing.catalogue.constructors.get(built.key());
    List<Expression> fields = new ArrayList<>();
    for (int i = 0; i < info.fields().size(); i++) {
      String label = info.labels().isEmpty() ? "" : info.labels().get(i);
      Expression given = built.fields().get(label);
      String name = label.isEmpty() ? "a field" : "the field '" + Names.base(label) + "'";
      if (given == null && info.strictness().get(i)) {
        typing.log().report(span, Problem.MISSING_STRICT_FIELD, name);
      }
      fields.add(
          given != null
              ? given
              : new Failing(
                  span,
                  Optional.of(
                      new Fail(typing.module().place(span) + name + " was given no value"))));
    }
    return Applying.of(span, new Con(span, built.key()), fields);
  }

  /**
   * Makes a case of an update.
   *
   * <pre>r { b = e }   ==>   case r of C a _ -> C a e;  D _ -> D e</pre>
   */
  Expression update(Updated update) {
    Span span = update.span();
    List<ConstructorInfo> owners =
        typing.catalogue.constructorsOf(new Type.Named(update.owner())).stream()
            .filter(each -> each.labels().containsAll(update.fields().keySet()))
            .toList();
    if (typing.catalogue.types.find(update.owner()) instanceof TypeInfo.TypeClass) {
      typing
          .log()
          .report(span, Problem.NOT_A_FIELD, Names.base(update.fields().keySet().asList().get(0)));
      return new Failing(span, Optional.empty());
    } else if (owners.isEmpty()) {
      typing
          .log()
          .report(
              span,
              Problem.NO_SUCH_RECORD,
              update.fields().keySet().stream()
                  .map(each -> Typing.quote(new Global(each)))
                  .collect(joining(", ")));
      return new Failing(span, Optional.empty());
    }
    Map<String, Expression> values = new HashMap<>(update.fields());
    Map<Var, Expression> shared = new LinkedHashMap<>();
    update
        .fields()
        .forEach(
            (label, value) -> {
              // A variable would hold a polymorphic value at only one of its types.
              if (owners.size() > 1
                  && !(typeOfField(label, owners.get(0)).plain() instanceof Type.Forall)) {
                Var variable = new Var(Names.base(label));
                shared.put(variable, value);
                values.put(label, new Mention(value.span(), variable));
              }
            });
    Expression result =
        new Matching(
            span,
            update.subject(),
            new Rules(
                span,
                1,
                Trees.map(owners, each -> rebuilding(update, each, values)),
                update.failure()));
    for (Map.Entry<Var, Expression> each : shared.entrySet()) {
      result = Expression.naming(each.getKey(), each.getValue(), result);
    }
    return result;
  }

  private static Rule rebuilding(
      Updated update, ConstructorInfo constructor, Map<String, Expression> values) {
    Span span = update.span();
    List<Shape> parts = new ArrayList<>();
    List<Expression> fields = new ArrayList<>();
    for (String label : constructor.labels()) {
      Var old = new Var(Names.base(label));
      parts.add(Shape.variable(span, old));
      fields.add(values.getOrDefault(label, new Mention(span, old)));
    }
    return Rule.of(
        List.of(new Shape.Constructed(span, constructor.key(), ImmutableList.copyOf(parts))),
        Applying.of(span, new Con(span, constructor.key()), fields));
  }

  /** Gives the fields of a type their selectors. */
  void declareSelectors(Span span, List<ConstructorInfo> constructors, Definer definer) {
    ListMultimap<String, ConstructorInfo> byLabel =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    constructors.forEach(each -> each.labels().forEach(label -> byLabel.put(label, each)));
    for (String label : byLabel.keySet()) {
      List<ConstructorInfo> owners = byLabel.get(label);
      Type type = selectorType(label, owners.get(0));
      typing.declare(new Global(label), type);
      if (owners.stream()
          .skip(1)
          .anyMatch(each -> typing.unifier.unify(type, selectorType(label, each)) != null)) {
        typing.log().report(span, Problem.FIELD_TYPES_DIFFER, Names.base(label));
      }
      Fail failure =
          new Fail(typing.module().place(span) + "no match in '" + Names.base(label) + "'");
      definer.define(
          label,
          () -> new Bound.Function(Trees.map(owners, each -> selecting(label, each)), failure));
    }
  }

  private static Type typeOfField(String label, ConstructorInfo constructor) {
    return constructor.fields().get(constructor.labels().indexOf(label));
  }

  private static Type selectorType(String label, ConstructorInfo constructor) {
    Type field = typeOfField(label, constructor);
    Set<Rigid> universal = new LinkedHashSet<>(Types.all(constructor.result(), Rigid.class));
    boolean escapes =
        Types.all(field, Rigid.class).stream()
            .anyMatch(each -> constructor.variables().contains(each) && !universal.contains(each));
    return escapes
        ? HIDDEN
        : Types.forall(
            List.copyOf(universal), List.of(), Types.function(constructor.result(), field));
  }

  private static Clause selecting(String label, ConstructorInfo constructor) {
    Var field = new Var(Names.base(label));
    Pat named = new Pat.Named(field, new Pat.Any());
    List<Pat> fields = new ArrayList<>(Collections.nCopies(constructor.arity(), new Pat.Any()));
    fields.set(constructor.context().size() + constructor.labels().indexOf(label), named);
    Pat whole =
        constructor.isTransparent()
            ? named
            : new Pat.Data(constructor.name(), ImmutableList.copyOf(fields));
    return Clause.of(ImmutableList.of(whole), Locals.NONE, new Bound.Leaf(field));
  }
}
