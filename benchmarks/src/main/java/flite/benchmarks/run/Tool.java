package flite.benchmarks.run;

import com.google.common.collect.ImmutableList;
import flite.cbackend.host.Child;
import flite.cbackend.host.SearchPath;
import flite.cbackend.host.ShellWords;
import flite.cbackend.host.ToolException;
import java.util.List;

/**
 * A program that the benchmarks need.
 *
 * @param advice what to do if it is missing
 */
record Tool(List<String> command, String advice) {
  /** Returns what the tool wrote. Throws if it is missing or fails. */
  String run(String... arguments) {
    if (SearchPath.find(command.get(0)).isEmpty()) {
      throw new ToolException("cannot find '" + command.get(0) + "'\n" + advice);
    }
    List<String> line = ImmutableList.<String>builder().addAll(command).add(arguments).build();
    Child.Outcome outcome = Child.capture(new ProcessBuilder(line));
    if (outcome.status() != 0) {
      throw new ToolException(
          "'%s' failed with status %s\n$ %s\n%s"
              .formatted(
                  command.get(0),
                  outcome.status(),
                  ShellWords.join(line),
                  outcome.output().strip()));
    }
    return outcome.output().strip();
  }
}
