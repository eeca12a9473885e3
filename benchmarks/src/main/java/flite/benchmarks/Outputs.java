package flite.benchmarks;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import flite.benchmarks.report.Chart;
import flite.benchmarks.report.Json;
import flite.benchmarks.report.Page;
import flite.benchmarks.report.ReportException;
import flite.benchmarks.report.Results;
import flite.benchmarks.report.SizeChart;
import flite.cbackend.host.Scratch;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The files that a command line asks for. Each is either left as it was or replaced whole. */
final class Outputs {
  private final Arguments arguments;

  Outputs(Arguments arguments) {
    this.arguments = arguments;
  }

  /** Finds now what would otherwise come to light only after a long run. */
  void check(Optional<String> board, int engines) throws IOException, ReportException {
    Set<Path> taken = new HashSet<>();
    for (Flag flag : List.of(Flag.SHOW, Flag.JSON, Flag.SVG, Flag.SIZE_SVG, Flag.PAGE)) {
      Optional<Path> file = file(flag);
      if (file.isPresent() && !taken.add(destination(file.get()))) {
        throw new FileSystemException(file.get().toString(), null, "named by two options");
      }
    }
    if (arguments.has(Flag.SVG)) {
      Chart.checkEngines(engines);
    }
    if (arguments.has(Flag.SIZE_SVG)) {
      SizeChart.check(board, engines);
    }
    Optional<Path> page = file(Flag.PAGE);
    if (page.isPresent()) {
      page(page.get(), board);
    }
  }

  void write(Results results) throws IOException, ReportException {
    Optional<Path> json = file(Flag.JSON);
    if (json.isPresent()) {
      replace(json.get(), Json.write(results));
    }
    Optional<Path> sizeSvg = file(Flag.SIZE_SVG);
    if (sizeSvg.isPresent()) {
      replace(sizeSvg.get(), SizeChart.svg(results));
    }
    Optional<Path> svg = file(Flag.SVG);
    if (svg.isPresent()) {
      replace(svg.get(), Chart.svg(results));
    }
    Optional<Path> page = file(Flag.PAGE);
    if (page.isPresent()) {
      replace(page.get(), page(page.get(), results.board()).with(results));
    }
  }

  private Optional<Path> file(Flag flag) {
    return arguments.value(flag).map(Path::of);
  }

  private static Page page(Path file, Optional<String> board) throws IOException, ReportException {
    return Page.split(file.toString(), Files.readAllBytes(file), board);
  }

  /** Returns the file that a name means, through any links. */
  private static Path destination(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      return file.toRealPath();
    }
    if (Files.exists(file)) {
      throw new FileSystemException(file.toString(), null, "not an ordinary file");
    }
    Path folder = file.resolveSibling(".");
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new FileSystemException(file.toString(), null, "its folder is missing or read-only");
    }
    return folder.toRealPath().resolve(file.getFileName());
  }

  private static void replace(Path file, String text) throws IOException {
    Path destination = destination(file);
    try (Scratch scratch = Scratch.inside(destination.resolveSibling("."))) {
      Files.move(Files.writeString(scratch.resolve("new"), text), destination, ATOMIC_MOVE);
    }
  }
}
