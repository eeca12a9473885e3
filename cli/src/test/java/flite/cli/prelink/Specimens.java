package flite.cli.prelink;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Uses each kind of lambda and of record's field, and lists the results. */
public final class Specimens implements Callable<List<Object>> {
  private final List<Object> results = new ArrayList<>();

  private record Empty() {}

  private record Mixed(
      boolean truth, char letter, byte tiny, int small, long wide, double real, String text) {}

  private interface Named {
    private String secret() {
      return "secret";
    }

    default String reveal() {
      return Optional.of("!").map(mark -> secret() + mark).orElseThrow();
    }
  }

  @Override
  public List<Object> call() {
    captures(3, 1L << 40, 0.5, "text");
    references();
    conversions();
    records();
    return results;
  }

  private void captures(int small, long wide, double real, String text) {
    Supplier<String> all = () -> small + " " + wide + " " + real + " " + text + results.size();
    DoubleUnaryOperator scale = x -> x * real + wide;
    Function<Integer, Function<Integer, Integer>> nested = a -> b -> a * small + b;
    results.addAll(List.of(all.get(), scale.applyAsDouble(4), nested.apply(5).apply(1)));
    results.add(new Named() {}.reveal());
    results.add(Stream.<Supplier<String>>generate(() -> () -> "").limit(2).distinct().count());
  }

  private void references() {
    Supplier<Empty> privateConstructor = Empty::new;
    IntFunction<String[]> arrayConstructor = String[]::new;
    BiFunction<String, Integer, String> unbound = String::repeat;
    Function<List<String>, Integer> ofInterface = List::size;
    Function<String, List<String>> staticOfInterface = List::of;
    Consumer<Object> dropsResult = results::add;
    LongConsumer dropsWideResult = Math::abs;
    dropsResult.accept(privateConstructor.get().toString());
    dropsWideResult.accept(-1);
    results.add(arrayConstructor.apply(2).length);
    results.add(ofInterface.apply(staticOfInterface.apply(unbound.apply("ab", 2))));
  }

  private void conversions() {
    ToLongFunction<String> widensResult = String::length;
    ToIntFunction<Optional<Integer>> unboxesGeneric = Optional::orElseThrow;
    ToDoubleFunction<Integer> widensArgument = Math::sqrt;
    Function<Character, String> widensCharacter = Integer::toHexString;
    IntFunction<Optional<Object>> boxesArgument = Optional::of;
    results.add(widensResult.applyAsLong("four"));
    results.add(unboxesGeneric.applyAsInt(Optional.of(7)));
    results.add(widensArgument.applyAsDouble(9));
    results.add(widensCharacter.apply('A'));
    results.add(boxesArgument.apply(8));
  }

  private void records() {
    record Local(int value) {}
    List<Object> all =
        List.of(
            new Empty(),
            new Local(1),
            new Mixed(true, 'a', (byte) -1, 1000, 1L << 40, Double.NaN, "a"),
            new Mixed(true, 'a', (byte) -1, 1000, 1L << 40, Double.NaN, "a"),
            new Mixed(true, 'a', (byte) -1, 1000, 1L << 40, Double.NaN, null),
            new Mixed(false, 'b', (byte) 0, 0, 0, 0.0, ""),
            new Mixed(false, 'b', (byte) 0, 0, 0, -0.0, ""));
    for (Object each : all) {
      results.addAll(List.of(each.toString(), each.hashCode()));
      all.forEach(other -> results.add(each.equals(other)));
    }
  }
}
