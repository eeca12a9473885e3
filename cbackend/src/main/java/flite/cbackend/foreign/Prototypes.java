package flite.cbackend.foreign;

import static java.util.stream.Collectors.joining;

import flite.core.ForeignFunction.CType;
import java.util.List;
import java.util.stream.IntStream;

/** Spells C's declarations of functions. */
final class Prototypes {
  private Prototypes() {}

  /** Returns, say, {@code int f(void *, double)}. */
  static String unnamed(CType result, String name, List<CType> parameters) {
    return declaration(result, name)
        + inBrackets(parameters.stream().map(CType::spelling).collect(joining(", ")));
  }

  /** Returns, say, {@code int f(void *a0, double a1)}. */
  static String named(CType result, String name, List<CType> parameters) {
    return declaration(result, name) + inBrackets(parameters(parameters));
  }

  /** Returns, say, {@code void *a0, double a1}. */
  static String parameters(List<CType> types) {
    return IntStream.range(0, types.size())
        .mapToObj(i -> declaration(types.get(i), parameter(i)))
        .collect(joining(", "));
  }

  static String parameter(int index) {
    return "a" + index;
  }

  static String declaration(CType type, String name) {
    return type.spelling() + (type.spelling().endsWith("*") ? "" : " ") + name;
  }

  private static String inBrackets(String parameters) {
    return "(" + (parameters.isEmpty() ? "void" : parameters) + ")";
  }
}
