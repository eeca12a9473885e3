package flite.cbackend.direct;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import flite.cbackend.writer.CWriter;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Global;
import flite.core.Trees;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.analysis.Size;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the functions that need nothing of the machine, and compiles them to plain C functions.
 * Mutually recursive ones become loops within one C function, so the C stack stays shallow.
 */
final class Natives {
  /** The longest chain of native calls. A board has little C stack. */
  private static final int MOST_HEIGHT = 4;

  /** Each member of a loop that is called from outside it gets a copy of the whole loop. */
  private static final int MOST_COPYING = 3000;

  /** A larger loop is better off with all the registers to itself. */
  private static final int LARGEST_INLINED = 30;

  private record Loop(List<Global> members, int height, int size) {}

  private final Linker linker;
  private final Map<Global, Loop> loops = new HashMap<>();
  private final Map<Global, String> names = new HashMap<>();
  private final CWriter text = new CWriter();

  Natives(Linker linker) {
    this.linker = linker;
    CallGraph graph = linker.flow().callGraph();
    for (List<Global> members : graph.components()) {
      Set<Global> inside = ImmutableSet.copyOf(members);
      List<Definition> definitions = Trees.map(members, linker.program()::definition);
      int size = definitions.stream().mapToInt(each -> Size.of(each.body())).sum();
      int height =
          1
              + members.stream()
                  .flatMap(each -> graph.callees(each).stream())
                  .filter(loops::containsKey)
                  .mapToInt(each -> loopOf(each).height())
                  .max()
                  .orElse(0);
      if (height <= MOST_HEIGHT
          && (long) size * members.size() <= MOST_COPYING
          && definitions.stream()
              .allMatch(each -> each.arity() > 0 && qualifies(each.body(), inside))) {
        members.forEach(each -> loops.put(each, new Loop(members, height, size)));
      }
    }
  }

  private boolean qualifies(Expr expr, Set<Global> tailCallees) {
    return switch (expr.form()) {
      case VAR, GLOBAL, LITERAL, CONSTRUCT -> expr.isAtom() && !linker.flow().mayBeThunk(expr);
      case OPERATION, JUMP, FAIL -> true;
      case TABLE, FROZEN, LAMBDA, LET, LET_REC -> false;
      case APPLY ->
          isCall(expr)
              || (linker.program().isCall(expr) && tailCallees.contains(((Apply) expr).function()));
      case CASE, JOIN ->
          (!(expr instanceof Case match) || qualifies(match.scrutinee(), Set.of()))
              && Trees.tails(expr).stream().allMatch(tail -> qualifies(tail, tailCallees));
    };
  }

  private Loop loopOf(Global name) {
    return requireNonNull(loops.get(name));
  }

  /** Whether this calls a native function with exactly its arguments. */
  boolean isCall(Expr expr) {
    return linker.program().isCall(expr) && loops.containsKey(((Apply) expr).function());
  }

  /** Returns the C for such a call. Its callee is compiled first, and so is declared first. */
  String call(Apply call, CVariables locals) {
    Global callee = (Global) call.function();
    String name = names.get(callee);
    if (name == null) {
      name = linker.label(callee, "native");
      names.put(callee, name);
      define(callee, name);
    }
    return name + "(" + String.join(", ", Trees.map(call.arguments(), locals::word)) + ")";
  }

  private void define(Global entry, String name) {
    Map<Global, NativeBlock.Member> members = new LinkedHashMap<>();
    for (Global each : loopOf(entry).members()) {
      String label = linker.label(each, "f");
      List<String> parameters =
          CVariables.parameters("m" + members.size(), linker.program().definition(each));
      members.put(each, new NativeBlock.Member(label, parameters));
    }
    CWriter blocks = new CWriter(1);
    members.keySet().forEach(each -> new NativeBlock(linker, each, members).write(blocks));

    NativeBlock.Member first = requireNonNull(members.get(entry));
    text.open(
        "static %s Word %s(%s)",
        loopOf(entry).size() > LARGEST_INLINED ? "NOINLINE" : "inline",
        name,
        String.join(", ", Trees.map(first.parameters(), each -> "MAYBE_UNUSED Word " + each)));
    for (NativeBlock.Member each : members.values()) {
      if (!each.equals(first)) {
        text.declare("MAYBE_UNUSED Word", Trees.map(each.parameters(), other -> other + " = 0"));
      }
    }
    members.values().stream()
        .sorted(Comparator.comparing(each -> !each.equals(first)))
        .forEach(each -> text.line("goto %s;", each.label()));
    text.verbatim(blocks.toString());
    text.close();
    text.blankLine();
  }

  void write(CWriter out) {
    out.verbatim(text.toString());
  }
}
