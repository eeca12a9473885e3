package flite.benchmarks.run;

import static java.util.stream.Collectors.joining;

import flite.cbackend.host.CCompiler;
import flite.cbackend.host.Child;
import flite.cbackend.host.SearchPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Describes the hardware and the C compiler, without which a figure means little. */
final class Setting {
  private static final Path PROCESSORS = Path.of("/proc/cpuinfo");

  private Setting() {}

  static String hardware() throws IOException {
    List<String> facts = Files.isReadable(PROCESSORS) ? Files.readAllLines(PROCESSORS) : List.of();
    String model =
        facts.stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    int cores = Runtime.getRuntime().availableProcessors();
    return "%s, %s %s, %s"
        .formatted(model, cores, cores == 1 ? "core" : "cores", System.getProperty("os.name"));
  }

  /**
   * Gives a compiler's version, or just its name if it will not say, and the -O flags of each way
   * in which it is used.
   */
  static String of(List<CCompiler> uses) {
    List<String> command = new ArrayList<>(uses.get(0).command());
    command.add("--version");
    String name =
        SearchPath.find(command.get(0))
            .map(found -> Child.capture(new ProcessBuilder(command)))
            .filter(outcome -> outcome.status() == 0)
            .flatMap(outcome -> outcome.output().lines().findFirst())
            .orElse(command.get(0));
    String levels = uses.stream().map(Setting::levels).distinct().collect(joining(" or "));
    return (name + " " + levels).strip();
  }

  private static String levels(CCompiler compiler) {
    return compiler.flags().stream().filter(flag -> flag.startsWith("-O")).collect(joining(" "));
  }
}
