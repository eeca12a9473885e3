package flite.haskell.source;

import static flite.haskell.source.Prepared.cpp;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
final class PreprocessorTest {
  private static final String MACROS =
      """
      #define X 1
      #define F(a, b) [a|b]
      #define G F
      #define PASTE(a, b) a/**/b
      #define XX pasted
      #define TEXT(a) "a"
      #define NONE() none
      """;

  @Test
  void expandsMacros() {
    expands("X X1 _X 2X X.X", "1 X1 _X 21 1.1");
    expands("F( x ,(y,z)) F(\",\",')') F", "[ x |(y,z)] [\",\"|')'] F");
    expands("G(1,2) F(F(X,2),3) NONE ()", "[1|2] [[1|2]|3] none");
    expands("F\n(1,\n2) y", "[1| 2] y");
    expands("PASTE(X,X) X/**/X", "pasted 11");
    expands("TEXT(f \"x\")", "\"f \\\"x\\\"\"");
    expands("__LINE__ __FILE__ GIVEN(2)", "8 \"M.hs\" 2+1");
    expands("#undef X\nX", "X");
  }

  @Test
  void treatsHaskellAsGhcDoes() {
    expands("f' X g' X\nf' X\nX", "f' X g' 1\nf' X\n1");
    expands("\"X \\\" /* X\" X '\"' X", "\"X \\\" /* X\" 1 '\"' 1");
    expands("a /* b\nc */ d // X", "a  d // 1");
    expands("\"a\\\n  \\n\" \\ \nb", "\"a  \\n\" b");
    expands(" #undef X\n#-} X\n#line 5\n# 7 \"f\"\n#pragma p\n#", " #undef 1\n#-} 1");
  }

  @Test
  void choosesBranches() {
    expands("#ifdef X\na\n#elif 1/0\nb\n#else\nc\n#endif", "a");
    expands("#ifndef X\n#if (\n#error no\n#else\na\n#endif\n#elif X\nb\n#endif X", "b");
    expands("#if 0\n/*\n#endif */\n#else /* c */\nc\n#endif", "c");
  }

  @Test
  void evaluatesConditions() {
    for (String truth :
        List.of(
            "1 + 2 * 3 == 7 && 7 - 2 - 1 == 4 && -7 / 2 == -3 && -7 % 2 == -1",
            "(1 << 4 | 3 ^ 1 & 1) == 18 && -8 >> 1 == -4 && 1 << 64 == 0 && ~0 == -1",
            "0x1F == 31 && 010 == 8 && 0b11 == 3L && 'a' == 97 && '\\n' == 10 && '\\\\' == 92",
            "-1 < 0 && -1 > 0u && 2 >= 2 && 1 != 2",
            "defined X && defined ( F ) && !defined(Y) && !Y",
            "(0 ? 1 / 0 : 1 ? 2 : 3) == 2 || 1 / 0",
            "MIN_VERSION_base(4,15,0) && !MIN_VERSION_base(4,16,0) && __FLITE__")) {
      expands("#if " + truth + "\nyes\n#endif", "yes");
    }
  }

  @Test
  void keepsPlaces() {
    Prepared prepared =
        Prepared.of(
            MACROS + "#include \"a.h\"\np = XX + F(inner, 2) + after \\\n  joined",
            false,
            true,
            Map.of("a.h", "\n  included"));
    assertEquals("a.h:2:3", prepared.placeOf("included"));
    assertEquals("M.hs:9:5", prepared.placeOf("sted"));
    assertEquals("M.hs:9:12", prepared.placeOf("inner"));
    assertEquals("M.hs:10:3", prepared.placeOf("joined"));
    assertEquals("a.h:2", prepared.log().source().place(prepared.span("included").start()));
    assertEquals(
        """
        M.hs:9:24: error: 'after' is not defined
          9 | p = XX + F(inner, 2) + after \\
            |                        ^^^^^
        a.h:2:3: note: see
          2 |   included
            |   ^^^^^^^^
        """,
        prepared.errorAt("after").withNote(prepared.span("included"), "see").render(false));
  }

