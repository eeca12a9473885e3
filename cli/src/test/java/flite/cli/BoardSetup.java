package flite.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.fpga.emulator.Emulator;
import flite.fpga.image.Toolchain;
import flite.fpga.profile.Board;
import flite.fpga.profile.Boards;
import flite.testing.Outcome;
import flite.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A board whose compiler and emulator are installed. Making one skips the test if they are not. */
record BoardSetup(String board) {
  BoardSetup {
    Board loaded = Boards.load(board);
    Tools.require(
        Toolchain.find(loaded, System.getenv()).isPresent(), board + " has no C compiler here");
    Tools.require(
        new Emulator(loaded).find(System.getenv()).isPresent(), board + " has no emulator here");
  }

  /**
   * Copies a built-in profile, with lines that replace those of the same settings. One that ends at
   * its = only removes.
   */
  static BoardSetup edited(String builtIn, Path folder, String... lines) throws IOException {
    String profile = Boards.profile(builtIn);
    for (String line : lines) {
      String key = line.substring(0, line.indexOf('='));
      profile =
          profile.replaceFirst("(?m)^" + key + "=.*\n", "")
              + (line.endsWith("=") ? "" : line + "\n");
    }
    return new BoardSetup(Files.writeString(folder.resolve("my design.board"), profile).toString());
  }

  /** Calls flite with these words, and {@code --board}. */
  Outcome call(String input, List<String> words) {
    InProcess flite = InProcess.flite().reading(input).with("FLITE_NO_CACHE", "1");
    for (String variable : List.of("HOME", "XDG_CACHE_HOME")) {
      flite.with(variable, System.getenv().getOrDefault(variable, ""));
    }
    List<String> all = new ArrayList<>(words);
    all.addAll(List.of("--board", board));
    return flite.call(all);
  }

  /** Gives the command a program on standard input. */
  Outcome on(String source, String command, String... options) {
    List<String> words = new ArrayList<>(List.of(command, "-"));
    words.addAll(List.of(options));
    return call(source, words);
  }

  /** Returns the number after a label in a report. */
  static long figure(String label, String report) {
    List<String> lines = report.lines().filter(line -> line.startsWith(label)).toList();
    assertTrue(lines.size() == 1, () -> "no line for " + label + " in:\n" + report);
    return Long.parseLong(lines.get(0).replaceFirst("\\D*(\\d+).*", "$1"));
  }
}
