package flite.random.typed;

import com.google.common.collect.ImmutableList;
import flite.random.Form;
import flite.random.Term;
import flite.random.Term.Place;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * One slip that a programmer might make. It often leaves the program well-typed, and those mutants
 * matter as much: they lean on inference, defaulting and generalisation where the original did not.
 */
enum Mutation {
  WRONG_LITERAL(
      (program, random) ->
          replace(
              program, random, oneOf(random, "1", "2.5", "'c'", "\"s\"", "maxBound", "mempty"))),
  WRONG_CONSTRUCTOR(
      edit(
          "\\b(Just|Nothing|Left|Right|Leaf|Node|Line|Box|True|False|[A-Z]_\\d+)\\b",
          "Just",
          "Nothing",
          "Left",
          "Right",
          "Leaf",
          "True",
          "(,)")),
  WRONG_EXPRESSION(
      (program, random) ->
          replace(program, random, expression(program, random, any -> true).term().text())),
  WRONG_VARIABLE(Mutation::wrongVariable),
  WRONG_OPERATOR(
      edit(
          " (\\+|-|\\*|/|==|<|&&|:|\\+\\+|>>=|>>|\\.|\\$) ",
          " + ",
          " / ",
          " == ",
          " : ",
          " ++ ",
          " >> ",
          " . ",
          " `div` ",
          " <> ",
          " <$> ")),
  WRONG_TYPE(
      edit(
          "\\b(Int|Word|Integer|Double|Bool|Maybe|IO|Tree)\\b",
          "Int",
          "Integer",
          "Double",
          "Bool",
          "Maybe",
          "[]")),
  SWAPPED_ARGUMENTS(Mutation::swap),
  DROPPED_ARGUMENT((program, random) -> replace(program, random, "")),
  EXTRA_ARGUMENT(edit("\\b[a-z]+_\\d+(?=\\))", "$0 1", "$0 ()")),
  DROPPED_PARAMETER(edit(" [a-z]+_\\d+(?= (=|->) )", "")),
  DROPPED_ANNOTATION(Mutation::dropAnnotation),
  DROPPED_SIGNATURE(edit("\\b[a-z]+_\\d+ :: [^;{}]*; ", "")),
  DROPPED_CONTEXT(edit("(\\([A-Z][\\w ,]*\\)|[A-Z]\\w* \\w+) => ", "")),
  DROPPED_CONSTRAINT(
      edit("\\b[A-Z]\\w* [a-z]_\\d+, (?=[\\w ,]*\\) =>)|, [A-Z]\\w* [a-z]_\\d+(?=\\) =>)", "")),
  DROPPED_FORALL(edit("forall [\\w ]*\\. ", "")),
  DROPPED_INSTANCE(edit("instance [^{};\\n]*(where \\{[^{}]*})?;", "")),
  DROPPED_DERIVING(edit("(?<=deriving \\()\\w+, |, \\w+(?=\\); )| deriving \\([^)]*\\)", "")),
  EXTRA_DERIVING(
      edit("deriving \\(", "$0Enum, ", "$0Bounded, ", "$0Functor, ", "$0Num, ", "$0Ix, ")),
  TOO_GENERAL(
      edit("(?<=:: |-> |=> |:: \\[|:: \\()(Int|Word|Integer|Double|Bool|[a-z]_\\d+)\\b", "z")),
  WRONG_STATEMENT(edit("(?<=[{;] )(\\w+) <- (?=\\()", "let { $1 = id }; _ <- ", "$1 <- return "));

  private interface Change {
    String apply(Term program, SplittableRandom random);
  }

  /** A program's text after a mutation, which has changed it. */
  record Mutant(long seed, Mutation mutation, String source) {}

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  private final Change change;

  Mutation(Change change) {
    this.change = change;
  }

  /** Damages the program of the same seed. */
  static Mutant mutant(long seed) {
    Term program = TypedProgram.generate(seed).program();
    String original = program.text();
    SplittableRandom random = new SplittableRandom(~seed);
    while (true) {
      Mutation mutation = oneOf(random, List.of(values()));
      String source = mutation.change.apply(program, random);
      if (!source.equals(original)) {
        return new Mutant(seed, mutation, source);
      }
    }
  }

  /** Replaces one match of a pattern, if there is any. {@code $0} and {@code $1} are its groups. */
  private static Change edit(String regex, String... replacements) {
    return (program, random) -> {
      String text = program.text();
      List<MatchResult> matches = matches(regex, text);
      if (matches.isEmpty()) {
        return text;
      }
      MatchResult match = oneOf(random, matches);
      String first = match.groupCount() == 0 ? "" : String.valueOf(match.group(1));
      String other = oneOf(random, replacements).replace("$0", match.group()).replace("$1", first);
      return text.substring(0, match.start()) + other + text.substring(match.end());
    };
  }

  /** Takes a name from just before, which is likely to be in scope. */
  private static String wrongVariable(Term program, SplittableRandom random) {
    String text = program.text();
    List<MatchResult> names = matches("\\b[a-z]+_\\d+\\b", text);
    if (names.size() < 2) {
      return text;
    }
    int at = random.nextInt(1, names.size());
    String other = names.get(random.nextInt(Math.max(0, at - 4), at)).group();
    return text.substring(0, names.get(at).start()) + other + text.substring(names.get(at).end());
  }

  private static String swap(Term program, SplittableRandom random) {
    Place place = expression(program, random, term -> term.parts().size() > 1);
    Term term = place.term();
    ImmutableList<Term> parts = term.parts();
    if (parts.size() < 2) {
      return program.text();
    }
    int at = random.nextInt(parts.size() - 1);
    return place
        .replace()
        .apply(term.withPart(at, parts.get(at + 1)).withPart(at + 1, parts.get(at)))
        .text();
  }

  private static String dropAnnotation(Term program, SplittableRandom random) {
    Place place =
        expression(
            program,
            random,
            term -> term.parts().size() == 1 && term.texts().get(1).startsWith(" :: "));
    return place.replace().apply(place.term().parts().get(0)).text();
  }

  /**
   * Puts text in the place of an expression. No text must get no brackets, as a declaration gets
   * none.
   */
  private static String replace(Term program, SplittableRandom random, String text) {
    Place place = expression(program, random, term -> term.parts().size() < 2);
    return place
        .replace()
        .apply(Term.of(text.isEmpty() ? Form.DECLARATION : place.term().type(), text))
        .text();
  }

  /** Returns one that suits, or failing that any other. */
  private static Place expression(Term program, SplittableRandom random, Predicate<Term> suits) {
    List<Place> all =
        program.places().stream()
            .filter(each -> !each.term().type().equals(Form.DECLARATION))
            .toList();
    List<Place> suitable = all.stream().filter(each -> suits.test(each.term())).toList();
    return oneOf(random, suitable.isEmpty() ? all : suitable);
  }

  private static List<MatchResult> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().toList();
  }

  private static String oneOf(SplittableRandom random, String... items) {
    return oneOf(random, List.of(items));
  }

  private static <T> T oneOf(SplittableRandom random, List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
