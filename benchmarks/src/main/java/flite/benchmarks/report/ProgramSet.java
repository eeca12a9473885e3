package flite.benchmarks.report;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Programs that share a mean. Single files and folders are kept apart, since small kernels and
 * whole applications tell different stories.
 */
record ProgramSet(String meanTitle, List<String> programs) {
  static ImmutableList<ProgramSet> split(List<String> programs, Set<String> folderNames) {
    List<String> files = programs.stream().filter(name -> !folderNames.contains(name)).toList();
    List<String> folders = programs.stream().filter(folderNames::contains).toList();
    return files.isEmpty() || folders.isEmpty()
        ? ImmutableList.of(new ProgramSet("geometric mean", programs))
        : ImmutableList.of(
            new ProgramSet("geomean, files", files), new ProgramSet("geomean, folders", folders));
  }

  /**
   * The geometric mean, over the programs that have a ratio. It is the one mean whose verdict does
   * not depend on which side is the baseline.
   */
  Optional<Double> mean(Function<String, Optional<Double>> ratio) {
    return programs.stream()
        .flatMap(program -> ratio.apply(program).stream())
        .mapToDouble(Math::log)
        .average()
        .stream()
        .mapToObj(Math::exp)
        .findAny();
  }
}
