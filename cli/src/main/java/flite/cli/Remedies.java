package flite.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import flite.cbackend.Grouping;
import flite.cbackend.host.Scratch;
import flite.cbackend.host.ToolException;
import flite.cbackend.host.UserObjects;
import flite.core.Language;
import flite.core.Trees;
import flite.driver.Analysis;
import flite.driver.Driver;
import flite.fpga.image.MemoryMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the options that would meet a program's need for memory, by building it with them. No
 * estimate could do: which machine is the smallest depends on the program.
 *
 * <p>The alternatives are built once each, side by side, and then one combination of the best. So
 * this takes the time of a few builds, and never searches.
 */
final class Remedies {
  private record Trial(Alternative alternative, MemoryMap map) {}

  private final Need need;
  private final BoardTarget target;
  private final Source source;
  private final Language language;

  Remedies(Need need, BoardTarget target, Source source, Language language) {
    this.need = need;
    this.target = target;
    this.source = source;
    this.language = language;
  }

  /** Returns the lines that list what helps, or none. Takes the present image's map, if known. */
  String note(Optional<MemoryMap> known) {
    return known.or(() -> build(target)).map(this::noteOn).orElse("");
  }

  private String noteOn(MemoryMap present) {
    List<Trial> helpful = helpful(present);
    if (helpful.isEmpty()) {
      return "";
    }
    int width = helpful.stream().mapToInt(trial -> words(trial).length()).max().orElseThrow();
    return helpful.stream()
        .map(
            trial ->
                "  %s   %s\n"
                    .formatted(
                        Strings.padEnd(words(trial), width, ' '), need.describe(trial.map())))
        .collect(joining("", "flite: note: " + need.heading(present) + "\n", ""));
  }

  private String words(Trial trial) {
    return trial.alternative().wordsFor(target.arguments());
  }

  private List<Trial> helpful(MemoryMap present) {
    List<List<Alternative>> ladders = need.ladders(present);
    Map<Alternative, MemoryMap> maps = buildAll(ladders.stream().flatMap(List::stream).toList());
    List<Trial> helpful = new ArrayList<>();
    List<Alternative> best = new ArrayList<>();
    for (List<Alternative> ladder : ladders) {
      List<Trial> steps = climb(ladder, maps, present);
      helpful.addAll(steps);
      if (!steps.isEmpty()) {
        best.add(Trees.last(steps).alternative());
      }
    }
    if (best.size() > 1) {
      Alternative all = best.stream().reduce(Alternative::and).orElseThrow();
      targetWith(all)
          .flatMap(this::build)
          .filter(map -> helpful.stream().allMatch(each -> need.isBetter(map, each.map())))
          .ifPresent(map -> helpful.add(new Trial(all, map)));
    }
    return helpful;
  }

  /** Keeps a drastic alternative only if it does better than every milder one. */
  private List<Trial> climb(
      List<Alternative> ladder, Map<Alternative, MemoryMap> maps, MemoryMap present) {
    List<Trial> steps = new ArrayList<>();
    for (Alternative alternative : ladder) {
      MemoryMap map = maps.get(alternative);
      if (map != null && need.isBetter(map, steps.isEmpty() ? present : Trees.last(steps).map())) {
        steps.add(new Trial(alternative, map));
      }
    }
    return steps;
  }

  /** Leaves out those that cannot be built, and those that change nothing or repeat another. */
  private Map<Alternative, MemoryMap> buildAll(List<Alternative> alternatives) {
    Set<Driver> seen = new HashSet<>(Set.of(target.driver()));
    Map<Alternative, BoardTarget> targets = new HashMap<>();
    for (Alternative alternative : alternatives) {
      targetWith(alternative)
          .filter(other -> seen.add(other.driver()))
          .ifPresent(other -> targets.put(alternative, other));
    }
    Map<Alternative, MemoryMap> maps = new ConcurrentHashMap<>();
    List.copyOf(targets.entrySet()).parallelStream()
        .forEach(each -> build(each.getValue()).ifPresent(map -> maps.put(each.getKey(), map)));
    return maps;
  }

  private Optional<BoardTarget> targetWith(Alternative alternative) {
    try {
      return Optional.of(target.with(alternative.applyTo(target.arguments())));
    } catch (Failure cannotGoWithTheOtherOptions) {
      return Optional.empty();
    }
  }

  /** Builds as the command would, but in silence. What fails is no remedy, and no new error. */
  private Optional<MemoryMap> build(BoardTarget other) {
    Analysis analysis = source.analyse(other.driver());
    if (analysis.hasErrors() || analysis.language() != language) {
      return Optional.empty();
    }
    try (Scratch scratch = Scratch.create()) {
      UserObjects user =
          other
              .arguments()
              .userCode()
              .compile(other.compilerOfUserCode(), analysis.header(), scratch.folder());
      String c = other.driver().emit(analysis.program().orElseThrow(), Grouping.SMALL);
      return Optional.of(other.plan(c, user, scratch.resolve("program")));
    } catch (IOException | ToolException e) {
      return Optional.empty();
    }
  }
}
