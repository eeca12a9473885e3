package flite.core;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Signature.Representation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * An expression of Core.
 *
 * <p>Only {@link Case}, {@link Operation} and the function of an {@link Apply} evaluate anything.
 * Arguments, fields and let-bound values are suspended, and evaluated at most once.
 *
 * <p>Code that must handle every node switches on {@link #form()}, so that a new node breaks the
 * build there. Code that cares about a few nodes leaves the rest to {@link Trees}.
 */
public sealed interface Expr {

  /** One constant for each kind of node. */
  enum Form {
    VAR,
    GLOBAL,
    LITERAL,
    REAL,
    TABLE,
    FROZEN,
    CONSTRUCT,
    OPERATION,
    APPLY,
    LAMBDA,
    LET,
    LET_REC,
    CASE,
    JOIN,
    JUMP,
    FAIL
  }

  Form form();

  /** Whether this can be copied freely: it names a value, and neither computes nor allocates. */
  default boolean isAtom() {
    return this instanceof Var
        || this instanceof Global
        || this instanceof Literal
        || this instanceof Real
        || (this instanceof Construct construct && construct.fields().isEmpty());
  }

  /**
   * Whether this is a number, and so is evaluated and of the right kind for a primitive already.
   */
  default boolean isNumber() {
    return this instanceof Literal || this instanceof Real;
  }

  /**
   * A local variable, or the label of a join point. Each is bound in exactly one place, and is
   * equal only to itself: the name is for people.
   */
  final class Var implements Expr {
    private final String name;
    private final boolean pinned;
    private final boolean oneShot;

    public Var(String name) {
      this(name, /* pinned= */ false, /* oneShot= */ false);
    }

    private Var(String name, boolean pinned, boolean oneShot) {
      this.oneShot = oneShot;
      this.name = name;
      this.pinned = pinned;
    }

    /** Returns a new variable that {@link #isOneShot}. */
    public static Var oneShot(String name) {
      return new Var(name, /* pinned= */ false, /* oneShot= */ true);
    }

    /**
     * Whether this is the parameter that starts an action. A closure that lacks only that is taken
     * to be called once at most, so work may move inside it.
     */
    public boolean isOneShot() {
      return oneShot;
    }

    public String name() {
      return name;
    }

    /**
     * Whether this names a selector thunk of the source program. The collector evaluates those, so
     * one that was built later than the source says could keep a whole structure alive.
     */
    public boolean isPinned() {
      return pinned;
    }

    /** Returns a new variable like this one. */
    public Var fresh() {
      return new Var(name, pinned, oneShot);
    }

    /** Returns a new, pinned variable with the same name. */
    public Var pinned() {
      return new Var(name, /* pinned= */ true, oneShot);
    }

    @Override
    public Form form() {
      return Form.VAR;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** The name of a {@link Definition}. */
  record Global(String name) implements Expr {
    @Override
    public Form form() {
      return Form.GLOBAL;
    }
  }

  /** An integer or a character. */
  record Literal(long value) implements Expr {
    @Override
    public Form form() {
      return Form.LITERAL;
    }
  }

  /** A finite floating-point number. */
  record Real(double value) implements Expr {
    @Override
    public Form form() {
      return Form.REAL;
    }
  }

  /** A non-empty list of literals, such as a string, kept as data however long it is. */
  record Table(ImmutableLongArray values) implements Expr {
    public Table {
      checkArgument(!values.isEmpty(), "an empty table is written Nil");
    }

    @Override
    public Form form() {
      return Form.TABLE;
    }
  }

  /**
   * A large tree of constructors, with tables and closed atoms as its leaves, which no pass looks
   * inside. Its children are the globals in it, and a rewrite leaves those as they are.
   */
  final class Frozen implements Expr {
    private final Construct value;
    private final ImmutableList<Expr> globals;

    public Frozen(Construct value) {
      this.value = value;
      this.globals = ImmutableList.copyOf(Trees.globals(value));
    }

    public Construct value() {
      return value;
    }

    ImmutableList<Expr> globals() {
      return globals;
    }

    @Override
    public Form form() {
      return Form.FROZEN;
    }
  }

  /** A constructor with all its fields. */
  record Construct(Constructor constructor, ImmutableList<Expr> fields) implements Expr {
    public Construct {
      checkArgument(fields.size() == constructor.arity(), "fields of %s", constructor);
    }

    public static Construct of(Constructor constructor, Expr... fields) {
      return new Construct(constructor, ImmutableList.copyOf(fields));
    }

    @Override
    public Form form() {
      return Form.CONSTRUCT;
    }
  }

  /** A primitive with all its operands, each evaluated and checked in turn from the left. */
  record Operation(Primitive primitive, ImmutableList<Expr> operands) implements Expr {
    public Operation {
      checkArgument(operands.size() == primitive.arity(), "operands of %s", primitive);
    }

    public static Operation of(Primitive primitive, Expr... operands) {
      return new Operation(primitive, ImmutableList.copyOf(operands));
    }

    public Signature signature() {
      return primitive.signature();
    }

    /**
     * Makes the evaluation of operands explicit, and gives {@code use} the operation on their
     * values. It leaves out those that are ready: evaluated, and of the right kind.
     *
     * <pre>a + f b   ==>   case a of x -> case f b of y -> use (x + y)</pre>
     */
    public Expr evaluatingOperands(Predicate<Expr> isReady, Function<Operation, Expr> use) {
      List<Expr> values = new ArrayList<>();
      for (Expr each : operands) {
        boolean isLazy = signature().operands().get(values.size()) == Representation.LAZY;
        values.add(
            isLazy || isReady.test(each)
                ? each
                : new Var(each instanceof Var it ? it.name() : "n"));
      }
      Expr result = use.apply(new Operation(primitive, ImmutableList.copyOf(values)));
      for (int i = operands.size() - 1; i >= 0; i--) {
        if (values.get(i) instanceof Var value && !value.equals(operands.get(i))) {
          result =
              Case.strict(operands.get(i), value, signature().operands().get(i).kind(), result);
        }
      }
      return result;
    }

    @Override
    public Form form() {
      return Form.OPERATION;
    }
  }

  /** A function applied to one or more arguments: too few, enough, or too many. */
  record Apply(Expr function, ImmutableList<Expr> arguments) implements Expr {
    public Apply {
      checkArgument(!arguments.isEmpty(), "an application needs an argument");
    }

    /** Returns the application, or {@code function} itself if there are no arguments. */
    public static Expr of(Expr function, List<? extends Expr> arguments) {
      return arguments.isEmpty() ? function : new Apply(function, ImmutableList.copyOf(arguments));
    }

    @Override
    public Form form() {
      return Form.APPLY;
    }
  }

  /** An anonymous function of one or more parameters. None is left after lambda lifting. */
  record Lambda(ImmutableList<Var> parameters, Expr body) implements Expr {
    public Lambda {
      checkArgument(!parameters.isEmpty(), "a lambda needs a parameter");
    }

    @Override
    public Form form() {
      return Form.LAMBDA;
    }
  }

  /** A lazy binding whose value does not mention its variable. */
  record Let(Var variable, Expr value, Expr body) implements Expr {
    @Override
    public Form form() {
      return Form.LET;
    }
  }

  /** Lazy bindings that may mention one another. */
  record LetRec(ImmutableList<Binding> bindings, Expr body) implements Expr {
    @Override
    public Form form() {
      return Form.LET_REC;
    }
  }

  /** One binding of a {@link LetRec}. */
  record Binding(Var variable, Expr value) {}

  /**
   * Evaluates the scrutinee, faults with a type error unless its value is of the expected kind,
   * names the value {@code binder}, and goes on with the alternative that matches, or else with the
   * fallback. No two alternatives match the same value. With none, this is {@code seq}.
   */
  record Case(
      Expr scrutinee,
      Var binder,
      Kind expected,
      ImmutableList<Alternative> alternatives,
      Expr fallback)
      implements Expr {

    /** Returns a case without alternatives: evaluate, check, bind, go on. */
    public static Case strict(Expr scrutinee, Var binder, Kind expected, Expr body) {
      return new Case(scrutinee, binder, expected, ImmutableList.of(), body);
    }

    public Optional<Alternative> alternativeFor(Pattern pattern) {
      for (Alternative alternative : alternatives) {
        if (alternative.pattern().equals(pattern)) {
          return Optional.of(alternative);
        }
      }
      return Optional.empty();
    }

    /** Returns the branch that a value of the expected kind takes. */
    public Expr branchFor(Pattern pattern) {
      return alternativeFor(pattern).map(Alternative::body).orElse(fallback);
    }

    public Case withScrutinee(Expr other) {
      return new Case(other, binder, expected, alternatives, fallback);
    }

    @Override
    public Form form() {
      return Form.CASE;
    }
  }

  /** A branch of a {@link Case}, with a variable for each field of its pattern. */
  record Alternative(Pattern pattern, ImmutableList<Var> fields, Expr body) {
    public Alternative withBody(Expr other) {
      return new Alternative(pattern, fields, other);
    }
  }

  /**
   * A join point: code that several branches of {@code body} share. It is no closure, and is never
   * recursive.
   */
  record Join(Var label, ImmutableList<Var> parameters, Expr target, Expr body) implements Expr {
    @Override
    public Form form() {
      return Form.JOIN;
    }
  }

  /**
   * Goes on at a join point, passing lazy arguments. A jump stands only in tail position of its
   * join's body: under branches, let bodies and other joins, never in a scrutinee, argument,
   * let-bound value or lambda.
   */
  record Jump(Var label, ImmutableList<Expr> arguments) implements Expr {
    @Override
    public Form form() {
      return Form.JUMP;
    }
  }

  /**
   * Stops the program with a fault. The message is one line, and follows whatever {@link
   * Primitive#COMPLAIN} has written.
   */
  record Fail(String message) implements Expr {
    /** Stands where the optimiser has proved that no run can come. */
    public static final Fail UNREACHABLE = new Fail("compiler bug");

    @Override
    public Form form() {
      return Form.FAIL;
    }
  }
}
