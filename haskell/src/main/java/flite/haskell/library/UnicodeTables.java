package flite.haskell.library;

import static java.lang.Character.MAX_CODE_POINT;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * The tables that the library's module {@code Base.Unicode} reads, made from what the JDK knows.
 *
 * <p>They go into a board's RAM, so each has one entry for a whole run of code points. A table
 * starts with the number of its keys. They follow in ascending order, for bisection, each with the
 * first code point of a run in its high bits. The first run starts at 0.
 */
public final class UnicodeTables {
  /** The JDK's categories, in the order of the constructors of {@code GeneralCategory}. */
  private static final ImmutableList<Byte> CATEGORIES =
      ImmutableList.of(
          Character.UPPERCASE_LETTER,
          Character.LOWERCASE_LETTER,
          Character.TITLECASE_LETTER,
          Character.MODIFIER_LETTER,
          Character.OTHER_LETTER,
          Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.DECIMAL_DIGIT_NUMBER,
          Character.LETTER_NUMBER,
          Character.OTHER_NUMBER,
          Character.CONNECTOR_PUNCTUATION,
          Character.DASH_PUNCTUATION,
          Character.START_PUNCTUATION,
          Character.END_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION,
          Character.OTHER_PUNCTUATION,
          Character.MATH_SYMBOL,
          Character.CURRENCY_SYMBOL,
          Character.MODIFIER_SYMBOL,
          Character.OTHER_SYMBOL,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.UNASSIGNED);

  private static final int CAPITALS_ARE_EVEN = 30;
  private static final int CAPITALS_ARE_ODD = 31;
  private static final int STEPS = 8;
  private static final int LONGEST_STEP = 255;
  private static final int LONGEST_REACH = 127;

  /**
   * Code points of one kind, which last until the next run. The kind is a category, or says that
   * capitals and small letters take turns, as they do in many scripts.
   */
  private record Run(int first, int kind) {}

  private UnicodeTables() {}

  /** Returns the table that a {@code foreign import table} names. */
  public static Optional<ImmutableLongArray> named(String name) {
    return switch (name) {
      case "categories" -> Optional.of(categories());
      case "upperCases" -> Optional.of(cases(Character::toUpperCase));
      case "lowerCases" -> Optional.of(cases(Character::toLowerCase));
      case "titleCases" -> Optional.of(cases(Character::toTitleCase));
      default -> Optional.empty();
    };
  }

  /**
   * A key is {@code first << 5 | kind}. To save room, up to eight of the next runs have no key, but
   * a step of 13 bits: {@code distance << 5 | kind}, with the distance from the run before. After
   * the keys come eight steps for each, two to an integer, of which the spare ones go nowhere.
   */
  private static ImmutableLongArray categories() {
    ImmutableLongArray.Builder keys = ImmutableLongArray.builder();
    ImmutableLongArray.Builder steps = ImmutableLongArray.builder();
    Deque<Run> runs = runs();
    while (!runs.isEmpty()) {
      Run run = runs.remove();
      keys.add(run.first() << 5 | run.kind());
      int[] pairs = new int[STEPS / 2];
      for (int i = 0; i < STEPS; i++) {
        int from = run.first();
        if (!runs.isEmpty() && runs.element().first() - from <= LONGEST_STEP) {
          run = runs.remove();
        }
        pairs[i / 2] |= ((run.first() - from) << 5 | run.kind()) << (i % 2 * 13);
      }
      Arrays.stream(pairs).forEach(steps::add);
    }
    return counted(keys.build()).addAll(steps.build()).build();
  }

  private static Deque<Run> runs() {
    Deque<Run> runs = new ArrayDeque<>();
    int first = 0;
    while (first <= MAX_CODE_POINT) {
      int alike = endOfRun(first, Character::getType);
      int inTurn = turn(first) < 0 ? first : endOfRun(first, UnicodeTables::turn);
      int kind = inTurn > alike ? turn(first) : CATEGORIES.indexOf((byte) Character.getType(first));
      runs.add(new Run(first, kind));
      first = Math.max(alike, inTurn);
    }
    return runs;
  }

  /** Returns the kind of alternating run that could hold a code point, or -1. */
  private static int turn(int c) {
    return switch (Character.getType(c)) {
      case Character.UPPERCASE_LETTER -> c % 2 == 0 ? CAPITALS_ARE_EVEN : CAPITALS_ARE_ODD;
      case Character.LOWERCASE_LETTER -> c % 2 == 0 ? CAPITALS_ARE_ODD : CAPITALS_ARE_EVEN;
      default -> -1;
    };
  }

  private static int endOfRun(int first, IntUnaryOperator property) {
    int value = property.applyAsInt(first);
    int end = first + 1;
    while (end <= MAX_CODE_POINT && property.applyAsInt(end) == value) {
      end++;
    }
    return end;
  }

  /**
   * A key is {@code first << 8 | reach << 1 | alternates}. Its run moves the code points from
   * {@code first} to {@code first + reach} by one distance: all of them, or every other one. No
   * other code point changes. After the keys comes what the first of each run becomes.
   */
  private static ImmutableLongArray cases(IntUnaryOperator convert) {
    IntUnaryOperator distance = c -> convert.applyAsInt(c) - c;
    ImmutableLongArray.Builder keys = ImmutableLongArray.builder().add(0);
    ImmutableLongArray.Builder targets = ImmutableLongArray.builder().add(0);
    for (int first = 1; first <= MAX_CODE_POINT; first++) {
      if (distance.applyAsInt(first) != 0) {
        int alternates = distance.applyAsInt(first + 1) == 0 ? 1 : 0;
        int reach = reach(first, 1 + alternates, distance);
        keys.add(first << 8 | reach << 1 | alternates);
        targets.add(convert.applyAsInt(first));
        first += reach;
      }
    }
    return counted(keys.build()).addAll(targets.build()).build();
  }

  private static int reach(int first, int step, IntUnaryOperator distance) {
    int last = first;
    while (last + step - first <= LONGEST_REACH
        && distance.applyAsInt(last + step) == distance.applyAsInt(first)
        && (step == 1 || distance.applyAsInt(last + 1) == 0)) {
      last += step;
    }
    return last - first;
  }

  private static ImmutableLongArray.Builder counted(ImmutableLongArray keys) {
    return ImmutableLongArray.builder().add(keys.length()).addAll(keys);
  }
}
