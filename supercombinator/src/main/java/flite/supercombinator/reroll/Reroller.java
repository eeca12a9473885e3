package flite.supercombinator.reroll;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Collections2;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Global;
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
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Turns a long expression that repeats a few shapes into data, and the functions that run it.
 *
 * <pre>
 * t = [mk 4 "a", mk 9 "bc", ...]   ==>   t = t#1 0
 *                                        t#1 i = if i &lt; n then t#2 i : t#1 (i + 1) else []
 *                                        t#2 i = mk pool[i] (the string at pool[n + i])
 * </pre>
 *
 * Each node becomes a {@link Piece}. Shapes that ever stand in the same position make one {@link
 * Roll}, so values of different types mostly stay apart. Nothing is evaluated sooner or more often
 * than before. Takes any Core, lambdas included.
 */
final class Reroller {
  /** A position in the pieces of some shape. */
  private record Position(int parent, int index) {}

  /** An expression to reroll, and the shapes of each roll. */
  private record Choice(Piece piece, Set<Set<Integer>> families) {}

  /** What expressions agree in if they share rolls. */
  private record Sharers(Set<Set<Integer>> families, boolean isNative) {}

  /** What the pieces in one arm of a roll agree in. */
  private record Arm(int shape, List<Roll> callees) {}

  /** A definition, as it was cut. */
  private record Candidate(Definition definition, Piece piece) {}

  private final Program program;
  private final Thresholds thresholds;
  private final CallGraph graph;
  private final LeafKinds kinds;
  private final Cutter cutter;
  private final NewDefinitions definitions;
  private final Map<Var, Choice> choices = new HashMap<>();
  private final Map<Sharers, Map<Integer, Roll>> rollsByShape = new HashMap<>();
  private final List<Definition> rewritten = new ArrayList<>();

  private Reroller(Program program, Thresholds thresholds) {
    this.program = program;
    this.thresholds = thresholds;
    this.graph = new CallGraph(program);
    this.kinds = new LeafKinds(program, thresholds);
    this.cutter = new Cutter(new Constants(program, graph), kinds);
    this.definitions = new NewDefinitions(program);
  }

  /** Returns nothing if too little repeats itself. */
  static Optional<Program> reroll(Program program, Thresholds thresholds) {
    return new Reroller(program, thresholds).run();
  }

  private Optional<Program> run() {
    List<Candidate> candidates = candidates();
    candidates.forEach(each -> choose(each.piece()));
    Collection<Choice> code = Collections2.filter(choices.values(), each -> !each.piece().isData());
    if (code.stream().mapToInt(each -> each.piece().size()).sum() < thresholds.code()) {
      code.clear();
    }
    if (choices.isEmpty()) {
      return Optional.empty();
    }
    Rolls rolls = new Rolls(program, definitions, kinds);
    for (Candidate each : candidates) {
      if (holdsChoice(each.piece())) {
        rewritten.add(each.definition().withBody(rewrite(each.piece(), each.definition(), rolls)));
      }
    }
    return Optional.of(rolls.finish(rewritten));
  }

  private List<Candidate> candidates() {
    List<Candidate> candidates = new ArrayList<>();
    Ownership ownership = new Ownership(program, graph, thresholds.part());
    FirstNeeded needed = new FirstNeeded(program);
    for (Definition each : graph.calleesFirst()) {
      Expr body = ownership.bodyOf(each);
      if (!ownership.isTakenIn(each.name()) && Size.of(body) >= thresholds.part()) {
        Expr normal = Normaliser.normalise(body, thresholds.part(), needed);
        candidates.add(new Candidate(each, cutter.cut(normal)));
      }
    }
    return candidates;
  }

  private boolean holdsChoice(Piece piece) {
    return choices.containsKey(piece.name())
        || piece.children().stream().anyMatch(this::holdsChoice);
  }

  /** Whether a piece repeats, or has under it one that does and cannot be parted from it. */
  private boolean repeats(Piece piece) {
    return piece.size() >= thresholds.part()
        && (cutter.occurrences(piece) >= thresholds.repeats()
            || piece.children().stream()
                .anyMatch(each -> !each.labels().isEmpty() && repeats(each)));
  }

  /** Goes down to where the repetition starts. What stands above it stays code. */
  private void choose(Piece piece) {
    if (piece.size() < thresholds.part() || (piece.isData() && !kinds.packs())) {
      return;
    }
    if (piece.shape() == Piece.UNFIT || !piece.labels().isEmpty() || !repeats(piece)) {
      piece.children().forEach(this::choose);
      return;
    }
    Positions positions = new Positions();
    List<Piece> all = piece.withDescendants();
    for (Piece each : all) {
      positions.add(each.shape());
      List<Piece> callees = cutter.callees(each);
      for (int i = 0; i < callees.size(); i++) {
        positions.add(callees.get(i).shape(), new Position(each.shape(), i));
      }
    }
    if (positions.shapes() * thresholds.repeats() <= all.size()) {
      List<Set<Integer>> families = Trees.map(positions.families(), ImmutableSet::copyOf);
      choices.put(piece.name(), new Choice(piece, ImmutableSet.copyOf(families)));
    }
  }

  private Expr rewrite(Piece piece, Definition owner, Rolls rolls) {
    Choice choice = choices.get(piece.name());
    if (choice == null) {
      Iterator<Piece> children = piece.children().iterator();
      return piece.size() < thresholds.part()
          ? piece.expr()
          : Trees.mapChildren(
              piece.expr(),
              child ->
                  cutter.stays(child, piece.expr())
                      ? child
                      : rewrite(children.next(), owner, rolls));
    }
    Map<Integer, Roll> byShape =
        rollsByShape.computeIfAbsent(
            new Sharers(choice.families(), program.provenance().keeps(owner.name())),
            unused -> create(choice.families(), owner.name(), rolls));
    for (Piece each : piece.withDescendants()) {
      Roll roll = requireNonNull(byShape.get(each.shape()));
      // Another expression that shares these rolls may fill the same position from another one.
      Arm arm =
          new Arm(
              each.shape(),
              Trees.map(
                  cutter.callees(each), callee -> requireNonNull(byShape.get(callee.shape()))));
      rolls.name(each.name(), roll.add(arm, each.parameters(), each.body(), each.holes()));
    }
    if (!piece.isData()) {
      return piece.call();
    }
    // Constant data would have been laid out once, so it is unpacked once.
    Global constant = definitions.name(owner.name().name());
    rewritten.add(new Definition(constant, ImmutableList.of(), piece.call()));
    return constant;
  }

  private static Map<Integer, Roll> create(Set<Set<Integer>> families, Global origin, Rolls rolls) {
    Map<Integer, Roll> byShape = new HashMap<>();
    for (Set<Integer> family : families) {
      Roll roll = rolls.create(origin);
      family.forEach(shape -> byShape.put(shape, roll));
    }
    return byShape;
  }
}
