package flite.random.typed;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import flite.programs.Ghc;
import flite.testing.Outcome;
import flite.testing.TestProgram;
import flite.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Asks GHC about many programs at once, since it is slow to start. */
final class GhcBatch {
  /** How many programs to ask about at a time. */
  static final int SIZE = 50;

  private static final String ALWAYS_ON =
      "{-# LANGUAGE " + String.join(", ", Ghc.ALWAYS_ON) + " #-}\n";

  private final Path folder;

  /** Skips the test if there is no GHC. */
  GhcBatch(Path folder) throws IOException {
    Tools.require("ghc");
    this.folder = folder;
    Files.writeString(folder.resolve(TypedProgram.COMMON_FILE), ALWAYS_ON + TypedProgram.COMMON);
  }

  /** Returns the answer of each program, or nothing for one that GHC refuses. */
  List<Optional<Ghc.Answer>> run(List<String> sources) throws IOException, InterruptedException {
    // GHCi would compile the common module again for each program, unless it finds object code.
    Outcome common = ghc(List.of("--make", "-dynamic", TypedProgram.COMMON_FILE));
    assertEquals(0, common.status(), common.err());
    for (int n = 0; n < sources.size(); n++) {
      Files.deleteIfExists(folder.resolve(n + ".out"));
      Files.deleteIfExists(folder.resolve(n + ".threw"));
    }
    List<TestProgram> tests =
        sources.stream().map(each -> new TestProgram("random", ALWAYS_ON + each)).toList();
    Ghc ghc = Ghc.run(tests, folder);
    return Lists.transform(
        tests, each -> ghc.accepts(each) ? Optional.of(ghc.answer(each)) : Optional.empty());
  }

  /** Returns the first error in each program, or nothing for one that GHC accepts. */
  List<Optional<String>> check(List<String> sources) throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of("-fno-code", "-fkeep-going"));
    for (int n = 0; n < sources.size(); n++) {
      String header = "%smodule M%d (main) where\n".formatted(ALWAYS_ON, n);
      Files.writeString(folder.resolve(file(n)), header + sources.get(n));
      arguments.add(file(n));
    }
    List<String> errors = Splitter.on("\n\n").trimResults().splitToList(ghc(arguments).err());
    return IntStream.range(0, sources.size())
        .mapToObj(n -> errors.stream().filter(each -> each.startsWith(file(n) + ":")).findFirst())
        .toList();
  }

  private static String file(int number) {
    return "M" + number + ".hs";
  }

  private Outcome ghc(List<String> arguments) throws IOException, InterruptedException {
    ProcessBuilder command = new ProcessBuilder(Tools.require("ghc").toString(), "-v0", "-w");
    command.command().addAll(arguments);
    command.directory(folder.toFile()).environment().put("LC_ALL", "C.UTF-8");
    return Outcome.of(command, "");
  }
}
