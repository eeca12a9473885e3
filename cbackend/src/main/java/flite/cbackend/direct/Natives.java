package flite.cbackend.direct;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import flite.cbackend.writer.CWriter;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Global;
import flite.core.Expr.Jump;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Signature;
import flite.core.Signature.Representation;
import flite.core.Trees;
import flite.supercombinator.analysis.CallGraph;
import flite.supercombinator.analysis.Size;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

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
              .allMatch(
                  each ->
                      each.arity() > 0
                          && qualifies(
                              each.body(), inside, linker.unboxing().ofResult(each.name())))) {
        members.forEach(each -> loops.put(each, new Loop(members, height, size)));
      }
    }
  }

  /** Takes the storage that the value is to have. A box would be an allocation like any other. */
  private boolean qualifies(Expr expr, Set<Global> tailCallees, Storage target) {
    Unboxing unboxing = linker.unboxing();
    return switch (expr.form()) {
      case VAR, GLOBAL, LITERAL, REAL, CONSTRUCT ->
          expr.isAtom() && !linker.flow().mayBeThunk(expr) && !unboxing.boxes(expr, target);
      case OPERATION -> {
        Signature signature = ((Operation) expr).signature();
        yield !signature.allocates()
            && !signature.callsMachine()
            && !unboxing.boxes(expr, target)
            && !(signature.operands().contains(Representation.LAZY)
                && unboxing.boxes(Trees.last(((Operation) expr).operands()), Storage.WORD));
      }
      case JUMP -> passesUnboxed(((Jump) expr).arguments(), unboxing.parametersOf((Jump) expr));
      case FAIL -> true;
      case TABLE, FROZEN, LAMBDA, LET, LET_REC -> false;
      case APPLY ->
          (isCall(expr)
                  || (linker.program().isCall(expr)
                      && tailCallees.contains(((Apply) expr).function())))
              && passesUnboxed(
                  ((Apply) expr).arguments(), linker.program().calleeOf(expr).parameters())
              && (target != Storage.WORD
                  || unboxing.ofResult((Global) ((Apply) expr).function()) == Storage.WORD);
      case CASE, JOIN ->
          (!(expr instanceof Case match)
                  || qualifies(match.scrutinee(), Set.of(), unboxing.of(match.binder())))
              && Trees.tails(expr).stream().allMatch(tail -> qualifies(tail, tailCallees, target));
    };
  }

  private boolean passesUnboxed(List<Expr> arguments, List<Var> parameters) {
    return IntStream.range(0, parameters.size())
        .noneMatch(
            i ->
                linker.unboxing().boxes(arguments.get(i), linker.unboxing().of(parameters.get(i))));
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
    Iterator<Var> next = linker.program().calleeOf(call).parameters().iterator();
    return name
        + "("
        + String.join(
            ", ",
            Trees.map(call.arguments(), each -> locals.as(linker.unboxing().of(next.next()), each)))
        + ")";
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
    boolean isInlined = loopOf(entry).size() <= LARGEST_INLINED;
    String head =
        "%s %s(%s)"
            .formatted(
                linker.unboxing().ofResult(entry).cType(),
                name,
                String.join(", ", declarations(entry, first)));
    if (!isInlined) {
      // Loops repay the C compiler's best efforts, which only the runtime's unit gets.
      text.line("CENTRAL %s;", head);
      text.line("#if HAS_RUNTIME");
    }
    text.owner(entry.name());
    text.open("%s %s", isInlined ? "static inline" : "CENTRAL NOINLINE", head);
    members.forEach(
        (member, each) -> {
          if (!each.equals(first)) {
            declarations(member, each).forEach(declaration -> text.line("%s = 0;", declaration));
          }
        });
    members.values().stream()
        .sorted(Comparator.comparing(each -> !each.equals(first)))
        .forEach(each -> text.line("goto %s;", each.label()));
    text.verbatim(blocks.toString());
    text.close();
    if (!isInlined) {
      text.line("#endif");
    }
    text.blankLine();
  }

  private List<String> declarations(Global function, NativeBlock.Member member) {
    Iterator<String> next = member.parameters().iterator();
    return Trees.map(
        linker.program().definition(function).parameters(),
        each -> "MAYBE_UNUSED " + linker.unboxing().of(each).cType() + " " + next.next());
  }

  void write(CWriter out) {
    out.verbatim(text.toString());
  }
}
