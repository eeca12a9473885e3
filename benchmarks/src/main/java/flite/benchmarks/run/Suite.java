package flite.benchmarks.run;

import com.google.common.collect.ImmutableList;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A folder of programs, ours or a user's. Whatever else it holds is ignored. */
public final class Suite {
  private Suite() {}

  /** Returns the programs that have these names, or all of them if none is given. */
  public static ImmutableList<Benchmark> read(Path folder, List<String> names) throws IOException {
    Map<String, Path> programs = programsIn(folder);
    for (String name : names) {
      if (!programs.containsKey(name)) {
        throw new BenchmarkException(
            "'%s' has no program '%s'; it has %s"
                .formatted(folder, name, String.join(", ", programs.keySet())));
      }
    }
    if (!names.isEmpty()) {
      programs.keySet().retainAll(names);
    }
    ImmutableList.Builder<Benchmark> benchmarks = ImmutableList.builder();
    for (Path program : programs.values()) {
      benchmarks.add(Benchmark.read(program));
    }
    return benchmarks.build();
  }

  private static Map<String, Path> programsIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new BenchmarkException("'" + folder + "' is not a folder");
    }
    Map<String, Path> programs = new TreeMap<>();
    for (Path path : MoreFiles.listFiles(folder)) {
      if (Benchmark.isProgram(path) && programs.put(Benchmark.nameOf(path), path) != null) {
        throw new BenchmarkException(
            "'%s' has two programs called '%s'".formatted(folder, Benchmark.nameOf(path)));
      }
    }
    if (programs.isEmpty()) {
      throw new BenchmarkException(
          "'" + folder + "' has no programs (NAME.hs, NAME.fl or NAME/Main.hs)");
    }
    return programs;
  }
}
