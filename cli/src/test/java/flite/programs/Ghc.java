package flite.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.ImmutableMap;
import flite.testing.Outcome;
import flite.testing.TestProgram;
import flite.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs programs as Haskell, all in one session of GHCi, which is slow to start. */
final class Ghc {
  /** What a program wrote, and whether it then threw an exception. */
  record Answer(String out, boolean threw) {}

  /**
   * Defines the command {@code :try N}, which runs N.hs on N.in. The line that writes N.out and
   * N.threw is refused whole unless the program has loaded and its main is an action.
   */
  private static final String TRY =
      """
      :{
      :def try (\\n -> return (":load " ++ n ++ ".hs\\n" ++ concat
        [ "do { let { redirect f m h = System.IO.withFile f m (`GHC.IO.Handle.hDuplicateTo` h) }"
        , "; redirect \\"" ++ n ++ ".in\\" System.IO.ReadMode System.IO.stdin"
        , "; redirect \\"" ++ n ++ ".out\\" System.IO.WriteMode System.IO.stdout"
        , "; Control.Exception.catch Main.main"
        , " (\\\\(Control.Exception.SomeException _) -> System.IO.writeFile \\"" ++ n ++ ".threw\\" [])"
        , "; redirect \\"log\\" System.IO.WriteMode System.IO.stdout }" ]))
      :}
      """;

  private final ImmutableMap<TestProgram, Answer> answers;
  private final String complaints;

  private Ghc(ImmutableMap<TestProgram, Answer> answers, String complaints) {
    this.answers = answers;
    this.complaints = complaints;
  }

  static Ghc run(List<TestProgram> tests, Path folder) throws IOException, InterruptedException {
    Path ghc = Tools.require("ghc");
    StringBuilder script = new StringBuilder(TRY);
    for (int n = 0; n < tests.size(); n++) {
      Files.writeString(folder.resolve(n + ".hs"), tests.get(n).source());
      Files.writeString(folder.resolve(n + ".in"), tests.get(n).input());
      script.append(":try ").append(n).append('\n');
    }
    Files.writeString(folder.resolve("script"), script.append(":quit\n"));
    ProcessBuilder command =
        new ProcessBuilder(ghc.toString(), "--interactive", "-v0", "-w", "-ignore-dot-ghci");
    command.directory(folder.toFile()).environment().put("LC_ALL", "C.UTF-8");
    command.command().addAll(List.of("-ghci-script", "script"));
    Outcome session = Outcome.of(command, "");
    assertEquals(0, session.status(), session.err());

    ImmutableMap.Builder<TestProgram, Answer> answers = ImmutableMap.builder();
    for (int n = 0; n < tests.size(); n++) {
      Path out = folder.resolve(n + ".out");
      if (Files.exists(out)) {
        boolean threw = Files.exists(folder.resolve(n + ".threw"));
        answers.put(tests.get(n), new Answer(Files.readString(out), threw));
      }
    }
    return new Ghc(answers.buildOrThrow(), session.err());
  }

  boolean accepts(TestProgram test) {
    return answers.containsKey(test);
  }

  /** Returns the answer for a program that must be valid Haskell. */
  Answer answer(TestProgram test) {
    if (!accepts(test)) {
      throw new AssertionError("GHC refuses " + test + ". Of all programs it said:\n" + complaints);
    }
    return answers.get(test);
  }
}
