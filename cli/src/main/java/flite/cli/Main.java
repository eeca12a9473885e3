package flite.cli;

import flite.cbackend.host.ToolException;
import flite.fpga.profile.ProfileException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Runs the command that the arguments name, and reports whatever stops it. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    // Messages are in English, and so are their digits. Any other locale also takes time to load.
    Locale.setDefault(Locale.US);
    System.exit(run(List.of(words), Console.ofThisProcess()));
  }

  /** Returns the exit code, and never throws. */
  static int run(List<String> words, Console console) {
    try {
      return dispatch(words, console);
    } catch (ProfileException e) {
      // Like a diagnostic, it starts with its own place.
      console.err().println(e.getMessage());
      return ExitCode.USAGE.number();
    } catch (RuntimeException | Error e) {
      Failure failure = explain(e);
      console.report(failure);
      if (failure.code() == ExitCode.BUG && console.isOn("FLITE_DEBUG")) {
        e.printStackTrace(console.err());
      }
      return failure.code().number();
    }
  }

  private static int dispatch(List<String> words, Console console) {
    if (words.isEmpty()) {
      console.err().print(Help.overview());
      return ExitCode.USAGE.number();
    }
    List<String> rest = words.subList(1, words.size());
    Optional<Command> command = Command.named(words.get(0));
    if (command.isPresent()) {
      return perform(command.get(), OptionParser.parse(command.get(), rest), console);
    }
    if (words.contains("--help") || words.get(0).equals("help") || words.equals(List.of("-h"))) {
      Optional<Command> topic = rest.stream().findFirst().flatMap(Command::named);
      return show(topic.map(Help::on).orElseGet(Help::overview), console);
    }
    if (words.contains("--version") || words.equals(List.of("version"))) {
      return show(Help.version(), console);
    }
    YorkParser.Call call = YorkParser.parse(words);
    return perform(call.command(), call.arguments(), console);
  }

  private static int perform(Command command, Arguments arguments, Console console) {
    if (arguments.has(Flag.HELP)) {
      return show(Help.on(command), console);
    }
    if (arguments.has(Flag.VERSION)) {
      return show(Help.version(), console);
    }
    return command.perform(arguments, console);
  }

  private static int show(String text, Console console) {
    console.print(text);
    return ExitCode.SUCCESS.number();
  }

  private static Failure explain(Throwable cause) {
    if (cause instanceof Failure failure) {
      return failure;
    }
    if (cause instanceof ToolException) {
      return new Failure(ExitCode.TOOL, String.valueOf(cause.getMessage()));
    }
    if (cause instanceof InvalidPathException e) {
      return new Failure(ExitCode.INPUT, "this locale cannot name the file '" + e.getInput() + "'");
    }
    if (cause instanceof OutOfMemoryError) {
      return new Failure(
          ExitCode.MEMORY,
          "the compiler ran out of memory; JDK_JAVA_OPTIONS=-Xmx8g, say, gives it more");
    }
    return new Failure(
        ExitCode.BUG,
        "this is a bug in flite, not in your program: "
            + cause.toString().lines().findFirst().orElse("")
            + "\nPlease report it, with the stack trace that FLITE_DEBUG=1 adds.");
  }
}
