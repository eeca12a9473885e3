package flite.cbackend.host;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Has GCC compile the C file of a large program as several units at once. {@code compiler.h} says
 * what each unit holds.
 */
public final class Units {
  private static final String MARK = "#define GROUPS_FOR_UNITS ";

  /** Each unit reads the whole file, so there are only enough to keep the processors busy. */
  private static final int MOST_PER_PROCESSOR = 4;

  /**
   * The code of a group is close to the machine already. These flags compile it in a quarter of the
   * time of {@code -O2}, and it runs 3% slower. What they turn off looks at memory and at loops,
   * and costs most where a function is large. Offsets between labels need them in one section.
   */
  private static final ImmutableList<String> GROUP_FLAGS =
      ImmutableList.of(
          "-O1",
          "-foptimize-sibling-calls",
          "-fcaller-saves",
          "-fno-math-errno",
          "-fno-reorder-blocks-and-partition",
          "-fno-tree-pta",
          "-fno-tree-fre",
          "-fno-tree-dse",
          "-fno-dse",
          "-fno-tree-sink",
          "-fno-tree-loop-optimize",
          "-fno-move-loop-invariants",
          "-fno-tree-bit-ccp",
          "-fno-tree-reassoc",
          "-fno-tree-slsr",
          "-fno-tree-sra");

  private final int count;

  private Units(int count) {
    this.count = count;
  }

  /** Returns the line by which a C file asks to be compiled in units. */
  public static String mark(int groups) {
    return MARK + groups;
  }

  /** Returns the units of a C file that asks for them. */
  static Optional<Units> of(String c) {
    int mark = c.lastIndexOf('\n' + MARK);
    if (mark < 0) {
      return Optional.empty();
    }
    int start = mark + 1 + MARK.length();
    int groups = Integer.parseInt(c.substring(start, c.indexOf('\n', start)));
    return Optional.of(new Units(1 + Math.min(groups, MOST_PER_PROCESSOR * processors())));
  }

  private static int processors() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Returns the object files, which it leaves beside the source, unless a unit fails. */
  Optional<List<String>> compile(CCompiler compiler, Path source) {
    ExecutorService pool = Executors.newFixedThreadPool(processors());
    try {
      List<CompletableFuture<Path>> objects = new ArrayList<>();
      for (int i = 1; i <= count; i++) {
        // The runtime's unit is small, so it goes last, and fills the gap that the others leave.
        int unit = i % count;
        objects.add(CompletableFuture.supplyAsync(() -> compile(compiler, source, unit), pool));
      }
      List<Path> files = objects.stream().map(CompletableFuture::join).toList();
      return files.stream().allMatch(Files::exists)
          ? Optional.of(files.stream().map(Path::toString).toList())
          : Optional.empty();
    } finally {
      pool.shutdown();
    }
  }

  private Path compile(CCompiler compiler, Path source, int unit) {
    Path object = source.resolveSibling("unit" + unit + ".o");
    try {
      compiler
          .withDefaults(unit == 0 ? List.of() : GROUP_FLAGS)
          .withFlags(List.of("-c", "-w", "-DFLITE_UNITS=" + count, "-DFLITE_UNIT=" + unit))
          .withFlags(List.of("-pipe", "-ftrack-macro-expansion=0"))
          .build(List.of(source.toString()), object);
    } catch (IOException | ToolException e) {
      // The missing file says so. The user's flags may not suit a unit, and yet suit the whole.
    }
    return object;
  }
}
