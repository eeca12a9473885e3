package flite.supercombinator.optimiser;

import com.google.common.collect.ImmutableList;
import flite.core.Definition;
import flite.core.Definitions;
import flite.core.Expr;
import flite.core.Expr.Case;
import flite.core.Expr.Global;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.supercombinator.analysis.Size;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The definitions that the simplifier may copy into their callers, and when that is worth it. */
final class Unfoldings implements Definitions {

  /** How large a body may be, in units of {@link Size}, to be copied to a call. */
  record Policy(int always, int perKnownData, int perKnownFunction, int whenScrutinised) {
    static final Policy FOR_SPEED = new Policy(20, 25, 60, 25);
    static final Policy FOR_SIZE = new Policy(5, 3, 6, 3);
  }

  /**
   * @param inspected the parameters that the body takes apart
   * @param chain 0, or else the body may move to its only mention, however large it is. Then this
   *     counts it and the bodies that have so moved into it, each inside the last
   */
  record Unfolding(
      ImmutableList<Var> parameters, Occurrences uses, int size, Set<Var> inspected, int chain) {}

  /** A definition that may be copied, and the chain of its {@link Unfolding}. */
  record Offer(Definition definition, int chain) {}

  private static final int LARGEST_ARITHMETIC_CONSTANT = 16;

  private final Definitions definitions;
  private final Policy policy;
  private final Set<Global> opaque;
  private final Map<Global, Offer> offers = new HashMap<>();
  private final Map<Global, Unfolding> unfoldings = new HashMap<>();

  /** Takes the definitions that are never to be inlined. */
  Unfoldings(Definitions definitions, Policy policy, Set<Global> opaque) {
    this.opaque = opaque;
    this.definitions = definitions;
    this.policy = policy;
  }

  /** Offers a definition for inlining. Every cycle must keep a member that is not offered. */
  void offer(Definition definition, int chain) {
    if (opaque.contains(definition.name())) {
      return;
    }
    if (definition.arity() > 0 || definition.body().isAtom() || isArithmetic(definition.body())) {
      offers.put(definition.name(), new Offer(definition, chain));
    }
  }

  private static Unfolding unfold(Offer offer) {
    Definition definition = offer.definition();
    Occurrences uses = new Occurrences(definition.body());
    Set<Var> inspected = new HashSet<>();
    Trees.forEach(
        uses.body(),
        node -> {
          if (node instanceof Case match
              && !match.alternatives().isEmpty()
              && match.scrutinee() instanceof Var variable) {
            inspected.add(variable);
          }
        });
    return new Unfolding(
        definition.parameters(), uses, Size.of(uses.body()), inspected, offer.chain());
  }

  /**
   * Such a constant is not folded only because the word size is open. The C compiler will do it.
   */
  private static boolean isArithmetic(Expr body) {
    Expr rest = body;
    while (rest instanceof Case step && step.alternatives().isEmpty() && isPure(step.scrutinee())) {
      rest = step.fallback();
    }
    return isPure(rest) && Size.of(body) <= LARGEST_ARITHMETIC_CONSTANT;
  }

  private static boolean isPure(Expr expr) {
    return expr instanceof Operation operation && operation.signature().isPure();
  }

  @Nullable Unfolding of(Global name) {
    Offer offer = offers.get(name);
    return offer == null ? null : unfoldings.computeIfAbsent(name, unused -> unfold(offer));
  }

  /** Frees the memory of an unfolding that is unlikely to be asked for again. */
  void release(Global name) {
    unfoldings.remove(name);
  }

  /** Returns the unfolding of an atom, if it names a constant that has one. */
  @Nullable Unfolding ofConstant(Expr atom) {
    return atom instanceof Global name && !isFunction(name) ? of(name) : null;
  }

  @Nullable Offer offerOf(Global name) {
    return offers.get(name);
  }

  @Override
  public Definition definition(Global name) {
    return definitions.definition(name);
  }

  Policy policy() {
    return policy;
  }
}
