package flite.frontend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import flite.frontend.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The text of the prelude, which is written in F-lite and kept beside this class. */
public final class Prelude {
  /** Its files, which share one scope. The Haskell library includes those in {@code common} too. */
  private static final ImmutableList<String> FILES =
      ImmutableList.of(
          "common/Functions",
          "common/Booleans",
          "common/Pairs",
          "common/Maybes",
          "common/Eithers",
          "common/Arithmetic",
          "common/Ranges",
          "common/Lists",
          "common/Searching",
          "common/Ascii",
          "common/Lines",
          "common/Showing",
          "common/Patterns",
          "Basics",
          "Numbers",
          "Text",
          "Show",
          "Console");

  private Prelude() {}

  /** Returns all the files as one. */
  public static SourceFile source() {
    StringBuilder text = new StringBuilder();
    for (String file : FILES) {
      try (InputStream in = Prelude.class.getResourceAsStream("prelude/" + file + ".hs")) {
        text.append(new String(requireNonNull(in, file).readAllBytes(), UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new SourceFile("Prelude", text.toString());
  }
}
