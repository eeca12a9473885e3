package flite.cbackend.direct;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Program;
import flite.core.Signature.Representation;
import flite.core.Trees;
import flite.supercombinator.analysis.Facts;
import flite.supercombinator.analysis.Flow;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Chooses the variables that hold their numbers raw. One can if it is sure to hold an evaluated
 * number. It does if arithmetic feeds it, since to box that at once might be a waste, or else if it
 * never goes back into the heap.
 *
 * <p>F-lite's integers are the same in the heap and in arithmetic, so there nothing is raw.
 */
final class Unboxing {
  private final Program program;
  private final Flow flow;
  private final Layouts layouts;
  private final Set<Var> rawFields = new HashSet<>();
  private final Map<Var, List<Var>> joinParameters = new HashMap<>();
  private final Set<Var> candidates = new LinkedHashSet<>();

  /** From each variable to the parameters and binders that take its value. */
  private final ListMultimap<Var, Var> onward = ArrayListMultimap.create();

  private final Set<Var> stored = new HashSet<>();
  private final Set<Var> fed = new HashSet<>();
  private final Set<Var> raw = new HashSet<>();

  Unboxing(Program program, Flow flow, Layouts layouts) {
    this.layouts = layouts;
    this.program = program;
    this.flow = flow;
    if (program.isTyped()) {
      for (Definition each : program.definitions().values()) {
        consider(each.parameters());
        survey(each.body(), new HashSet<>(), /* isSuspended= */ false);
      }
      decide();
    }
  }

  Storage of(Var variable) {
    if (rawFields.contains(variable)) {
      return Storage.REAL;
    }
    return raw.contains(variable) ? numberIn(flow.of(variable)) : Storage.WORD;
  }

  /** Returns how a plain C function gives the result of a definition. */
  Storage ofResult(Global function) {
    Facts facts = flow.ofResult(function);
    return facts.mayBeWide() || facts.mayBeReal() ? numberIn(facts) : Storage.WORD;
  }

  /** Returns how a primitive takes or gives something. */
  Storage of(Representation representation) {
    return switch (representation) {
      case INTEGER -> program.isTyped() ? Storage.INTEGER : Storage.WORD;
      case REAL -> Storage.REAL;
      case TRUTH, TAG, LAZY, CELL, CELLS, BYTES, VALUE, RETURNED -> Storage.WORD;
    };
  }

  List<Var> parametersOf(Jump jump) {
    return joinParameters.getOrDefault(jump.label(), List.of());
  }

  /** Whether putting an atom or an operation's result into some storage may take a box. */
  boolean boxes(Expr simple, Storage target) {
    if (target != Storage.WORD) {
      return false;
    }
    if (simple instanceof Operation operation) {
      return operation.signature().result() == Representation.REAL || flow.mayGiveWide(operation);
    }
    return simple instanceof Var variable
        && raw.contains(variable)
        && (flow.of(variable).mayBeWide() || of(variable) == Storage.REAL);
  }

  private static Storage numberIn(Facts facts) {
    if (facts.mayBeReal() && facts.isSurely(Kind.REAL)) {
      return Storage.REAL;
    }
    return facts.mayBeInteger() && facts.isSurely(Kind.INTEGER) ? Storage.INTEGER : Storage.WORD;
  }

  private void consider(List<Var> variables) {
    for (Var each : variables) {
      if (!flow.of(each).mayBeThunk() && numberIn(flow.of(each)) != Storage.WORD) {
        candidates.add(each);
      }
    }
  }

  /**
   * A thunk stores whatever it mentions but does not bind, so there {@code own} has what it binds.
   */
  private void survey(Expr expr, Set<Var> own, boolean isSuspended) {
    if (isSuspended) {
      own.addAll(Trees.binders(expr));
      if (expr instanceof Var variable && !own.contains(variable)) {
        stored.add(variable);
      }
    }
    List<Expr> suspended = List.of();
    if (expr instanceof Case match) {
      consider(List.of(match.binder()));
      pass(List.of(match.scrutinee()), List.of(match.binder()));
      match.alternatives().forEach(this::noteRawFields);
    } else if (expr instanceof Join join) {
      consider(join.parameters());
      joinParameters.put(join.label(), join.parameters());
    } else if (expr instanceof Jump jump) {
      pass(jump.arguments(), parametersOf(jump));
    } else if (expr instanceof Apply call) {
      pass(
          call.arguments(),
          program.isFunction(call.function()) && !program.isClosure(call)
              ? program.calleeOf(call).parameters()
              : List.of());
    } else if (expr instanceof Construct data) {
      for (int i = 0; i < data.fields().size(); i++) {
        if (!layouts.isRaw(data.constructor(), i)) {
          pass(List.of(data.fields().get(i)), List.of());
        }
      }
    } else if (expr instanceof Operation operation
        && operation.signature().operands().contains(Representation.LAZY)) {
      pass(List.of(Trees.last(operation.operands())), List.of());
    } else if (expr instanceof Let || expr instanceof LetRec) {
      suspended = Trees.children(expr).subList(0, Trees.binders(expr).size());
    }
    suspended.forEach(each -> survey(each, new HashSet<>(), /* isSuspended= */ true));
    Iterables.skip(Trees.children(expr), suspended.size())
        .forEach(each -> survey(each, own, isSuspended));
  }

  private void noteRawFields(Alternative alternative) {
    for (int i = 0; i < alternative.fields().size(); i++) {
      if (layouts.isRaw((Constructor) alternative.pattern(), i)) {
        rawFields.add(alternative.fields().get(i));
      }
    }
  }

  /** Values beyond the receivers go into the heap. */
  private void pass(List<Expr> values, List<Var> receivers) {
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) instanceof Var variable) {
        if (i < receivers.size()) {
          onward.put(variable, receivers.get(i));
        } else {
          stored.add(variable);
        }
      } else if (values.get(i) instanceof Operation) {
        fed.add(receivers.get(i));
      }
    }
  }

  private void decide() {
    candidates.addAll(rawFields);
    fed.addAll(rawFields);
    Deque<Var> work = new ArrayDeque<>(Sets.intersection(candidates, fed));
    while (!work.isEmpty()) {
      Var next = work.remove();
      if (candidates.contains(next) && raw.add(next)) {
        work.addAll(onward.get(next));
      }
    }
    for (Var each : candidates) {
      boolean isCostlyToRead = flow.of(each).mayBeWide() || flow.of(each).mayBeReal();
      if (isCostlyToRead && !stored.contains(each) && candidates.containsAll(onward.get(each))) {
        raw.add(each);
      }
    }
  }
}
