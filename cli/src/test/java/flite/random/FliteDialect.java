package flite.random;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * F-lite, which prints anything and never needs to be told a type.
 *
 * @param wide whether there may be integers of more than 29 bits
 */
record FliteDialect(boolean wide) implements Dialect {
  private static final String DATA =
      """
      data Tree a = Leaf | Node (Tree a) a (Tree a)
      data Shape = Dot | Nil | Line Int | Box !Int Int | Wide Int Bool Int Int !Int Int Int
      data Sum = Num Int | Neg Sum | Sum :+ Sum
      """;

  private static final List<Type> TYPES =
      Stream.of(
              "[Int]",
              "[Int]",
              "[Int]",
              "[a]",
              "[a]",
              "Bool",
              "Bool",
              "(a, b)",
              "(a, b)",
              "(a, b, c)",
              "a -> b",
              "a -> b",
              "Maybe a",
              "Either a b",
              "Tree a",
              "Shape",
              "Sum")
          .map(Type::parse)
          .toList();

  @Override
  public Forms forms() {
    return Forms.FLITE;
  }

  @Override
  public Map<String, Integer> shares() {
    return Map.of("base", 0, "core", 100, "effects", 45, "faults", 25, "ill-typed", 15);
  }

  @Override
  public Map<String, Integer> emphasis() {
    return Map.of("wide", wide ? 1 : 0);
  }

  @Override
  public List<Type> types() {
    return TYPES;
  }

  @Override
  public int percentPrinted() {
    return 35;
  }

  @Override
  public Type number(SplittableRandom random) {
    return Type.INT;
  }

  @Override
  public Type printable(Type wanted, Instances instances, SplittableRandom random) {
    return wanted;
  }

  @Override
  public Term annotated(Term term) {
    return term;
  }

  @Override
  public Term print(Term value) {
    return Term.joining(Generator.ACTION, "print ", "", "", List.of(value));
  }

  @Override
  public Term main(List<Term> actions) {
    return Term.joining(Form.DECLARATION, "main =\n  ", " >>\n  ", "", actions);
  }

  @Override
  public String header() {
    return DATA;
  }
}
