package flite.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares compiled matches with the definition: try each equation from the top, and each pattern
 * from the left. Every part of an argument writes its number when it is evaluated, so the output
 * shows not only which equation won, and what its variables hold, but what was evaluated and when.
 */
class RandomMatchesTest {
  private static final int CALLS = 30;
  private static final int DEPTH = 2;
  private static final int LONGEST = 6;

  /** The constructors, by arity. The one with one field holds an integer. */
  private static final ImmutableList<String> CONSTRUCTORS = ImmutableList.of("Leaf", "Box", "Fork");

  private final List<String> variables = new ArrayList<>();
  private final Set<Integer> evaluated = new LinkedHashSet<>();
  private Random random;
  private int nodes;

  /** Whether the values are lists of integers, whose patterns mostly start with literals. */
  private boolean ofLists;

  /** A pattern: a constructor or integer, or else {@code _} or {@code !_}; perhaps with a name. */
  private record Shape(String name, String head, List<Shape> fields) {
    boolean tests() {
      return !head.endsWith("_");
    }

    @Override
    public String toString() {
      return (name.isEmpty() ? "" : name + "@") + "(" + head + spaced(fields) + ")";
    }
  }

  private record Value(int number, String head, List<Value> fields) {
    @Override
    public String toString() {
      return "(seen " + number + " (" + head + spaced(fields) + "))";
    }
  }

  /** An equation, whose guard is absent if empty. Its result evaluates the variable it uses. */
  private record Equation(List<Shape> patterns, String guard, String used) {}

  static IntStream seeds() {
    return IntStream.range(0, 600);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void matchesAsHaskellDoes(int seed) {
    random = new Random(seed);
    ofLists = seed % 2 == 1;
    int columns = 1 + random.nextInt(ofLists ? 2 : 4);
    List<Equation> equations =
        Stream.generate(() -> equation(columns)).limit(1 + random.nextInt(12)).toList();

    StringBuilder source = new StringBuilder("seen n x = emitInt n (emit ' ' x)\n");
    for (int i = 0; i < equations.size(); i++) {
      Equation equation = equations.get(i);
      String guard = equation.guard().isEmpty() ? "" : " | " + equation.guard();
      source.append(
          "f%s%s = seq %s %d\n".formatted(spaced(equation.patterns()), guard, equation.used(), i));
    }
    source.append("f").append(" _".repeat(columns)).append(" = -1\nmain = foldr say 0 [");
    StringBuilder expected = new StringBuilder();
    for (int call = 0; call < CALLS; call++) {
      List<Value> arguments =
          Stream.generate(() -> ofLists ? list(random.nextInt(LONGEST)) : value(DEPTH))
              .limit(columns)
              .toList();
      source.append(call == 0 ? "f" : "\n  , f").append(spaced(arguments));
      int winner = winner(equations, arguments);
      evaluated.forEach(number -> expected.append(number).append(' '));
      expected.append(winner).append('\n');
    }
    source.append("]\nsay n k = emitInt n (emit '\\n' k)\n");

    assertEquals(
        expected.toString(),
        Evaluation.run(source.toString().getBytes(UTF_8)).out(),
        source::toString);
  }

  private int winner(List<Equation> equations, List<Value> arguments) {
    evaluated.clear();
    for (int i = 0; i < equations.size(); i++) {
      Equation equation = equations.get(i);
      List<Value> used = new ArrayList<>();
      if (matches(equation.patterns(), arguments, equation.used(), used)
          && !equation.guard().contains(">")) {
        used.forEach(value -> evaluated.add(value.number()));
        return i;
      }
    }
    return -1;
  }

  private boolean matches(
      List<Shape> patterns, List<Value> values, String name, List<Value> named) {
    for (int i = 0; i < patterns.size(); i++) {
      Shape pattern = patterns.get(i);
      Value value = values.get(i);
      if (pattern.name().equals(name)) {
        named.add(value);
      }
      if (!pattern.head().equals("_")) {
        evaluated.add(value.number());
      }
      if (pattern.tests()
          && !(pattern.head().equals(value.head())
              && matches(pattern.fields(), value.fields(), name, named))) {
        return false;
      }
    }
    return true;
  }

  private Equation equation(int columns) {
    variables.clear();
    List<Shape> patterns =
        Stream.generate(() -> ofLists ? run(random.nextInt(LONGEST)) : shape(DEPTH))
            .limit(columns)
            .toList();
    String guard = random.nextInt(5) > 0 ? "" : pick(List.of("0 < 1", "0 > 1", "0 < 1, 0 > 1"));
    return new Equation(patterns, guard, variables.isEmpty() ? "0" : pick(variables));
  }

  private Shape shape(int depth) {
    if (random.nextInt(5) < 2) {
      return shape(random.nextInt(8) == 0 ? "!_" : "_", List.of());
    }
    int arity = random.nextInt(depth == 0 ? 2 : 3);
    List<Shape> fields =
        arity == 1
            ? List.of(shape(pick(List.of("0", "1", "_")), List.of()))
            : Stream.generate(() -> shape(depth - 1)).limit(arity).toList();
    return shape(CONSTRUCTORS.get(arity), fields);
  }

  private Shape shape(String head, List<Shape> fields) {
    if (random.nextBoolean()) {
      return new Shape("", head, fields);
    }
    String name = "v" + variables.size();
    variables.add(name);
    return new Shape(name, head, fields);
  }

  private Shape run(int length) {
    if (length == 0) {
      String end = pick(List.of("Nil", "Nil", "Nil", "_", "_", "!_"));
      return end.equals("Nil") ? new Shape("", end, List.of()) : shape(end, List.of());
    }
    Shape head = new Shape("", random.nextInt(12) == 0 ? "_" : element(), List.of());
    List<Shape> fields = List.of(head, run(length - 1));
    return random.nextInt(8) == 0 ? shape("Cons", fields) : new Shape("", "Cons", fields);
  }

  private Value list(int length) {
    return length == 0
        ? new Value(nodes++, "Nil", List.of())
        : new Value(
            nodes++, "Cons", List.of(new Value(nodes++, element(), List.of()), list(length - 1)));
  }

  /** One value is much the commonest, so that long runs match, and share their starts. */
  private String element() {
    return random.nextInt(3) > 0 ? "0" : pick(List.of("1", "-1", "70000"));
  }

  private Value value(int depth) {
    int arity = random.nextInt(depth == 0 ? 2 : 3);
    List<Value> fields =
        arity == 1
            ? List.of(new Value(nodes++, pick(List.of("0", "1")), List.of()))
            : Stream.generate(() -> value(depth - 1)).limit(arity).toList();
    return new Value(nodes++, CONSTRUCTORS.get(arity), fields);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String spaced(List<?> items) {
    return items.stream().map(item -> " " + item).collect(joining());
  }
}
