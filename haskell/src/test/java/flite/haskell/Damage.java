package flite.haskell;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Bytes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes small random mistakes in a program's text. */
final class Damage {
  /** Roughly a token, with the space before it. */
  private static final Pattern TOKEN =
      Pattern.compile("\\s*(?:[\\w']+|[-!#$%&*+./<=>?@\\\\^|~:]+|\"[^\"\\n]*\"|\\S)");

  private static final Pattern NAME = Pattern.compile("\\b[A-Za-z][\\w']*");

  private static final ImmutableList<String> INSERTIONS =
      ImmutableList.copyOf(
          Splitter.on(' ')
              .split(
                  "case class data default deriving do else forall foreign hiding if import in"
                      + " infixl instance let module newtype of qualified then type where"
                      + " ( ) [ ] { } () [] {} (,) (->) (..) {..} , ; ` ' \" _ . .. : :: = \\ | <-"
                      + " -> => @ ~ ! - * {- -} {-# #-} -- \t \n #if #define #endif"
                      + " a Int Maybe Show Functor M.x undefined 0 1.5 1e999 'a' \"a\""));

  private final Random random;

  Damage(Random random) {
    this.random = random;
  }

  byte[] applyTo(byte[] source) {
    String text = new String(source, UTF_8);
    return switch (random.nextInt(8)) {
      case 0 -> ofBytes(source);
      case 1, 2 -> ofLines(text).getBytes(UTF_8);
      case 3, 4, 5 -> ofTokens(text).getBytes(UTF_8);
      default -> ofNames(text).getBytes(UTF_8);
    };
  }

  private byte[] ofBytes(byte[] source) {
    return Bytes.toArray(edit(Bytes.asList(source), () -> (byte) random.nextInt(256)));
  }

  private String ofLines(String text) {
    List<String> lines = text.lines().toList();
    return String.join("\n", edit(lines, () -> pick(lines).strip()));
  }

  private String ofTokens(String text) {
    List<String> tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
    return String.join("", edit(tokens, () -> " " + pick(INSERTIONS)));
  }

  /** Puts one name for another of its case, which mostly parses and so tries the later phases. */
  private String ofNames(String text) {
    List<MatchResult> names = NAME.matcher(text).results().toList();
    if (names.isEmpty()) {
      return text;
    }
    MatchResult old = pick(names);
    MatchResult other =
        pick(names.stream().filter(each -> isCapital(each) == isCapital(old)).toList());
    return text.substring(0, old.start()) + other.group() + text.substring(old.end());
  }

  private static boolean isCapital(MatchResult name) {
    return Character.isUpperCase(name.group().charAt(0));
  }

  private <T> List<T> edit(List<T> original, Supplier<T> fresh) {
    if (original.isEmpty()) {
      return original;
    }
    List<T> parts = new ArrayList<>(original);
    int at = random.nextInt(parts.size());
    switch (random.nextInt(6)) {
      case 0 -> parts.remove(at);
      case 1 -> Collections.swap(parts, at, (at + 1) % parts.size());
      case 2 -> parts.add(at, parts.get(at));
      case 3 -> parts.set(at, pick(parts));
      case 4 -> parts.set(at, fresh.get());
      default -> parts.add(at, fresh.get());
    }
    return parts;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
