package flite.benchmarks.run;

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

  /** Gives the compiler's version, or just its name if it will not say, and its -O flags. */
  static String of(CCompiler compiler) {
    List<String> command = new ArrayList<>(compiler.command());
    command.add("--version");
    String name =
        SearchPath.find(command.get(0))
            .map(found -> Child.capture(new ProcessBuilder(command)))
            .filter(outcome -> outcome.status() == 0)
            .flatMap(outcome -> outcome.output().lines().findFirst())
            .orElse(command.get(0));
    List<String> words = new ArrayList<>(List.of(name));
    compiler.flags().stream().filter(flag -> flag.startsWith("-O")).forEach(words::add);
    return String.join(" ", words);
  }
}
