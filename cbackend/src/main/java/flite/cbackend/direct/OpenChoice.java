package flite.cbackend.direct;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Case;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Operation;
import flite.core.Kind;
import flite.core.Trees;
import flite.supercombinator.analysis.Facts;

/**
 * What is left for a case to find out at run time, given what types and flow analysis have.
 *
 * @param alternatives those that may match
 * @param needsFallback whether it may be that none does
 * @param isOfRightKind whether the value is sure to be of the kind that the case expects
 */
public record OpenChoice(
    ImmutableList<Alternative> alternatives, boolean needsFallback, boolean isOfRightKind) {
  public static OpenChoice of(Linker linker, Case match) {
    Facts facts = linker.flow().ofScrutinee(match);
    ImmutableList<Alternative> alternatives =
        match.alternatives().stream()
            .filter(each -> facts.mayBe(each.pattern()))
            .collect(toImmutableList());
    boolean isOfRightKind = linker.program().isTyped() || facts.isSurely(match.expected());
    boolean needsFallback =
        match.expected() != Kind.CONSTRUCTOR
            || !isOfRightKind
            || alternatives.isEmpty()
            || alternatives.size() < TagTests.of(linker, match).constructors().size();
    return new OpenChoice(alternatives, needsFallback, isOfRightKind);
  }

  /** Whether a case branches on a primitive's truth value, which then need not be made. */
  public static boolean isTest(Case match) {
    return match.scrutinee() instanceof Operation operation
        && operation.signature().isTest()
        && (match.alternativeFor(Constructor.TRUE).isPresent()
            || match.alternativeFor(Constructor.FALSE).isPresent());
  }

  /**
   * Whether the scrutinee cannot return, as a call of {@code error} cannot, and so needs no frame.
   * A recursion without end does not count: it is to run out of stack, and not to hang.
   */
  public static boolean onlyFails(Linker linker, Case match) {
    Expr scrutinee = match.scrutinee();
    if (linker.flow().ofScrutinee(match).mayBeAnything()) {
      return false;
    }
    if (!linker.program().isCall(scrutinee)) {
      return scrutinee instanceof Global;
    }
    Definition callee = linker.program().calleeOf(scrutinee);
    return !linker.flow().callGraph().isLoopBreaker(callee.name())
        && Trees.leaves(callee.body()).stream().allMatch(Fail.class::isInstance);
  }
}
