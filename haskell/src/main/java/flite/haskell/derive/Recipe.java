package flite.haskell.derive;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import flite.core.Trees;
import flite.frontend.source.Span;
import flite.frontend.tree.Names;
import flite.haskell.resolved.Bindings;
import flite.haskell.types.Catalogue;
import flite.haskell.types.ConstructorInfo;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Applied;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.TypeInfo;
import flite.haskell.types.Types;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * How to derive one instance.
 *
 * @param needs the constraints that its methods will need
 * @param lender for a newtype, the constraint on the type inside, whose methods it can take as they
 *     are
 * @param methods otherwise, writes them as if at some place
 */
public record Recipe(List<Type> needs, Optional<Type> lender, Function<Span, Bindings> methods) {

  private static final ImmutableMap<String, Deriver> DERIVERS =
      ImmutableMap.<String, Deriver>builder()
          .put("Eq", new Comparisons.Equality())
          .put("Ord", new Comparisons.Order())
          .put("Enum", new Enumerations.Succession())
          .put("Bounded", new Enumerations.Bounds())
          .put("Ix", new Enumerations.Indices())
          .put("Show", new Texts.Showing())
          .put("Read", new Texts.Reading())
          .put("Functor", Traversal.FUNCTOR)
          .put("Foldable", Traversal.FOLDABLE)
          .put("Traversable", Traversal.TRAVERSABLE)
          .buildOrThrow();

  /** Returns the recipe for an instance's head, or else says why there is none. */
  public static Optional<Recipe> of(
      Catalogue catalogue, Type head, boolean isStandalone, Consumer<String> refusal) {
    String key = Types.key(head);
    if (!(head.plain() instanceof Applied applied)
        || !(catalogue.types.find(Types.key(applied.argument())) instanceof TypeInfo.DataType data)
        || Types.ARROW.equals(Types.head(applied.argument()))) {
      refusal.accept("it is not for a type that 'data' or 'newtype' declares");
      return Optional.empty();
    }
    Type subject = applied.argument();
    List<ConstructorInfo> constructors = catalogue.constructorsOf(subject);
    if (constructors.stream()
        .anyMatch(
            each ->
                Types.isBroken(each.result())
                    || each.fields().stream().anyMatch(Types::isBroken))) {
      return Optional.empty();
    }
    Deriver deriver = catalogue.isKnown(key) ? DERIVERS.get(Names.base(key)) : null;
    int missing = Types.uncurry(data.kind()).size() - 1 - Types.arguments(subject).size();
    List<Rigid> last = Trees.map(Collections.nCopies(missing, ""), name -> new Rigid(name, 0));
    DataShape shape = new DataShape(Types.apply(subject, last), constructors);
    if (shape.isNewtype() && (deriver == null || deriver.lendsToNewtypes())) {
      Optional<Type> inside = withoutLast(shape.fields(constructors.get(0)).get(0), last);
      if (inside.isEmpty()) {
        refusal.accept("the type inside the newtype must end in the newtype's last parameter");
      }
      return inside
          .<Type>map(type -> new Applied(applied.function(), type))
          .map(lender -> new Recipe(List.of(lender), Optional.of(lender), span -> Bindings.NONE));
    }
    Optional<String> obstacle =
        deriver == null
            ? Optional.of(
                "only a newtype can derive a class other than "
                    + String.join(", ", DERIVERS.keySet()))
            : !isStandalone && !constructors.stream().allMatch(ConstructorInfo::isOrdinary)
                ? Optional.of(
                    "a constructor has a context, a hidden type or a refined result; use 'deriving instance'")
                : deriver.obstacle(shape);
    obstacle.ifPresent(refusal);
    return obstacle.isPresent() || deriver == null
        ? Optional.empty()
        : Optional.of(
            new Recipe(
                Trees.map(deriver.needs(shape), type -> new Applied(applied.function(), type)),
                Optional.empty(),
                span -> {
                  Sketch sketch = new Sketch(catalogue, span);
                  deriver.write(shape, sketch);
                  return sketch.methods();
                }));
  }

  /**
   * Takes some last arguments off a type, if it ends in them and has them nowhere else.
   *
   * <pre>StateT s IO a,  without a   ==>   StateT s IO</pre>
   */
  private static Optional<Type> withoutLast(Type type, List<Rigid> last) {
    Type rest = type;
    for (Rigid each : Lists.reverse(last)) {
      if (!(rest.plain() instanceof Applied it) || it.argument().plain() != each) {
        return Optional.empty();
      }
      rest = it.function();
    }
    return Collections.disjoint(last, Types.all(rest, Rigid.class))
        ? Optional.of(rest)
        : Optional.empty();
  }
}
