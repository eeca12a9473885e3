package flite.haskell.source;

import static flite.haskell.source.Prepared.literate;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

final class LiterateTest {
  @Test
  void keepsTracksAndBlocks() {
    String file = "#!run\nText\n\n> a\n>\tb\n\n \\begin{code} \n> c\n\\end{code} text\ntext";
    assertEquals("  a\n        b\n> c", literate(file).text());
  }

  @Test
  void showsTheLineAsWritten() {
    assertEquals(
        """
        M.hs:3:13: error: 'oops' is not defined
          3 | >       x = oops
            |             ^^^^
        """,
        literate("Text\n\n>\tx = oops\n").errorAt("oops").render(false));
  }

  @Test
  void runsThePreprocessorAfterwards() {
    Prepared prepared = literate("> {-# LANGUAGE CPP #-}\n#define N 1000\nText\n\n> x = N + y\n");
    assertEquals("  {-# LANGUAGE CPP #-}\n  x = 1000 + y", prepared.text());
    assertEquals("M.hs:5:11", prepared.placeOf("y"));
  }

  @Test
  void refusesMisplacedCode() {
    assertEquals(
        List.of("CODE_NEXT_TO_COMMENT 2:1", "CODE_NEXT_TO_COMMENT 3:1"),
        literate("text\n> a\n> b\ntext\n").problems());
    assertEquals(List.of("OPEN_CODE_BLOCK 2:1"), literate("\n\\begin{code}\na\n").problems());
    assertEquals(List.of("STRAY_CODE_END 2:1"), literate("> a\n\\end{code}\n").problems());
    assertEquals(List.of("NO_CODE 1:1"), literate("main = 1\n").problems());
  }
}
