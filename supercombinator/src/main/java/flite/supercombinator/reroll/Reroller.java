package flite.supercombinator.reroll;

import com.google.common.collect.Collections2;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Global;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.analysis.Constants;
import flite.supercombinator.analysis.Size;
import flite.supercombinator.lift.NewDefinitions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Turns a long expression that repeats a few shapes into data, and the functions that run it.
 *
 * <pre>
 * t = [mk 4 "a", mk 9 "bc", ...]   ==>   t = t#1 0
 *                                        t#1 i = if i &lt; n then t#2 i : t#1 (i + 1) else []
 *                                        t#2 i = mk pool[i] (the string at pool[n + i])
 * </pre>
 *
 * Each node becomes a {@link Piece}. The pieces that stand in the same position of the same shape
 * make one {@link Roll}, so values of different types mostly stay apart. Nothing is evaluated
 * sooner or more often than before. Takes any Core, lambdas included.
 */
public final class Reroller {
  /** A position in pieces of some shape, or with {@link #TOP} that of a whole expression. */
  private record Position(int parent, int index) {
    static final Position TOP = new Position(-1, 0);
  }

  private record Arm(Position position, int shape) {}

  /** An expression to reroll. Those with the same arms share their rolls. */
  private record Choice(Piece piece, Set<Arm> arms) {}

  /** A definition, as it was cut. */
  private record Candidate(Definition definition, Piece piece) {}

  private final Program program;
  private final Thresholds thresholds;
  private final CallGraph graph;
  private final Cutter cutter;
  private final NewDefinitions definitions;
  private final Map<Var, Choice> choices = new HashMap<>();
  private final Map<Set<Arm>, Map<Position, Roll>> rollsByArms = new HashMap<>();
  private final List<Definition> rewritten = new ArrayList<>();

  private Reroller(Program program, Thresholds thresholds) {
    this.program = program;
    this.thresholds = thresholds;
    this.graph = new CallGraph(program);
    this.cutter = new Cutter(new Constants(program, graph));
    this.definitions = new NewDefinitions(program);
  }

  public static Program reroll(Program program, Thresholds thresholds) {
    long[] size = {0};
    for (Definition each : program.definitions().values()) {
      Trees.forEach(
          each.body(),
          node -> size[0] += node instanceof Table table ? table.values().length() : 1);
    }
    return size[0] < thresholds.code() ? program : new Reroller(program, thresholds).run();
  }

  private Program run() {
    List<Candidate> candidates = new ArrayList<>();
    Set<Global> moved = new HashSet<>();
    Map<Global, Integer> sizes = sizesWithMovable();
    for (Definition each : Lists.reverse(graph.calleesFirst())) {
      if (!moved.contains(each.name()) && sizes.getOrDefault(each.name(), 0) >= thresholds.part()) {
        boolean runsOnce = runsOnce(each);
        Expr body =
            Normaliser.normalise(
                each.body(),
                thresholds.part(),
                name -> runsOnce ? move(name, moved) : Optional.empty());
        candidates.add(new Candidate(each, cutter.cut(body)));
      }
    }
    candidates.forEach(each -> choose(each.piece()));
    dropUnless(true, thresholds.data());
    dropUnless(false, thresholds.code());
    if (choices.isEmpty()) {
      return program;
    }
    Rolls rolls = new Rolls(program, definitions);
    for (Candidate each : candidates) {
      int before = choices.size();
      Expr body = rewrite(each.piece(), each.definition(), rolls);
      if (choices.size() < before) {
        rewritten.add(each.definition().withBody(body));
      }
    }
    return rolls.finish(rewritten);
  }

  /** Whether this is a constant, or a {@code main} that only the entry calls. */
  private boolean runsOnce(Definition definition) {
    return definition.arity() == 0
        || (graph.mentions(definition.name()) == 1
            && program.definition(program.entry()).body() instanceof Apply ending
            && ending.arguments().stream()
                .anyMatch(
                    each ->
                        program.isCall(each)
                            && program.calleeOf(each).name().equals(definition.name())));
  }

  /** Whether this is a small constant that is mentioned once. */
  private boolean isMovable(Global name) {
    Definition definition = program.definition(name);
    return definition.arity() == 0
        && graph.mentions(name) == 1
        && Size.of(definition.body()) < thresholds.part();
  }

  private Optional<Expr> move(Global name, Set<Global> moved) {
    return isMovable(name) && moved.add(name)
        ? Optional.of(program.definition(name).body())
        : Optional.empty();
  }

  /** Returns the size of each definition, with that of the constants that could move into it. */
  private Map<Global, Integer> sizesWithMovable() {
    Map<Global, Integer> sizes = new HashMap<>();
    for (Definition each : graph.calleesFirst()) {
      int size = Size.of(each.body());
      for (Global callee : graph.callees(each.name())) {
        size += isMovable(callee) ? sizes.getOrDefault(callee, 0) : 0;
      }
      sizes.put(each.name(), size);
    }
    return sizes;
  }

  /** Goes down to where the repetition starts. What stands above it stays code. */
  private void choose(Piece piece) {
    if (piece.size() < thresholds.part()) {
      return;
    }
    if (piece.shape() == Piece.UNFIT || cutter.occurrences(piece) < thresholds.repeats()) {
      piece.children().forEach(this::choose);
      return;
    }
    Multiset<Arm> arms = HashMultiset.create();
    forEach(piece, Position.TOP, (each, position) -> arms.add(new Arm(position, each.shape())));
    if (arms.elementSet().size() * thresholds.repeats() <= arms.size()) {
      choices.put(piece.name(), new Choice(piece, arms.elementSet()));
    }
  }

  private static void forEach(Piece piece, Position position, BiConsumer<Piece, Position> visit) {
    visit.accept(piece, position);
    for (int i = 0; i < piece.children().size(); i++) {
      forEach(piece.children().get(i), new Position(piece.shape(), i), visit);
    }
  }

  /** Keeps the choices of constant data, or those of code, only if they come to so much. */
  private void dropUnless(boolean isData, int least) {
    Collection<Choice> ofKind =
        Collections2.filter(choices.values(), each -> each.piece().isData() == isData);
    if (ofKind.stream().mapToInt(each -> each.piece().size()).sum() < least) {
      ofKind.clear();
    }
  }

  private Expr rewrite(Piece piece, Definition owner, Rolls rolls) {
    Choice choice = choices.remove(piece.name());
    if (choice == null) {
      Iterator<Piece> children = piece.children().iterator();
      return piece.size() < thresholds.part()
          ? piece.expr()
          : Trees.mapChildren(
              piece.expr(),
              child ->
                  Cutter.stays(child, piece.expr())
                      ? child
                      : rewrite(children.next(), owner, rolls));
    }
    Map<Position, Roll> byPosition =
        rollsByArms.computeIfAbsent(choice.arms(), unused -> new HashMap<>());
    forEach(
        piece,
        Position.TOP,
        (each, position) -> {
          Roll roll = byPosition.computeIfAbsent(position, unused -> rolls.create(owner.name()));
          rolls.name(
              each.name(), roll.add(each.shape(), each.parameters(), each.body(), each.holes()));
        });
    if (!piece.isData()) {
      return piece.call();
    }
    // Constant data would have been laid out once, so it is unpacked once.
    Global constant = definitions.name(owner.name().name());
    rewritten.add(new Definition(constant, ImmutableList.of(), piece.call()));
    return constant;
  }
}
