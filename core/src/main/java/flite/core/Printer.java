package flite.core;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Binding;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Frozen;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Lambda;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Real;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Shows Core as text that reads like F-lite.
 *
 * <pre>
 * total acc xs =
 *   case xs of
 *     Cons x rest ->
 *       let !n :: Int = x in
 *       let !sum :: Int = acc + n in
 *       total sum rest
 *     Nil -> acc
 *     _ -> fail "no match in 'total'"
 * </pre>
 *
 * <p>{@code let !x} is a case without alternatives, and {@code :: Int} or {@code :: Data} is the
 * kind that it checks. A case shows its binder, as {@code x@}, only if something mentions it.
 */
public final class Printer {
  /** Deeper code is indented no further, or the text would grow faster than the program. */
  private static final int MAX_INDENT = 40;

  private static final CharMatcher SYMBOL = CharMatcher.anyOf("!#$%&*+./<=>?@\\^|-~:");

  /** The forms that take lines of their own. */
  private static final ImmutableSet<Expr.Form> TALL =
      ImmutableSet.of(Expr.Form.LET, Expr.Form.LET_REC, Expr.Form.CASE, Expr.Form.JOIN);

  private final StringBuilder text;
  private final PrintedNames names;
  private int indent;

  private Printer(StringBuilder text, Definition definition) {
    this.text = text;
    this.names = new PrintedNames(definition);
  }

  public static String print(Program program) {
    StringBuilder text = new StringBuilder();
    for (Definition definition : program.definitions().values()) {
      text.append(text.isEmpty() ? "" : "\n").append(prefix(definition.name().name()));
      new Printer(text, definition).equation(definition.parameters(), " =", definition.body());
      text.append('\n');
    }
    return text.toString();
  }

  /** Writes what follows the name in a definition, a binding or an alternative. */
  private Printer equation(List<Var> parameters, String sign, Expr body) {
    parameters.forEach(parameter -> write(" ").binder(parameter));
    write(sign);
    indent++;
    (TALL.contains(body.form()) ? line() : write(" ")).expr(body);
    indent--;
    return this;
  }

  private Printer expr(Expr expr) {
    return switch (expr.form()) {
      case VAR -> write(prefix(names.of((Var) expr)));
      case GLOBAL -> write(prefix(((Global) expr).name()));
      case LITERAL -> write(Long.toString(((Literal) expr).value()));
      case REAL -> write(Double.toString(((Real) expr).value()));
      case TABLE -> write(table(((Table) expr).values()));
      case FROZEN -> write("frozen ").argument(((Frozen) expr).value());
      case CONSTRUCT -> {
        Construct construct = (Construct) expr;
        yield write(prefix(construct.constructor().name())).arguments(construct.fields());
      }
      case OPERATION -> operation((Operation) expr);
      case APPLY -> argument(((Apply) expr).function()).arguments(((Apply) expr).arguments());
      case LAMBDA -> {
        List<Var> parameters = ((Lambda) expr).parameters();
        yield write("\\")
            .binder(parameters.get(0))
            .equation(parameters.subList(1, parameters.size()), " ->", ((Lambda) expr).body());
      }
      case LET -> {
        Let let = (Let) expr;
        yield write("let ").binder(let.variable()).bound(List.of(), let.value(), let.body());
      }
      case LET_REC -> letRec((LetRec) expr);
      case CASE -> ((Case) expr).alternatives().isEmpty() ? seq((Case) expr) : match((Case) expr);
      case JOIN -> {
        Join join = (Join) expr;
        yield write("join ")
            .binder(join.label())
            .bound(join.parameters(), join.target(), join.body());
      }
      case JUMP -> write("jump ").expr(((Jump) expr).label()).arguments(((Jump) expr).arguments());
      case FAIL -> write("fail ").write(quote(((Fail) expr).message()));
    };
  }

  /** Writes the rest of a let or a join. The body is not indented, so a chain stays flat. */
  private Printer bound(List<Var> parameters, Expr value, Expr body) {
    equation(parameters, " =", value);
    return (TALL.contains(value.form()) ? line() : write(" ")).write("in").line().expr(body);
  }

  private Printer letRec(LetRec let) {
    write("letrec");
    indent++;
    for (Binding binding : let.bindings()) {
      line().binder(binding.variable()).equation(List.of(), " =", binding.value());
    }
    indent--;
    return line().write("in").line().expr(let.body());
  }

  private Printer seq(Case match) {
    Kind kind = match.expected();
    return write("let !")
        .binder(match.binder())
        .write(
            switch (kind) {
              case ANY -> "";
              case INTEGER -> " :: Int";
              case REAL -> " :: Double";
              case CONSTRUCTOR -> " :: Data";
            })
        .bound(List.of(), match.scrutinee(), match.fallback());
  }

  private Printer match(Case match) {
    write("case ");
    if (names.isMentioned(match.binder())) {
      binder(match.binder()).write("@").argument(match.scrutinee());
    } else if (TALL.contains(match.scrutinee().form())) {
      argument(match.scrutinee());
    } else {
      expr(match.scrutinee());
    }
    write(" of");
    indent++;
    for (Alternative alternative : match.alternatives()) {
      String head =
          alternative.pattern() instanceof Constructor constructor
              ? prefix(constructor.name())
              : Long.toString(((Pattern.Equals) alternative.pattern()).value());
      line().write(head).equation(alternative.fields(), " ->", alternative.body());
    }
    if (!match.fallback().equals(Expr.Fail.UNREACHABLE)) {
      line().write("_").equation(List.of(), " ->", match.fallback());
    }
    indent--;
    return this;
  }

  private Printer operation(Operation operation) {
    String name = operation.primitive().sourceName();
    List<Expr> operands = operation.operands();
    return SYMBOL.matchesAllOf(name)
        ? argument(operands.get(0)).write(" " + name + " ").argument(operands.get(1))
        : write(name).arguments(operands);
  }

  private Printer arguments(List<Expr> arguments) {
    arguments.forEach(argument -> write(" ").argument(argument));
    return this;
  }

  private Printer argument(Expr expr) {
    if (expr instanceof Literal it ? it.value() >= 0 : expr.isAtom() || expr instanceof Table) {
      return expr(expr);
    }
    indent++;
    write("(").expr(expr).write(")");
    indent--;
    return this;
  }

  private Printer binder(Var variable) {
    return names.isMentioned(variable) ? expr(variable) : write("_");
  }

  private Printer line() {
    return write("\n").write("  ".repeat(Math.min(indent, MAX_INDENT)));
  }

  private Printer write(String piece) {
    text.append(piece);
    return this;
  }

  private static String prefix(String name) {
    return SYMBOL.matches(name.charAt(name.length() - 1)) ? "(" + name + ")" : name;
  }

  /** Shows a table as a string if it looks like text. */
  private static String table(ImmutableLongArray values) {
    return values.stream().allMatch(value -> (value >= ' ' && value <= '~') || value == '\n')
        ? quote(
            values.stream()
                .mapToObj(value -> Character.toString((int) value))
                .collect(Collectors.joining()))
        : values.toString();
  }

  private static String quote(String string) {
    return '"' + string.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
