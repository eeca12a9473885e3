package flite.fpga.profile;

import static flite.fpga.profile.Profiles.assertMistake;
import static flite.fpga.profile.Profiles.read;
import static flite.fpga.profile.Profiles.refusal;
import static flite.fpga.profile.Profiles.released;
import static flite.fpga.profile.Profiles.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values in quotes, as people type them after TOML. */
final class QuotesTest {
  private static final Pattern VALUE = Pattern.compile("(?m)^([^#=\n]+= )(.*?)( +#.*|)$");

  @ParameterizedTest
  @ValueSource(strings = {"\"%s\"", "'%s'", "“%s”", "‘%s’", "„%s“", "\"%s”", "« %s »"})
  void everySettingMayBeQuoted(String quotes) throws IOException {
    for (String name : List.of("format-1.board", "format-1-riscv.board")) {
      String bare = released(name);
      String quoted =
          VALUE
              .matcher(bare)
              .replaceAll(
                  line -> {
                    // Apostrophes serve inside double quotes, and the other way round.
                    String value =
                        quotes.matches("['‘].*") ? line.group(2) : line.group(2).replace('"', '\'');
                    return "$1" + Matcher.quoteReplacement(quotes.formatted(value)) + "$3";
                  });
      assertTrue(quoted.contains("format = " + quotes.formatted(1)), quoted);
      assertEquals(read(bare), read(quoted));
    }
  }

  @Test
  void aNameMayBeQuotedToo() {
    assertEquals(
        List.of(new Board.Port("leds", 2, 0x4000_0000)),
        read(with("\"port leds\" = \"2 at 0x4000_0000\"")).ports());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "Board #2" # the "new" one  | Board #2
          'Board #2'# the new one     | Board #2
          “Board #2” # the new one    | Board #2
          "the “new” #2"              | the “new” #2
          "a \\"new\\" #2"            | a "new" #2
          ‘Bob’s board’ # his         | Bob’s board
          Bob's board # Ann's is lost | Bob's board
          the '90s board # Ann's      | the '90s board
          5" by 7" # or 4"            | 5" by 7"
          "this" or "that" # either   | "this" or "that"
          Board#2 # second            | Board#2
          """)
  void aCommentStartsOutsideQuotes(String value, String description) {
    assertEquals(description, read(with("description = " + value)).description());
  }

  /** Those without a semicolon are one flag to a shell, and so in format 1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "-DNAME=two words"         | -DNAME=two words
          '-DA=1 -DB=2'              | -DA=1 -DB=2
          "-I/Drive - Firm/include"  | -I/Drive - Firm/include
          "-Wl,-Map=my map"          | -Wl,-Map=my map
          "--sysroot=/my root"       | --sysroot=/my root
          "-fplugin=my/new plugin"   | -fplugin=my/new plugin
          "/my files/extra.o"        | /my files/extra.o
          "-g" "-DA=b c" # "note"    | -g;-DA=b c
          -g -DA="b #c" # note       | -g;-DA=b #c
          "-g -O1"                   | -g;-O1
          "-mcpu=v9.6 -g"            | -mcpu=v9.6;-g
          "-include my.h"            | -include;my.h
          “-DA=1 -DB=2”              | -DA=1;-DB=2
          "-g \\"-DA=b c\\""         | -g;-DA=b c
          """)
  void flagsInQuotesAreOneWhereOneCouldWork(String value, String flags) {
    assertEquals(flags, String.join(";", read(with("compiler-flags = " + value)).compilerFlags()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"format = \"1\"", "core = \"riscv32\""})
  void aProfileLikeTomlEnclosesItsFlags(String line) {
    assertEquals(
        List.of("-DA=1", "-DB=2"),
        read(with(line, "compiler-flags = \"-DA=1 -DB=2\"")).compilerFlags());
  }

  @Test
  void aCommandInQuotesIsAPathOrWords(@TempDir Path folder) throws IOException {
    Path program = Files.createFile(folder.resolve("ccache"));
    assertTrue(program.toFile().setExecutable(true));
    assertEquals(List.of(program.toString(), "gcc"), compiler("\"" + program + " gcc\""));
    assertEquals(List.of("ccache", "gcc"), compiler("\"ccache gcc\""));
    assertEquals(List.of("/my tools/gcc"), compiler("\"/my tools/gcc\""));
    assertEquals(List.of("/my tools/gcc"), compiler("“/my tools/gcc”"));
    assertEquals(List.of("/my tools/gcc", "-g"), compiler("\"/my tools/gcc\" -g"));
    assertEquals(List.of("/my tools/gcc", "-g"), compiler("\"'/my tools/gcc' -g\""));
    assertEquals(List.of(), compiler("\"\""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"1", "1”", "one", "1.0", "0", "''"})
  void onlyALaterFormatAsksForANewerFlite(String format) {
    assertMistake("expected 1", "format = " + format);
    assertFalse(refusal(with("format = " + format)).contains("newer"));
    assertMistake("needs a newer flite", "format = \"3\"");
  }

  @Test
  void aListIsRefused() {
    assertMistake("not a list", "compiler-flags = [\"-g\", \"-O1\"]");
  }

  private static List<String> compiler(String value) {
    return read(with("compiler = " + value)).compiler();
  }
}
