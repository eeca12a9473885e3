package flite.supercombinator.reroll;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Collections2;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import flite.core.Components;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Global;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.analysis.Constants;
import flite.supercombinator.analysis.Size;
import flite.supercombinator.analysis.Skeleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds the families of functions that {@link Merger} can each make one function of. The members of
 * a family have few shapes, its <em>arms</em>, if members of one family count as the same name.
 *
 * <p>A merged function is as lazy as its laziest arm. So arms are of one family only if they call
 * one another, and arms of different code only if they can stand in for one another in a cycle.
 */
final class FunctionFamilies {
  private static final int MOST_CONSTANTS = 64;

  /** What all the members of a family agree in. */
  private record Sort(int arity, Set<Global> keptAlive) {}

  /** A place for a call in the functions of some shape, and the sort of function that is called. */
  private record Position(int shape, int hole, Sort callee) {}

  private final Program program;
  private final Thresholds thresholds;
  private final LeafKinds kinds;
  private final CallGraph graph;
  private final Map<Global, Sort> sorts = new HashMap<>();
  private List<List<Definition>> families = List.of();
  private Map<Global, Integer> numbers = Map.of();

  FunctionFamilies(Program program, Thresholds thresholds, LeafKinds kinds) {
    this.program = program;
    this.thresholds = thresholds;
    this.kinds = kinds;
    this.graph = new CallGraph(program);
    findSorts();
    List<Definition> functions = new ArrayList<>(graph.calleesFirst());
    functions.removeIf(
        each -> each.arity() == 0 || graph.mentions(each.name()) > thresholds.part());
    // A family is named after just one of its members.
    functions.removeIf(each -> program.provenance().keeps(each.name()));
    // There is no room for many like one that is so large, and it would be costly to compare.
    int largest = Size.of(program) / thresholds.repeats();
    functions.removeIf(each -> Size.of(each.body()) > largest);
    functions.replaceAll(each -> each.withBody(Operators.hide(Normaliser.comparing(each.body()))));
    // First take all globals for the same, then drop the functions that prove to be odd ones out.
    enrol(gather(groupBy(functions, each -> List.of(sortOf(each), outline(each).key()))));
    enrol(Iterables.filter(families, family -> family.size() >= thresholds.part()));
    enrol(Iterables.concat(Trees.map(families, this::kindreds)));
    int before;
    do {
      before = families.size();
      enrol(Iterables.filter(families, family -> isRepetitive(arms(family))));
    } while (families.size() < before);
  }

  /** Returns the families. The bodies of their members have the {@link Operators} hidden. */
  List<List<Definition>> all() {
    return families;
  }

  boolean isMember(Definition definition) {
    return numbers.containsKey(definition.name());
  }

  /** Returns a skeleton whose key is the same for the members of one arm. */
  Skeleton skeleton(Definition function) {
    return Skeleton.of(
        function.parameters(),
        function.body(),
        leaf -> leaf instanceof Global name ? numbers.get(name) : kinds.of(leaf));
  }

  /** Returns a skeleton that leaves out every global. */
  private Skeleton outline(Definition function) {
    return Skeleton.of(
        function.parameters(),
        function.body(),
        leaf -> leaf instanceof Global ? "" : kinds.of(leaf));
  }

  /**
   * Finds the shared constants that each definition can come to use. Only functions that agree in
   * them are merged, or one would keep another's alive. A name stands for a set that is too large.
   */
  private void findSorts() {
    Set<Global> shared = new Constants(program, graph).shared();
    for (List<Global> cycle : graph.components()) {
      Set<Global> all = new HashSet<>();
      for (Global callee : Iterables.concat(Trees.map(cycle, graph::callees))) {
        if (shared.contains(callee)) {
          all.add(callee);
        } else if (sorts.containsKey(callee)) {
          all.addAll(sorts.get(callee).keptAlive());
        }
      }
      Set<Global> kept = all.size() > MOST_CONSTANTS ? Set.of(cycle.get(0)) : all;
      cycle.forEach(each -> sorts.put(each, new Sort(program.definition(each).arity(), kept)));
    }
  }

  private Sort sortOf(Definition function) {
    return requireNonNull(sorts.get(function.name()));
  }

