package flite.random.typed;

import flite.random.Dialect;
import flite.random.Form;
import flite.random.Forms;
import flite.random.Generator;
import flite.random.Instances;
import flite.random.Term;
import flite.random.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Haskell: the forms of F-lite that are well-typed, and the tables in {@code typed/}. Every program
 * imports {@code Common.hs}, which has the types that those forms expect and a cheap way to print.
 *
 * @param numbers those that this program favours. A few, so that they meet often
 */
record HaskellDialect(List<Type> numbers) implements Dialect {
  private static final Set<String> FLITE_ONLY =
      Set.of("unneeded", "effects", "faults", "ill-typed");
  private static final List<Form> LOCAL = extend(Forms.FLITE.local(), "declarations.txt");
  private static final Forms FORMS =
      Forms.of(
          extend(LOCAL, "top-level.txt"),
          LOCAL,
          extend(Forms.FLITE.expressions(), "expressions.txt"));

  private static final List<Type> NUMBERS =
      parse("Int", "Int", "Int", "Word", "Double", "Double", "Integer");
  private static final List<Type> TYPES =
      parse(
          "[a]",
          "[a]",
          "[a]",
          "[Int]",
          "Bool",
          "Bool",
          "Char",
          "(a, b)",
          "(a, b)",
          "(a, b, c)",
          "a -> b",
          "a -> b",
          "Maybe a",
          "Maybe a",
          "Either a b",
          "Tree a",
          "Shape",
          "Sum",
          "IO a",
          "IO Unit",
          "Table a");

  static HaskellDialect choose(SplittableRandom random) {
    return new HaskellDialect(random.ints(3, 0, NUMBERS.size()).mapToObj(NUMBERS::get).toList());
  }

  private static List<Form> extend(List<Form> forms, String file) {
    return Stream.concat(
            forms.stream().filter(form -> form.isHaskell() && !FLITE_ONLY.contains(form.group())),
            Form.read("typed/" + file).stream())
        .toList();
  }

  private static List<Type> parse(String... types) {
    return Stream.of(types).map(Type::parse).toList();
  }

  @Override
  public Forms forms() {
    return FORMS;
  }

  /** Showing a Double brings in much of the library, and takes most of a program's time. */
  @Override
  public Map<String, Integer> shares() {
    return Map.of("base", 0, "core", 100, "show", 20);
  }

  @Override
  public Map<String, Integer> emphasis() {
    return Map.of("wide", 1, "widths", 2, "integer", numbers.contains(Type.of("Integer")) ? 1 : 0);
  }

  @Override
  public List<Type> types() {
    return TYPES;
  }

  /** Compiling a program costs far more than running it, so it had better show much. */
  @Override
  public int percentPrinted() {
    return 100;
  }

  /** Int is always a possibility, since it is in every class. */
  @Override
  public Type number(SplittableRandom random) {
    return random.nextInt(8) == 0 ? Type.INT : numbers.get(random.nextInt(numbers.size()));
  }

  @Override
  public Type printable(Type wanted, Instances instances, SplittableRandom random) {
    Type value = isAction(wanted) ? wanted.arguments().get(0) : wanted;
    Type seen = !value.equals(Type.INT) && instances.has("See", value) ? value : number(random);
    return isAction(wanted) || random.nextInt(4) == 0 ? Type.of("IO", seen) : seen;
  }

  private static boolean isAction(Type type) {
    return type.name().equals("IO");
  }

  @Override
  public Term annotated(Term term) {
    return Term.joining(term.type(), "", "", " :: " + term.type().text(), List.of(term));
  }

  @Override
  public Term print(Term value) {
    String print = isAction(value.type()) ? "out =<< " : "out ";
    return Term.joining(Generator.ACTION, print, "", "", List.of(annotated(value)));
  }

  @Override
  public Term main(List<Term> actions) {
    return Term.joining(Form.DECLARATION, "main :: IO ()\nmain = do\n  ", "\n  ", "", actions);
  }

  @Override
  public String header() {
    return """
        import Common
        import Control.Monad
        import Data.Array
        import Data.Bits
        import Data.Function
        import Data.IORef
        import Data.List
        import Data.Maybe
        """;
  }
}
