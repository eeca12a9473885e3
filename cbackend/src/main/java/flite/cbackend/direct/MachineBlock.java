package flite.cbackend.direct;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import flite.cbackend.direct.Code.Role;
import flite.cbackend.direct.Linker.Callee;
import flite.core.Definition;
import flite.core.Dummy;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.Let;
import flite.core.Expr.Operation;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.core.WordSize;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Compiles a function or thunk that runs in a group. Whenever other code must run before this goes
 * on, the live variables are pushed in a frame, under the number of the label that will pop them:
 *
 * <pre>
 * case f x of r -> r + y   ==>   sp[1] = y; sp[2] = CODE(r1); sp += 2; f_p0 = x; goto f;
 *                                r1: sp -= 2; y = sp[1]; node = node + y; RETURN();
 * </pre>
 *
 * A frame that waits for a thunk also holds the thunk, and its own code does the update. That saves
 * the jump to a separate update frame.
 */
final class MachineBlock extends Block {
  /** In words. The array of arguments takes RAM, and so does the stack's reserve for it. */
  private static final int LARGEST_FLEETING = 8;

  private record Frame(Code code, ImmutableMap<Var, Integer> slots, int words) {}

  /**
   * A real takes two slots of a frame, unless words are known to be wide. This stands for the
   * second.
   */
  private final BiMap<Var, Var> highHalves = HashBiMap.create();

  private final Returns returns;
  private boolean isResultFleeting;

  MachineBlock(Linker linker, Global owner) {
    super(linker, owner, new CVariables(linker));
    returns = new Returns(out, owner);
  }

  void function(Callee callee) {
    Definition definition = callee.definition();
    isResultFleeting = linker.results().isFleeting(owner);
    locals.borrow(definition.parameters(), callee.parameters());
    linker.liveness().of(definition.body());
    Expr asNative =
        Apply.of(
            owner,
            IntStream.range(0, definition.arity())
                .<Expr>mapToObj(
                    i -> linker.uses(callee, i) ? definition.parameters().get(i) : Dummy.ARGUMENT)
                .toList());
    if (linker.groups().areForUnits()) {
      returns.guessAt(callee.label() + "_return", definition);
    }
    takeOver();
    compile(linker.natives().isCall(asNative) ? asNative : definition.body(), Path.START);
    returns.finish();
    finish(callee.label(), "");
  }

  void thunk(Code code, List<Var> captured, Expr body) {
    takeOver();
    locals.capture(captured);
    for (int i = 0; i < captured.size(); i++) {
      out.line("%s = THUNK(node)[%d];", locals.name(captured.get(i)), i + 1);
    }
    out.line("THUNK(node)[0] = CODE(black_hole);");
    Lookahead.write(this, code, captured, body);
    compile(body, Path.START);
    finish(code.label(), code.role() == Role.CONSTANT ? "the constant " : "a thunk of ");
  }

  void entry(Code code, Callee callee) {
    int captured = code.words() - 1;
    for (int i : usedParameters(callee)) {
      Var parameter = callee.definition().parameters().get(i);
      String word = i < captured ? "BOXED(node)[" + (i + 1) + "]" : "arg[" + (i - captured) + "]";
      locals.convert(
          callee.parameters().get(i),
          linker.unboxing().of(parameter),
          word,
          Storage.WORD,
          linker.flow().of(parameter).mayBeWide());
    }
    out.line("goto %s;", callee.label());
    finish(code.label(), "an entry to ");
  }

  void roomStub(String label, Callee callee) {
    locals.borrow(callee.definition().parameters(), callee.parameters());
    callByNumber(callee, ImmutableList.copyOf(callee.definition().parameters()));
    linker.margins().boxes(locals.settle(Path.START).allocated());
    out.line("goto room;");
    finish(label, "making room for ");
  }

  private void finish(String label, String description) {
    writeTo(linker.text(owner), label, description + owner.name());
  }

  @Override
  void leave(Expr expr, Path path) {
    Path after = path;
    if (linker.natives().isCall(expr)) {
      callNative("node", Storage.WORD, (Apply) expr);
    } else if (expr instanceof Apply call && !linker.program().isClosure(call)) {
      transfer(call, path, false);
      return;
    } else if (isResultFleeting && expr instanceof Construct data && suitsArguments(data)) {
      int words = allocator.buildInArguments(data);
      roomCondition(path, false)
          .ifPresent(full -> out.line("if (%s) ROOM_THEN_RETURN(%d);", full, words));
      returns.write();
      return;
    } else if (path.allocated() == 0 && isRawInteger(expr)) {
      guard(expr);
      out.line(
          "BOX_RESULT(%s);",
          expr instanceof Operation it ? locals.inC(it) : locals.name((Var) expr));
    } else {
      guard(expr);
      after = path.allocating(allocator.give("node", expr));
    }
    boolean mayBeThunk =
        linker.flow().mayBeThunk(expr)
            || (expr instanceof Table && !linker.constants().isData(expr));
    checkRoom(after, false, mayBeThunk ? "room_then_evaluate" : "room_then_return");
    if (mayBeThunk) {
      out.line("EVALUATE();");
    } else {
      returns.write();
    }
  }