  /**
   * Puts together the shapes that are called from one position. Apart, each would need an arm for
   * every shape that it calls.
   */
  private List<List<Definition>> gather(List<List<Definition>> shapes) {
    Map<Global, Integer> shapeOf = number(shapes);
    Map<Global, Integer> cycleOf = number(Trees.map(cycles(shapes), FunctionFamilies::members));
    Positions positions = new Positions();
    for (int shape = 0; shape < shapes.size(); shape++) {
      positions.add(shape);
      for (Definition caller : shapes.get(shape)) {
        List<Expr> holes = outline(caller).holes();
        for (int i = 0; i < holes.size(); i++) {
          if (holes.get(i) instanceof Global name
              && Objects.equals(cycleOf.get(name), cycleOf.get(caller.name()))) {
            positions.add(
                requireNonNull(shapeOf.get(name)),
                new Position(shape, i, sortOf(program.definition(name))));
          }
        }
      }
    }
    List<List<Definition>> gathered = new ArrayList<>();
    for (List<Integer> family : positions.families()) {
      List<List<Definition>> some = Trees.map(ImmutableList.sortedCopyOf(family), shapes::get);
      gathered.addAll(isRepetitive(some) ? List.of(members(some)) : some);
    }
    return gathered;
  }

  /**
   * Parts arms that never call one another, and drops the odd ones out. One that is on a cycle with
   * others stays: without it, each of its callers would be odd.
   */
  private List<List<Definition>> kindreds(List<Definition> family) {
    List<List<Definition>> arms = new ArrayList<>();
    for (List<List<Definition>> cycle : cycles(arms(family))) {
      if (isRepetitive(cycle)) {
        arms.addAll(cycle);
      } else {
        arms.addAll(Collections2.filter(cycle, arm -> arm.size() >= thresholds.repeats()));
      }
    }
    SetMultimap<Integer, Integer> meets = calls(arms);
    meets.putAll(ImmutableSetMultimap.copyOf(meets).inverse());
    return Trees.map(components(arms, meets), FunctionFamilies::members);
  }

  private boolean isRepetitive(List<List<Definition>> arms) {
    return arms.size() * thresholds.repeats() <= arms.stream().mapToInt(List::size).sum();
  }

  private List<List<Definition>> arms(List<Definition> family) {
    return groupBy(family, each -> skeleton(each).key());
  }

  /** Sorts groups of functions into those that call one another, directly or not. */
  private List<List<List<Definition>>> cycles(List<List<Definition>> groups) {
    return components(groups, calls(groups));
  }

  /** Returns which of the groups call which, by number. Each is taken to call itself. */
  private SetMultimap<Integer, Integer> calls(List<List<Definition>> groups) {
    Map<Global, Integer> groupOf = number(groups);
    SetMultimap<Integer, Integer> calls = LinkedHashMultimap.create();
    groupOf.forEach(
        (member, group) -> {
          calls.put(group, group);
          graph
              .callees(member)
              .forEach(each -> calls.put(group, groupOf.getOrDefault(each, group)));
        });
    return calls;
  }

  private static <T> List<List<T>> components(List<T> items, SetMultimap<Integer, Integer> edges) {
    return Trees.map(
        Components.of(edges.keySet(), edges::get), component -> Trees.map(component, items::get));
  }

  private void enrol(Iterable<List<Definition>> found) {
    families = ImmutableList.copyOf(found);
    numbers = number(families);
  }

  private static Map<Global, Integer> number(List<List<Definition>> groups) {
    Map<Global, Integer> numbers = new LinkedHashMap<>();
    for (int i = 0; i < groups.size(); i++) {
      for (Definition member : groups.get(i)) {
        numbers.put(member.name(), i);
      }
    }
    return numbers;
  }

  private static List<Definition> members(List<List<Definition>> groups) {
    return ImmutableList.copyOf(Iterables.concat(groups));
  }

  private static List<List<Definition>> groupBy(
      List<Definition> functions, Function<Definition, Object> key) {
    return new ArrayList<>(Multimaps.asMap(Multimaps.index(functions, key::apply)).values());
  }
}
