package flite.cbackend.foreign;

import static java.util.stream.Collectors.joining;

import flite.cbackend.writer.CWriter;
import flite.core.ForeignFunction;
import flite.core.ForeignFunction.CType;
import flite.core.ForeignFunction.Form;
import flite.core.ForeignFunction.Slot;
import flite.core.Trees;
import flite.runtime.RuntimeFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes, for each foreign declaration, the C that moves values between the slots and a call.
 *
 * <pre>
 * foreign import ccall "abs" f :: CInt -> CInt
 *   ==>   int foreign_1(int) SYMBOL("abs");
 *         static void call_1(void) { exchange[0].word = INT(foreign_1((int)INT_VALUE(exchange[0].word))); }
 * </pre>
 *
 * The C compiler inlines such a function, and passes the values on in registers.
 */
public final class Glue {
  private final CWriter out;

  private Glue(CWriter out) {
    this.out = out;
  }

  public static void write(List<ForeignFunction> functions, CWriter out) {
    int slots =
        functions.stream().mapToInt(each -> each.slotOf(each.parameters().size())).max().orElse(0);
    out.define("SLOTS", Math.max(slots, Slot.WIDE.count()));
    out.verbatim(RuntimeFile.join(RuntimeFile.TYPED_EXCHANGE));
    List<String> calls =
        new ArrayList<>(Collections.nCopies(Trees.last(functions).number() + 1, "NULL"));
    for (ForeignFunction each : functions) {
      new Glue(out).write(each);
      out.blankLine();
      calls.set(each.number(), each.form() == Form.EXPORT ? "NULL" : "call_" + each.number());
    }
    out.table("static MAYBE_UNUSED void (*const foreign_calls[])(void)", calls);
    out.blankLine();
  }

  private void write(ForeignFunction function) {
    Runnable writing =
        switch (function.form()) {
          case CALL -> () -> call(function);
          case ADDRESS -> () -> address(function);
          case DYNAMIC -> () -> dynamic(function);
          case WRAPPER -> () -> wrapper(function);
          case EXPORT -> () -> export(function);
        };
    writing.run();
  }

  private void call(ForeignFunction function) {
    declare(
        function, Prototypes.unnamed(function.result(), alias(function), function.parameters()));
    defineCall(function, function.result(), alias(function) + arguments(function, 0));
  }

  private void address(ForeignFunction function) {
    String name = alias(function);
    declare(
        function,
        function.result().equals(CType.FUNCTION)
            ? Prototypes.unnamed(CType.VOID, name, List.of())
            : "char " + name + "[]");
    defineCall(function, function.result(), name);
  }

  private void dynamic(ForeignFunction function) {
    List<CType> parameters = function.parameters().subList(1, function.parameters().size());
    String type = Prototypes.unnamed(function.result(), "(*)", parameters);
    defineCall(
        function,
        function.result(),
        "((%s)exchange[0].word)%s".formatted(type, arguments(function, 1)));
  }

  private void wrapper(ForeignFunction function) {
    String stub = "stub_" + function.number() + "_##n";
    String parameters = Prototypes.parameters(function.parameters());
    out.open(
        "static %s(size_t n%s)",
        Prototypes.declaration(function.result(), alias(function)),
        parameters.isEmpty() ? "" : ", " + parameters);
    callHaskell(function, "a function from a wrapper", function.firstCallback() + " + n");
    out.line(
        "#define STUB(n) static %s { %s%s(n%s); }",
        Prototypes.named(function.result(), stub, function.parameters()),
        function.result().equals(CType.VOID) ? "" : "return ",
        alias(function),
        IntStream.range(0, function.parameters().size())
            .mapToObj(i -> ", " + Prototypes.parameter(i))
            .collect(joining()));
    out.line("EACH_STUB(STUB)");
    out.line("#undef STUB");
    out.line("#define STUB(n) exchange[0].word == INT(n) ? (Word)%s :", stub);
    defineCall(function, CType.FUNCTION, "(EACH_STUB(STUB) 0)");
    out.line("#undef STUB");
  }

  private void export(ForeignFunction function) {
    String prototype = Prototypes.named(function.result(), alias(function), function.parameters());
    out.line("#if HAS_RUNTIME");
    declare(function, "FOR_C " + prototype);
    out.open("%s", prototype);
    callHaskell(function, function.symbol(), Integer.toString(function.firstCallback()));
    out.line("#endif");
  }

  /** Writes the body of a function that has been opened. */
  private void callHaskell(ForeignFunction function, String name, String number) {
    CType result = function.result();
    String giveUp = result.equals(CType.VOID) ? "return" : "return 0";
    out.line("if (!may_call_haskell(%s)) %s;", CWriter.stringLiteral(name), giveUp);
    for (int i = 0; i < function.parameters().size(); i++) {
      put(function.parameters().get(i), function.slotOf(i), Prototypes.parameter(i));
    }
    out.line("if (!call_haskell(%s)) %s;", number, giveUp);
    if (!result.equals(CType.VOID)) {
      out.line("return %s;", taken(result, 0));
    }
    out.close();
  }

  private void declare(ForeignFunction function, String declaration) {
    out.line("extern %s SYMBOL(%s);", declaration, CWriter.stringLiteral(function.symbol()));
  }

  private void defineCall(ForeignFunction function, CType result, String value) {
    out.open("static inline void call_%d(void)", function.number());
    put(result, 0, value);
    out.close();
  }

  private static String alias(ForeignFunction function) {
    return "foreign_" + function.number();
  }

  private static String arguments(ForeignFunction function, int first) {
    return IntStream.range(first, function.parameters().size())
        .mapToObj(i -> taken(function.parameters().get(i), function.slotOf(i)))
        .collect(joining(", ", "(", ")"));
  }

  private static String taken(CType type, int slot) {
    String value =
        switch (type.slot()) {
          case INTEGER -> "INT_VALUE(exchange[%d].word)";
          case WIDE -> "wide_at(%d)";
          case REAL -> "exchange[%d].real";
          case ADDRESS -> "exchange[%d].word";
          case NONE -> throw new IllegalArgumentException("void has no value");
        };
    return "(" + type.spelling() + ")" + value.formatted(slot);
  }

  private void put(CType type, int slot, String value) {
    String statement =
        switch (type.slot()) {
          // CChar has a sign, even where C's char has none.
          case INTEGER ->
              type.spelling().equals("char")
                  ? "exchange[%d].word = INT((signed char)%s);"
                  : "exchange[%d].word = INT(%s);";
          case WIDE -> "put_wide(%d, (uint64_t)%s);";
          case REAL -> "exchange[%d].real = (double)%s;";
          case ADDRESS -> "exchange[%d].word = (Word)%s;";
          case NONE -> "%2$s;";
        };
    out.line("%s", statement.formatted(slot, value));
  }
}
