package flite.programs;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import flite.cbackend.host.ShellWords;
import flite.testing.Outcome;
import flite.testing.TestProgram;
import flite.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs programs as Haskell, in GHCi. That is slow to start, so those with the same input share a
 * session.
 */
public final class Ghc {
  /** The extensions that flite always has. */
  public static final ImmutableList<String> ALWAYS_ON =
      ShellWords.split(
          """
          BangPatterns BinaryLiterals ConstrainedClassMethods DeriveFunctor DeriveFoldable
          DeriveTraversable EmptyCase ExistentialQuantification ExplicitForAll FlexibleContexts
          FlexibleInstances GeneralizedNewtypeDeriving ImportQualifiedPost InstanceSigs
          KindSignatures MultiParamTypeClasses NumericUnderscores RankNTypes ScopedTypeVariables
          StandaloneDeriving TupleSections TypeApplications TypeOperators TypeSynonymInstances
          """);

  /** What a program wrote, and whether it then threw an exception. */
  public record Answer(String out, boolean threw) {}

  /**
   * Defines the command {@code :try N}, which runs N.hs. The line that writes N.out and N.threw is
   * refused whole unless the program has loaded and its main is an action.
   */
  private static final String TRY =
      """
      :{
      :def try (\\n -> return (":load " ++ n ++ ".hs\\n" ++ concat
        [ "do { let { writeTo file = System.IO.withFile file System.IO.WriteMode"
        , " (`GHC.IO.Handle.hDuplicateTo` System.IO.stdout) }"
        , "; writeTo \\"" ++ n ++ ".out\\"; System.IO.hSetEncoding System.IO.stdout System.IO.utf8"
        , "; Control.Exception.catch Main.main"
        , " (\\\\(Control.Exception.SomeException _) -> System.IO.writeFile \\"" ++ n ++ ".threw\\" [])"
        , "; writeTo \\"log\\" }" ]))
      :}
      """;

  private final ImmutableMap<TestProgram, Answer> answers;
  private final String complaints;

  private Ghc(ImmutableMap<TestProgram, Answer> answers, String complaints) {
    this.answers = answers;
    this.complaints = complaints;
  }

  public static Ghc run(List<TestProgram> tests, Path folder)
      throws IOException, InterruptedException {
    Multimap<String, String> commandsByInput = LinkedHashMultimap.create();
    for (int n = 0; n < tests.size(); n++) {
      Files.writeString(folder.resolve(n + ".hs"), tests.get(n).source());
      commandsByInput.put(tests.get(n).input(), ":try " + n + "\n");
    }
    StringBuilder complaints = new StringBuilder();
    for (String input : commandsByInput.keySet()) {
      complaints.append(session(String.join("", commandsByInput.get(input)), input, folder));
    }

    ImmutableMap.Builder<TestProgram, Answer> answers = ImmutableMap.builder();
    for (int n = 0; n < tests.size(); n++) {
      Path out = folder.resolve(n + ".out");
      if (Files.exists(out)) {
        boolean threw = Files.exists(folder.resolve(n + ".threw"));
        answers.put(tests.get(n), new Answer(Files.readString(out), threw));
      }
    }
    return new Ghc(answers.buildOrThrow(), complaints.toString());
  }

  /** Returns GHCi's error messages. Its exit status says nothing about the programs. */
  private static String session(String commands, String input, Path folder)
      throws IOException, InterruptedException {
    String ghc = Tools.require("ghc").toString();
    Files.writeString(folder.resolve("script"), TRY + commands + ":quit\n");
    ProcessBuilder command =
        new ProcessBuilder(
            ghc, "--interactive", "-v0", "-w", "-ignore-dot-ghci", "-ghci-script", "script");
    command.directory(folder.toFile()).environment().put("LC_ALL", "C.UTF-8");
    return Outcome.of(command, input).err();
  }

  public boolean accepts(TestProgram test) {
    return answers.containsKey(test);
  }

  /** Returns the answer for a program that must be valid Haskell. */
  public Answer answer(TestProgram test) {
    if (!accepts(test)) {
      throw new AssertionError("GHC refuses " + test + ". Of all programs it said:\n" + complaints);
    }
    return answers.get(test);
  }
}
