package flite.cbackend.bytecode;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import flite.cbackend.bytecode.Operand.Immediate;
import flite.cbackend.direct.Code;
import flite.cbackend.direct.Code.Role;
import flite.cbackend.direct.Linker;
import flite.cbackend.direct.Liveness;
import flite.cbackend.writer.CWriter;
import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Dummy;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import flite.supercombinator.analysis.Homes;
import flite.supercombinator.analysis.Selector;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Compiles the routines that a program's codes need, and keeps one of each that is the same.
 *
 * <p>A closure leaves what it has captured in the slots after the arguments that it lacked. So a
 * function takes its parameters in the order that its most common closure gives them, and that
 * needs no code of its own. Nor does a thunk that holds just the arguments of a call.
 */
final class Routines {
  /** The code of a thunk, and what the thunk is to hold. */
  record Thunk(Code code, List<Expr> contents) {}

  private final Linker linker;
  private final Set<Global> interpreted = new HashSet<>();
  private final Map<Global, Multiset<Integer>> closureSizes = new HashMap<>();
  private final Map<List<Insn>, Routine> distinct = new LinkedHashMap<>();
  private final Map<Code, Routine> byCode = new LinkedHashMap<>();
  private final Map<Global, Routine> functions = new HashMap<>();
  private final Map<Global, Code> calls = new HashMap<>();
  private final Map<Global, Code> callThunks = new HashMap<>();
  private final Map<List<Object>, Code> otherThunks = new HashMap<>();
  private final Map<String, Immediate> messages = new LinkedHashMap<>();

  Routines(Linker linker) {
    this.linker = linker;
    Program program = linker.program();
    Set<Global> natives = Homes.natives(program);
    for (Definition each : program.definitions().values()) {
      if (!natives.contains(each.name()) && Width.suits(each, linker.liveness())) {
        interpreted.add(each.name());
      }
      for (Apply closure : Trees.all(each.body(), Apply.class)) {
        if (program.isClosure(closure)) {
          closureSizes
              .computeIfAbsent((Global) closure.function(), unused -> LinkedHashMultiset.create())
              .add(closure.arguments().size());
        }
      }
    }
    closureSizes.replaceAll((unused, sizes) -> Multisets.copyHighestCountFirst(sizes));
  }

  boolean interprets(Global definition) {
    return interpreted.contains(definition);
  }

  /** Takes an entry or a shared constant. */
  void compile(Code code) {
    Global name = code.owner();
    int captured = code.role() == Role.ENTRY ? code.words() - 1 : 0;
    List<Var> parameters = linker.program().definition(name).parameters();
    byCode.put(
        code,
        captured == usuallyCaptured(name)
            ? function(name)
            : routine(name, rotated(parameters, captured), Apply.of(name, parameters)));
  }

  private int usuallyCaptured(Global function) {
    Multiset<Integer> sizes = closureSizes.get(function);
    return sizes != null && interprets(function) ? sizes.iterator().next() : 0;
  }

  private static <T> List<T> rotated(List<T> parameters, int captured) {
    return Trees.concat(
        parameters.subList(captured, parameters.size()), parameters.subList(0, captured));
  }

  private Routine function(Global name) {
    Definition definition = linker.program().definition(name);
    return functions.computeIfAbsent(
        name,
        unused ->
            routine(
                name, rotated(definition.parameters(), usuallyCaptured(name)), definition.body()));
  }

  private Routine routine(Global owner, List<Var> given, Expr body) {
    Routine routine = new RoutineCompiler(linker, this, owner, given).of(body);
    return distinct.merge(
        routine.code(),
        routine,
        (first, same) ->
            new Routine(first.owner(), Math.max(first.slots(), same.slots()), first.code()));
  }

  /** Returns the code by which a function is called, with its arguments {@link #inOrder}. */
  Code callOf(Global function) {
    if (usuallyCaptured(function) == 0) {
      return linker.entry(function, 0);
    }
    linker.margins().passes(linker.program().definition(function).arity());
    return calls.computeIfAbsent(function, unused -> startOf(function, Role.ENTRY, 1));
  }

  private Code startOf(Global function, Role role, int words) {
    Code code = linker.code(role, function, words, linker.liveness().of(function));
    linker.later(() -> byCode.put(code, function(function)));
    return code;
  }

  /** Returns a function's arguments as it takes them. One that it never reads is not passed. */
  List<Expr> inOrder(Global function, List<? extends Expr> arguments) {
    Definition definition = linker.program().definition(function);
    Set<Expr> used = linker.liveness().of(definition.body());
    return rotated(
        IntStream.range(0, arguments.size())
            .<Expr>mapToObj(
                i ->
                    used.contains(definition.parameters().get(i))
                        ? arguments.get(i)
                        : Dummy.ARGUMENT)
            .toList(),
        usuallyCaptured(function));
  }

  Thunk thunk(Global owner, Expr body) {
    List<Var> captured = Liveness.variables(linker.liveness().of(body));
    if (body instanceof Apply call
        && linker.program().isCall(call)
        && interprets((Global) call.function())
        && call.arguments().size() <= Math.max(1, captured.size())) {
      Global function = (Global) call.function();
      int words = 1 + call.arguments().size();
      return new Thunk(
          callThunks.computeIfAbsent(function, unused -> startOf(function, Role.THUNK, words)),
          inOrder(function, call.arguments()));
    }
    Routine routine = routine(owner, captured, body);
    // The collector asks for a selector's constructor, though its routine may have no need to.
    Optional<Constructor> selected = Selector.of(body).map(Selector::constructor);
    Code code =
        otherThunks.computeIfAbsent(
            List.of(owner, captured.size(), selected, routine.code()),
            unused -> linker.thunkCode(owner, captured.size(), body));
    byCode.put(code, routine);
    return new Thunk(code, List.copyOf(captured));
  }

  /** Returns the index of a fault's message. */
  Immediate message(String text) {
    return messages.computeIfAbsent(
        text, unused -> new Immediate(messages.size(), CWriter.stringLiteral(text)));
  }

  /** Returns the messages in the order of their indices. */
  Set<String> messages() {
    return messages.keySet();
  }

  Collection<Routine> distinct() {
    return distinct.values();
  }

  /** Returns the routine of each code. Its instructions identify it among the distinct ones. */
  Map<Code, Routine> byCode() {
    return byCode;
  }
}
