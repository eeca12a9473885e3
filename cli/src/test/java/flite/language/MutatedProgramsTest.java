package flite.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import flite.frontend.Compilation;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Severity;
import flite.testing.TestProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** However a test program is damaged, the front end gives valid Core or an error, never a crash. */
class MutatedProgramsTest {
  private static final Pattern PIECE = Pattern.compile("[\\w']+|\\s+|[-<>=:.|]+|.");
  private static final ImmutableList<String> INSERTIONS =
      ImmutableList.copyOf(
          Splitter.on(' ')
              .split(
                  "( ) [ ] { } , ; ` \" ' \\ \n \t \n\t = | -> <- :: .. @ ! ~ _ - : $ {- -} -- let"
                      + " in where case of if then else data newtype type infixr import module do"
                      + " deriving class M. () [] (,) 0x 1.5 99999999999999999999 é 🙂 “ main"
                      + " Pair Cons Nil True error seq"));

  @Test
  void aFewThousand() {
    mutate(0, 2_000);
  }

  @Test
  @Tag("slow")
  void manyMore() {
    mutate(2_000, 20_000);
  }

  private static void mutate(int firstSeed, int endSeed) {
    List<List<String>> programs =
        TestProgram.all().stream()
            .map(each -> each.source().replaceAll("(?m)^-- .*\n", ""))
            .map(source -> PIECE.matcher(source).results().map(MatchResult::group).toList())
            .toList();
    int compiled = 0;
    for (int seed = firstSeed; seed < endSeed; seed++) {
      byte[] source = mutant(programs.get(seed % programs.size()), new Random(seed));
      if (assertDoesNotThrow(() -> compiles(source), () -> new String(source, UTF_8))) {
        compiled++;
      }
    }
    int percent = 100 * compiled / (endSeed - firstSeed);
    assertTrue(
        percent > 5 && percent < 95, "both outcomes are tried, but " + percent + "% compile");
  }

  private static byte[] mutant(List<String> original, Random random) {
    List<String> pieces = new ArrayList<>(original);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !pieces.isEmpty(); edits--) {
      int at = random.nextInt(pieces.size());
      int other = random.nextInt(pieces.size());
      String insertion = INSERTIONS.get(random.nextInt(INSERTIONS.size()));
      switch (random.nextInt(6)) {
        case 0 -> pieces.remove(at);
        case 1 -> pieces.add(at, insertion);
        case 2 -> pieces.set(at, insertion);
        case 3 -> pieces.set(at, pieces.get(other));
        case 4 -> Collections.swap(pieces, at, other);
        default -> pieces.subList(at, Math.min(pieces.size(), at + random.nextInt(12))).clear();
      }
    }
    byte[] bytes = String.join("", pieces).getBytes(UTF_8);
    if (bytes.length > 0 && random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length + 1)) : bytes;
  }

  private static boolean compiles(byte[] source) {
    Compilation compilation = Evaluation.compile(source);
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      String rendered = diagnostic.render(false);
      assertTrue(rendered.matches("(?s)t\\.hs:[1-9]\\d*:[1-9]\\d*: \\w+: \\S.*\n"), rendered);
    }
    assertEquals(
        compilation.diagnostics().stream().noneMatch(each -> each.severity() == Severity.ERROR),
        compilation.program().isPresent());
    return compilation.program().isPresent();
  }
}
