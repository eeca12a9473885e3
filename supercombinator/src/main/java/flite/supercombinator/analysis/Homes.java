package flite.supercombinator.analysis;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import flite.core.Components;
import flite.core.Expr.Global;
import flite.core.Program;
import flite.core.Provenance.Author;
import flite.core.Provenance.Origin;
import flite.supercombinator.lift.NewDefinitions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives each definition of an optimised program its <em>home</em>: the function that it counts for,
 * in a profile and under a NATIVE pragma.
 *
 * <p>What has been made from a user's function, such as {@code f#2} or {@code f.go#1}, has that for
 * its home. Any other definition is a <em>guest</em>, mostly from the library. It takes the home of
 * the code that mentions it, if all of that has the same, and otherwise is its own.
 */
public final class Homes {
  private final Program program;
  private final CallGraph graph;
  private final Map<Global, Origin> homes = new HashMap<>();
  private final Set<Global> natives = new HashSet<>();

  public Homes(Program program) {
    this.program = program;
    this.graph = new CallGraph(program);
    for (Global each : program.definitions().keySet()) {
      Origin origin = ownOrigin(each);
      if (origin.author() == Author.USER) {
        homes.put(each, origin);
      }
      if (program.provenance().isNative(each)) {
        natives.add(each);
      }
    }
    Set<Global> guests =
        Sets.difference(program.definitions().keySet(), homes.keySet()).immutableCopy();
    // Callers first. Every member of a cycle reaches the others, so they are housed together.
    Lists.reverse(Components.of(guests, each -> Sets.intersection(graph.callees(each), guests)))
        .forEach(this::house);
  }

  /**
   * Returns the definitions to compile to C, where the rest are bytecode: those of the marked
   * functions, and the guests that only such code reaches.
   */
  public static ImmutableSet<Global> natives(Program program) {
    Set<Global> natives = new Homes(program).natives;
    return program.definitions().keySet().stream()
        .filter(natives::contains)
        .collect(toImmutableSet());
  }

  public Origin of(Global definition) {
    return requireNonNull(homes.get(definition), definition.name());
  }

  private void house(List<Global> cycle) {
    Set<Global> callers = new HashSet<>();
    cycle.forEach(each -> callers.addAll(graph.callers(each)));
    cycle.forEach(callers::remove);
    Set<Origin> hosts = callers.stream().map(this::of).collect(toImmutableSet());
    cycle.forEach(
        each -> homes.put(each, hosts.size() == 1 ? hosts.iterator().next() : ownOrigin(each)));
    if (!callers.isEmpty() && natives.containsAll(callers)) {
      natives.addAll(cycle);
    }
  }

  private Origin ownOrigin(Global definition) {
    return program
        .provenance()
        .originOf(definition)
        .orElseGet(() -> new Origin(Author.COMPILER, "", NewDefinitions.stem(definition.name())));
  }
}
