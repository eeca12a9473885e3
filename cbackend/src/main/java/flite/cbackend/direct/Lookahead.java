package flite.cbackend.direct;

import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.Let;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.supercombinator.analysis.Size;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lets the thunk for the rest of a list build several cells at once, in a loop.
 *
 * <pre>append (x : xs) ys = x : append xs ys</pre>
 *
 * If {@code xs} is evaluated already, the next cell costs less than the thunk that would put it
 * off. So the thunk's code first runs its body on trial. Each time that would allocate the same
 * thunk again as the tail of a cell, it leaves a hole there and goes round. It stops before
 * anything that laziness might have avoided: a call, an evaluation, an effect or a fault. The hole
 * then gets the thunk after all, or, if no cell was built, the body runs in the ordinary way.
 */
final class Lookahead extends Trial {
  private static final int LARGEST = 90;

  /** The thunk, the function that it calls, and the labels of the loop. */
  private record Loop(
      Code code, List<String> state, Definition producer, String again, String stop) {}

  private final Loop loop;

  /** The label at the top of the producer, if this is the copy of its body. */
  private final @Nullable String producerLabel;

  private Lookahead(Block host, CVariables locals, Loop loop, @Nullable String producerLabel) {
    super(host, locals, loop.stop());
    this.loop = loop;
    this.producerLabel = producerLabel;
  }

  /** Writes the trial, if the thunk suits one. It falls through having done nothing. */
  static void write(Block host, Code code, List<Var> captured, Expr body) {
    Linker linker = host.linker;
    List<Apply> calls = Trees.all(body, Apply.class);
    if (calls.size() != 1 || !(calls.get(0).function() instanceof Global name)) {
      return;
    }
    Definition producer = linker.program().definition(name);
    if (producer.arity() != calls.get(0).arguments().size()
        || Size.of(body) + Size.of(producer.body()) > LARGEST) {
      return;
    }
    linker.liveness().of(producer.body());
    Loop loop =
        new Loop(
            code,
            Trees.map(captured, host.locals::name),
            producer,
            linker.label(name, "again"),
            linker.label(name, "stop"));
    Lookahead block = new Lookahead(host, host.locals, loop, null);
    if (reaches(linker, body, Apply.class::isInstance)
        && reaches(
            linker, producer.body(), node -> node instanceof Let let && block.isSameThunk(let))) {
      block.writeLoop(body, captured);
    }
  }

  /** Whether this binds the trial's own thunk, only to make it the tail of the result. */
  private boolean isSameThunk(Let let) {
    Var tail = let.variable();
    Expr rest = let.body();
    while (rest instanceof Let next && !linker.liveness().of(next.value()).contains(tail)) {
      rest = next.body();
    }
    return rest instanceof Construct cell
        && cell.constructor().equals(Constructor.CONS)
        && cell.fields().indexOf(tail) == 1
        && linker.isThunkFor(loop.code(), capturedBy(let), let.value());
  }

  private List<Var> capturedBy(Let let) {
    return Liveness.variables(linker.liveness().of(let.value()));
  }

  /** Returns what the body, or else the function that it calls, starts with. */
  private Expr firstEvaluated(Expr body) {
    if (Trees.underJoins(body) instanceof Case match) {
      return match.scrutinee();
    }
    Definition producer = loop.producer();
    int position =
        Trees.underJoins(producer.body()) instanceof Case match
            ? producer.parameters().indexOf(match.scrutinee())
            : -1;
    return body instanceof Apply call && position >= 0 ? call.arguments().get(position) : body;
  }

  private void writeLoop(Expr body, List<Var> captured) {
    // On a list that comes one cell at a time, every trial would stop at once.
    Expr first = firstEvaluated(body);
    boolean mayWait =
        first instanceof Var it && captured.contains(it) && linker.flow().mayBeThunk(it);
    out.open("if (LOOKAHEAD%s)", mayWait ? " && !IS_WAITING(" + locals.word(first) + ")" : "");
    out.line("Word *start = hp;");
    out.line("Word *hole = arg;");
    out.line("int fuel = LOOKAHEAD;");
    arriveAt(loop.again());
    // Any round may be the last, and be followed by the thunk.
    compile(body, Path.START.allocating(loop.code().words()));
    arriveAt(stop);
    out.open("if (hole != arg)");
    out.line("*hole = TAGGED(hp, TAG_THUNK);");
    allocator.store(Allocator.thunkWords(loop.code().label(), loop.state()));
    deliver("room_then_return", "RETURN");
    out.close();
    out.line("hp = start;");
    out.close();
  }

  /** Flow analysis may rule out every other jump to it, and C compilers warn of an unused label. */
  private void arriveAt(String label) {
    out.line("goto %s;", label);
    out.label(label);
  }

  private void deliver(String makeRoom, String step) {
    out.line("node = arg[0];");
    out.line("if (HEAP_FULL) goto %s;", makeRoom);
    out.line("%s();", step);
  }

  @Override
  void let(Let let, Path path) {
    if (producerLabel == null || !isSameThunk(let)) {
      super.let(let, path);
      return;
    }
    Path after = path;
    Expr rest = let.body();
    for (; rest instanceof Let next; rest = next.body()) {
      after = after.allocating(allocator.let(next.variable(), next.value()));
    }
    String head = locals.word(((Construct) rest).fields().get(0));
    List<String> state = Trees.map(capturedBy(let), locals::word);
    out.line("*hole = TAGGED(hp, TAG_CONS);");
    out.line("hp[0] = %s;", head);
    out.line("hole = hp + 1;");
    out.line("hp += 2;");
    assignAll(Collections.nCopies(state.size(), Storage.WORD), loop.state(), state);
    goRound(loop.again(), after.allocating(2));
  }

  private void goRound(String label, Path path) {
    noteAllocation(path);
    out.line("if (--fuel > 0 && hp <= heap_mark) goto %s;", label);
    stop();
  }

  @Override
  void leave(Expr expr, Path path) {
    Definition producer = loop.producer();
    if (!stopsAt(linker, expr)) {
      guard(expr);
      noteAllocation(path.allocating(allocator.give("*hole", expr)));
      deliver("room_then_evaluate", "EVALUATE");
    } else if (!(expr instanceof Apply call
        && call.function().equals(producer.name())
        && call.arguments().size() == producer.arity())) {
      stop();
    } else if (producerLabel != null) {
      assign(
          producer.parameters(), Trees.map(producer.parameters(), locals::name), call.arguments());
      goRound(producerLabel, path);
    } else {
      CVariables inner = locals.inner();
      assign(
          producer.parameters(), Trees.map(producer.parameters(), inner::name), call.arguments());
      String label = linker.label(producer.name(), "ahead");
      arriveAt(label);
      new Lookahead(this, inner, loop, label).compile(producer.body(), path);
    }
  }
}