  private boolean suitsArguments(Construct result) {
    return !result.isAtom() && linker.layouts().sizeOf(result) <= LARGEST_FLEETING;
  }

  /** Such a result seldom needs a box, and so seldom needs the heap to be checked. */
  private boolean isRawInteger(Expr expr) {
    return linker.unboxing().boxes(expr, Storage.WORD)
        && (expr instanceof Var it
                ? locals.storage(it)
                : linker.unboxing().of(((Operation) expr).signature().result()))
            == Storage.INTEGER;
  }

  @Override
  void let(Let let, Path path) {
    if (Speculation.suits(linker, let.value())) {
      compile(let.body(), Speculation.write(this, let, path));
    } else {
      super.let(let, path);
    }
  }

  @Override
  void match(Case match, Path path) {
    if (OpenChoice.onlyFails(linker, match)) {
      leave(match.scrutinee(), path);
    } else {
      super.match(match, path);
    }
  }

  @Override
  Path makeRoom(Case match, String words, Path path) {
    out.open("if (LACKS_ROOM(%s))", words);
    out.line("saved.wanted = %s;", words);
    Frame frame = push(linker.liveness().of(match), Role.RETURN, path);
    out.line("node = 0;");
    out.line("goto room_then_return;");
    Path after = path.meet(pop(frame));
    out.close();
    return after;
  }

  @Override
  Path call(Case match, Apply call, Path path) {
    if (linker.natives().isCall(call)) {
      callNative(match, call);
      return path;
    }
    Frame frame = push(linker.liveness().afterScrutinee(match), Role.RETURN, path);
    returns.notePush(frame.code(), call);
    transfer(call, path, true);
    Path after = pop(frame);
    receive(match, "node", Storage.WORD);
    return after;
  }

  @Override
  Path callMachine(Case match, Operation operation, Path path) {
    String statement = locals.inC(operation);
    Frame frame = push(linker.liveness().afterScrutinee(match), Role.RETURN, path);
    noteAllocation(path);
    out.line("%s;", statement);
    Path after = pop(frame);
    receive(match, "node", Storage.WORD);
    return after;
  }

  @Override
  Path enter(Case match, Path path) {
    Frame frame = push(linker.liveness().afterScrutinee(match), Role.UPDATING_RETURN, path);
    checkRoom(path, false, "room_then_enter");
    out.line("ENTER();");
    return pop(frame);
  }

  /** Jumps to a function, which will return to the top frame. */
  private void transfer(Apply call, Path path, boolean pushed) {
    List<Expr> arguments = call.arguments();
    if (!(call.function() instanceof Global name)
        || linker.program().definition(name).arity() == 0) {
      linker.margins().appliesUnknown(arguments.size());
      for (int i = 0; i < arguments.size(); i++) {
        locals.put("arg[" + i + "]", Storage.WORD, arguments.get(i));
      }
      out.line("node = %s;", locals.word(call.function()));
      roomCondition(path, pushed)
          .ifPresent(full -> out.line("if (%s) ROOM_THEN_APPLY(%d);", full, arguments.size()));
      boolean isExact =
          call.function() instanceof Var it && linker.flow().of(it).lacksExactly(arguments.size());
      out.line("%s(%d);", isExact ? "APPLY_EXACTLY" : "APPLY", arguments.size());
      return;
    }
    Callee callee = linker.callee(name);
    int arity = callee.parameters().size();
    boolean hasExtra = arguments.size() > arity;
    if (hasExtra) {
      pushExtraArguments(Trees.map(arguments.subList(arity, arguments.size()), locals::word));
    }
    if (linker.groups().of(name) == linker.groups().of(owner) && !linker.isInterpreted(name)) {
      List<Integer> used = usedParameters(callee);
      assign(
          Trees.map(used, callee.definition().parameters()::get),
          Trees.map(used, callee.parameters()::get),
          Trees.map(used, arguments::get));
      roomCondition(path, pushed || hasExtra)
          .ifPresent(full -> out.line("if (%s) goto %s;", full, linker.roomStub(callee)));
      out.line("goto %s;", callee.label());
    } else {
      callByNumber(callee, arguments);
      checkRoom(path, pushed || hasExtra, "room");
      out.line("goto dispatch;");
    }
  }

