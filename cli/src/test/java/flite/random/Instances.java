package flite.random;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which types are in which of the classes that a form may ask for. {@code See} is the class of what
 * can be printed, and has {@code Ord} and {@code Show} above it. A {@code Num} is also {@code See},
 * and an {@code Integral} is also {@code Num} and {@code Bits}.
 */
public final class Instances {
  private static final Set<String> INTEGRAL = Set.of("Int", "Word", "Integer");
  private static final Set<String> UNSEEN = Set.of("->", "IO");

  /** The classes of each local type, by its name. */
  private final SetMultimap<String, String> facts = HashMultimap.create();

  /** Takes note of a constraint, if it is about a local type. */
  void learn(Type constraint) {
    if (constraint.parameter().isLocal()) {
      facts.put(constraint.parameter().name(), constraint.name());
    }
  }

  /** Whether the choices that have been made so far meet a context. */
  boolean allow(List<Type> context, Map<Type, Type> choices) {
    return context.stream()
        .filter(each -> choices.containsKey(each.parameter()))
        .allMatch(each -> has(each.name(), choices.get(each.parameter())));
  }

  public boolean has(String typeClass, Type type) {
    if (type.isLocal()) {
      return facts.containsEntry(type.name(), typeClass);
    }
    return switch (typeClass) {
      case "See" ->
          !UNSEEN.contains(type.name())
              && type.arguments().stream().allMatch(each -> has(typeClass, each));
      case "Num" -> INTEGRAL.contains(type.name()) || type.name().equals("Double");
      case "Integral" -> INTEGRAL.contains(type.name());
      default -> throw new IllegalArgumentException(typeClass);
    };
  }
}
