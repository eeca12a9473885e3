package flite.cbackend.direct;

import com.google.common.collect.ImmutableSet;
import flite.core.Expr;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Let;
import flite.core.Expr.Operation;
import flite.core.Primitive;
import flite.core.Trees;
import flite.supercombinator.analysis.Cheap;
import flite.supercombinator.analysis.Size;

/**
 * Tries the body of a small thunk on the spot, and builds the thunk only if that meets something
 * unevaluated, or a fault.
 *
 * <pre>let c = (case a of V x y -> V (x * k) (y * k)) in ...</pre>
 *
 * The body makes no call, so the trial costs about what the thunk would. Its result is evaluated,
 * which lets the next such trial succeed too: a lazy accumulator never grows into a chain. Only
 * arithmetic on {@code Integer} may have calls, for the large numbers, and the trial stops at
 * those.
 */
final class Speculation extends Trial {
  private static final int LARGEST = 24;

  private static final ImmutableSet<Primitive> OVERFLOW_TESTS =
      ImmutableSet.of(
          Primitive.ADD_OVERFLOWS, Primitive.SUBTRACT_OVERFLOWS, Primitive.MULTIPLY_OVERFLOWS);

  private final String target;
  private final String done;
  private int mostAllocated;

  private Speculation(Block host, String target) {
    super(host, host.locals, host.linker.label(host.owner, "stop"));
    this.target = target;
    this.done = linker.label(owner, "done");
  }

  static boolean suits(Linker linker, Expr value) {
    return linker.program().isTyped()
        && value instanceof Case
        && Size.of(value) <= LARGEST
        && !Cheap.onIntegers(value)
        && linker.layouts().selector(value).isEmpty()
        && isBrief(linker, value, /* mayCall= */ testsForOverflow(value))
        && reaches(
            linker,
            value,
            each -> each.isAtom() || each instanceof Operation || each instanceof Construct);
  }

  private static boolean testsForOverflow(Expr expr) {
    return Trees.all(expr, Operation.class).stream()
        .anyMatch(each -> OVERFLOW_TESTS.contains(each.primitive()));
  }

  private static boolean isBrief(Linker linker, Expr expr, boolean mayCall) {
    if (expr instanceof Operation operation) {
      return Cheap.isTotal(operation) && !operation.primitive().needsMathLibrary();
    }
    if (expr instanceof Let let) {
      return linker.program().isAllocation(let.value()) && isBrief(linker, let.body(), mayCall);
    }
    return switch (expr.form()) {
      case VAR, GLOBAL, LITERAL, REAL, CONSTRUCT, FAIL, JUMP -> true;
      case APPLY -> mayCall;
      case CASE, JOIN ->
          Trees.children(expr).stream().allMatch(each -> isBrief(linker, each, mayCall));
      default -> false;
    };
  }

  /** Binds a let's variable, and returns the path after it. */
  static Path write(Block host, Let let, Path before) {
    Path path = host.locals.settle(before);
    Speculation trial = new Speculation(host, host.locals.name(let.variable()));
    trial.out.line("if (IS_SMALL) goto %s;", trial.stop);
    trial.compile(let.value(), Path.START);
    trial.out.label(trial.stop);
    int thunk = trial.allocator.build(trial.target, let.value());
    trial.out.label(trial.done);
    trial.out.line(";");
    return host.locals.settle(path.allocating(trial.mostAllocated + thunk));
  }

  @Override
  void noteAllocation(Path path) {
    mostAllocated = Math.max(mostAllocated, locals.settle(path).allocated());
  }

  @Override
  void leave(Expr expr, Path path) {
    if (stopsAt(linker, expr)) {
      stop();
      return;
    }
    noteAllocation(path.allocating(allocator.give(target, expr)));
    out.line("goto %s;", done);
  }
}
