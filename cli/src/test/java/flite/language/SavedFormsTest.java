package flite.language;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import flite.frontend.diag.Diagnostic;
import flite.testing.Outcome;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One program, saved in every encoding, line ending and indentation, gives one result. */
class SavedFormsTest {
  private static final String MARK = "\uFEFF";

  /** Its blocks are in columns 9 and 17, and only some of their lines can be indented by tabs. */
  private static final String PROGRAM =
      """
      #!/usr/bin/env flite
      größe xs = case xs of -- “counts”
              [] -> 0
              _ : rest -> one + größe rest
                where one = 2 - other
                      other = 1

      main = emitInt (größe text) (foldr emit (error "end") text)
        where text = "caf\\
              \\é €–"
              unused = 'ß'
      """;

  enum Encoding {
    PLAIN_UTF_8(UTF_8, ""),
    MARKED_UTF_8(UTF_8, MARK),
    LITTLE_ENDIAN(UTF_16LE, MARK),
    BIG_ENDIAN(UTF_16BE, MARK),
    WINDOWS(Charset.forName("windows-1252"), "");

    private final Charset charset;
    private final String mark;

    Encoding(Charset charset, String mark) {
      this.charset = charset;
      this.mark = mark;
    }
  }

  /** A way to save a file. The indentation is what stands for eight spaces. */
  record Form(Encoding encoding, String lineEnd, String indentation, boolean endsLastLine) {
    byte[] save(String text) {
      String saved =
          (endsLastLine ? text : text.stripTrailing()).replace(" ".repeat(8), indentation);
      return (encoding.mark + saved.replace("\n", lineEnd)).getBytes(encoding.charset);
    }
  }

  static List<Form> forms() {
    List<Form> forms = new ArrayList<>();
    for (Encoding encoding : Encoding.values()) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        for (String indentation : List.of(" ".repeat(8), "\t", "   \t", "\u00A0".repeat(8))) {
          forms.add(new Form(encoding, lineEnd, indentation, /* endsLastLine= */ true));
          forms.add(new Form(encoding, lineEnd, indentation, /* endsLastLine= */ false));
        }
      }
    }
    return forms;
  }

  @ParameterizedTest
  @MethodSource("forms")
  void givesOneResult(Form form) {
    assertEquals(
        new Outcome(3, "7café €–", "fault: t.hs:8: end\n"), Evaluation.run(form.save(PROGRAM)));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void givesOneError(Form form) {
    Diagnostic error =
        Evaluation.compile(form.save(PROGRAM.replace("'ß'", "“ß”"))).diagnostics().get(0);
    assertEquals(
        "11:18 unexpected curly quote “ (U+201C)",
        error.line() + ":" + error.column() + " " + error.message());
  }

  @Test
  void anAccentMayBeSavedApartFromItsLetter() {
    assertEquals("1\n", Evaluation.run("caf\u00E9 = 1; main = cafe\u0301".getBytes(UTF_8)).out());
  }
}