  private void pushExtraArguments(List<String> extra) {
    linker.margins().appliesUnknown(extra.size());
    Lists.reverse(extra).forEach(each -> out.line("*++sp = %s;", each));
    out.line("*++sp = SMALL(%d);", extra.size());
    out.line("*++sp = CODE(apply_frame);");
  }

  private List<Integer> usedParameters(Callee callee) {
    return IntStream.range(0, callee.parameters().size())
        .filter(i -> linker.uses(callee, i))
        .boxed()
        .toList();
  }

  private void callByNumber(Callee callee, List<Expr> arguments) {
    int arity = callee.parameters().size();
    for (int i = 0; i < arity; i++) {
      locals.put(
          "arg[" + i + "]",
          Storage.WORD,
          linker.uses(callee, i) ? arguments.get(i) : Dummy.ARGUMENT);
    }
    out.line("PREPARE_CALL(%s, %d);", linker.entry(callee.definition().name(), 0).label(), arity);
  }

  private Frame push(Set<Expr> live, Role role, Path path) {
    ImmutableList.Builder<Var> saved = ImmutableList.builder();
    for (Var each : Liveness.variables(live)) {
      saved.add(each);
      if (locals.storage(each) == Storage.REAL && linker.program().wordSize() != WordSize.BITS_64) {
        saved.add(highHalves.computeIfAbsent(each, Var::fresh));
      }
    }
    ImmutableMap<Var, Integer> slots = path.frameFor(saved.build());
    slots.forEach(
        (variable, slot) -> {
          if (!slot.equals(path.slots().get(variable))) {
            out.line("sp[%d] = %s;", slot, wordToSave(variable));
          }
        });
    int words = slots.size();
    if (role == Role.UPDATING_RETURN) {
      out.line("sp[%d] = node;", ++words);
    }
    int top = words + 1;
    ImmutableList<Integer> raw =
        slots.entrySet().stream()
            .filter(
                each ->
                    highHalves.containsValue(each.getKey())
                        || locals.storage(each.getKey()) != Storage.WORD)
            .map(each -> top - each.getValue())
            .sorted()
            .collect(toImmutableList());
    Code code = linker.code(role, owner, 0, live, raw);
    out.line("sp[%d] = CODE(%s);", ++words, code.label());
    out.line("sp += %d;", words);
    linker.margins().pushes(words);
    return new Frame(code, slots, words);
  }

  private String wordToSave(Var variable) {
    Var whole = highHalves.inverse().get(variable);
    if (whole != null) {
      return "HIGH_WORD(bits_of_real(" + locals.name(whole) + "))";
    }
    return locals.storage(variable) == Storage.REAL
        ? "LOW_WORD(bits_of_real(" + locals.name(variable) + "))"
        : locals.name(variable);
  }

  private Path pop(Frame frame) {
    out.label(frame.code().label());
    takeOver();
    if (frame.code().role() == Role.UPDATING_RETURN) {
      out.line("UPDATE();");
    }
    out.line("sp -= %d;", frame.words());
    frame
        .slots()
        .forEach(
            (variable, slot) -> {
              if (highHalves.containsKey(variable)) {
                out.line(
                    "%s = real_of_words(sp[%d], sp[%d]);",
                    locals.name(variable),
                    slot,
                    requireNonNull(frame.slots().get(highHalves.get(variable))));
              } else if (locals.storage(variable) == Storage.REAL) {
                out.line("%s = real_of_bits(sp[%d]);", locals.name(variable), slot);
              } else if (!highHalves.containsValue(variable)) {
                out.line("%s = sp[%d];", locals.name(variable), slot);
              }
            });
    return new Path(0, frame.slots());
  }

  private void checkRoom(Path path, boolean pushed, String label) {
    roomCondition(path, pushed).ifPresent(full -> out.line("if (%s) goto %s;", full, label));
  }

  /** Returns the test for having run out of whatever has been used, if anything has. */
  private Optional<String> roomCondition(Path before, boolean pushed) {
    Path path = locals.settle(before);
    noteAllocation(path);
    if (path.allocated() > 0) {
      return Optional.of(pushed ? "HEAP_FULL || STACK_FULL" : "HEAP_FULL");
    }
    return pushed ? Optional.of("STACK_FULL") : Optional.empty();
  }
}