  @Test
  void reportsMistakes() {
    refuses("#if 1\n#else\n#elif 1\n#endif", "DIRECTIVE_AFTER_ELSE 3:1");
    refuses("a\n#ifdef A\n", "OPEN_CONDITIONAL 2:1");
    refuses("#endif", "STRAY_DIRECTIVE 1:1");
    refuses("\n#if 1 +\n#endif", "BAD_DIRECTIVE 2:8");
    refuses("\n#if\n#endif", "BAD_DIRECTIVE 2:4");
    refuses("#if 09\n#endif", "BAD_DIRECTIVE 1:5");
    refuses("#if 1 / 0\n#endif", "CONDITION_DIVIDES_BY_ZERO 1:7");
    refuses("#if MIN_VERSION_x(1)\n#endif", "NOT_A_FUNCTION_MACRO 1:5");
    refuses("#define 1", "BAD_DIRECTIVE 1:9");
    refuses("#include <none.h>", "NO_SUCH_INCLUDE 1:10");
    refuses("#error it's wrong", "ERROR_DIRECTIVE 1:1");
    refuses("#warning careful", "WARNING_DIRECTIVE 1:1");
    refuses("a -- /*", "OPEN_C_COMMENT 1:6");
    refuses("a GIVEN(x')", "OPEN_MACRO_CALL 1:3");
    refuses("a GIVEN(1, 2)", "MACRO_ARITY 1:3");
  }

  @Test
  void stopsWhatWouldNotEnd() {
    refuses("#define A B\n#define B A\n A", "RECURSIVE_MACRO 3:2");
    refuses("#define F(x) F(x x)\nF(1)", "EXPANSION_TOO_LARGE 2:1");
    refuses("#if " + "(".repeat(100_000), "BAD_DIRECTIVE 1:205");
    StringBuilder doubling = new StringBuilder("#define M0\n");
    Map<String, String> files = new HashMap<>(Map.of("0", "", "self", "#include <self>"));
    for (int i = 1; i <= 60; i++) {
      doubling.append("#define M%d M%d M%2$d\n".formatted(i, i - 1));
      files.put("" + i, "#include <%d>\n".formatted(i - 1).repeat(2));
    }
    refuses(doubling + "M60", "EXPANSION_TOO_LARGE 62:1");
    assertTrue(Prepared.of("#include <60>", false, true, files).text().contains("limit of 8 MB"));
    assertEquals(
        List.of("INCLUDED_TOO_DEEPLY 1:10"),
        Prepared.of("#include <self>", false, true, files).problems());
  }

  @Test
  void takesLongInputInItsStride() {
    int count = 100_000;
    expands("F(X,X) ".repeat(count), "[1|1] ".repeat(count));
    expands("#if 1\n".repeat(count) + "a\n" + "#endif\n".repeat(count), "a");
  }

  @Test
  void survivesDamage() {
    String sound =
        "{-# LANGUAGE CPP #-}\n\n> a\n\n\\begin{code}\n"
            + MACROS
            + "#if defined(X) && 'a' < (3 ? 0x2 : 1 << 2)\n#elif 1\n#include \"a.h\"\n#endif\n"
            + "f' = G(X,\tTEXT(\"\\n\")) /* c */ \\\n __LINE__\n\\end{code}\n";
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      StringBuilder text = new StringBuilder(sound);
      for (int edits = random.nextInt(5); edits >= 0; edits--) {
        int at = random.nextInt(text.length());
        int from = random.nextInt(sound.length() - 8);
        text.replace(at, at + random.nextInt(4), sound.substring(from, from + random.nextInt(8)));
      }
      text.setLength(round % 4 == 0 ? random.nextInt(text.length()) : text.length());
      var log = Prepared.of(text.toString(), round % 3 == 0, true, Map.of("a.h", "F(X,y)")).log();
      Pragmas.extensions(log);
      int length = log.source().text().length();
      int start = random.nextInt(length + 1);
      log.report(new Span(start, start + random.nextInt(length - start + 1)), Problem.NO_MAIN);
      for (Diagnostic diagnostic : log.diagnostics()) {
        assertTrue(diagnostic.render(false).startsWith(diagnostic.file()), text::toString);
      }
    }
  }

  private static void expands(String text, String expected) {
    assertEquals(expected, cpp(MACROS + text).text());
  }

  private static void refuses(String text, String problem) {
    assertEquals(List.of(problem), cpp(text).problems());
  }
}
