package flite.cbackend.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShellWordsTest {
  @Test
  void splitsAsAShellDoes() {
    assertEquals(List.of(), ShellWords.split(" \t"));
    assertEquals(List.of("ccache", "gcc", "-m32"), ShellWords.split(" ccache  gcc\t-m32 "));
    assertEquals(
        List.of("-I/a b", "-DX=\"y\"", "c d", "", "\\n"),
        ShellWords.split("-I'/a b' \"-DX=\\\"y\\\"\" c\\ d '' \"\\n\""));
  }

  @Test
  void expandsNothing() {
    assertEquals(List.of("$HOME", "*", "a;b"), ShellWords.split("$HOME * a;b"));
  }

  @Test
  void refusesAnOpenQuote() {
    assertThrows(IllegalArgumentException.class, () -> ShellWords.split("-D'x"));
  }

  @Test
  void splitsWhatItJoins() {
    List<String> words = List.of("cc", "", "it's", "a b", "\"\\", "größe");
    assertEquals(words, ShellWords.split(ShellWords.join(words)));
  }
}
