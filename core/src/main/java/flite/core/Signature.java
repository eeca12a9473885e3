package flite.core;

import com.google.common.collect.ImmutableList;
import java.util.Collections;
import java.util.List;

/**
 * All that an analysis needs to know of a {@link Primitive}: what goes in and comes out, what it
 * does besides, and whether it can fail.
 */
public record Signature(
    ImmutableList<Representation> operands, Representation result, Effect effect, Guard guard) {

  /** How a value is handed to a primitive, or comes back from it. */
  public enum Representation {
    /** In C, a <em>scaled</em> integer, as {@code word.h} defines it. */
    INTEGER(Kind.INTEGER),
    /** {@code True} or {@code False}. In C it is a truth value, and in Java 1 or 0. */
    TRUTH(Kind.CONSTRUCTOR, Constructor.FALSE, Constructor.TRUE),
    /**
     * Any value, of which the primitive sees only an integer that the engine finds: a constructor's
     * number, {@link #INTEGER_TAG} or {@link #FUNCTION_TAG}.
     */
    TAG(Kind.ANY),

    /** In C a {@code double}, and in Java its bits. */
    REAL(Kind.REAL),

    /** Any value, which is not evaluated. It must be an atom. */
    LAZY(Kind.ANY),

    /**
     * A result that may not be evaluated yet, as the head of a list cell. A case takes that head,
     * and the cell is never built.
     */
    CELL(Kind.CONSTRUCTOR, Constructor.CONS),

    /** Values that can be read and written. In C, the address of the first. */
    CELLS(Kind.ANY),

    /** Memory that holds no values. In C, its address. */
    BYTES(Kind.ANY),

    /** Any value, which is evaluated. */
    VALUE(Kind.ANY),

    /**
     * What the machine itself returns, as if it had been called. The C form is a statement that
     * leaves the block.
     */
    RETURNED(Kind.ANY);

    public static final int INTEGER_TAG = -1;
    public static final int FUNCTION_TAG = -2;

    private final Kind kind;

    @SuppressWarnings("ImmutableEnumChecker") // A record of a string and two integers.
    private final ImmutableList<Constructor> constructors;

    Representation(Kind kind, Constructor... constructors) {
      this.kind = kind;
      this.constructors = ImmutableList.copyOf(constructors);
    }

    /** Returns what such a value is in Core. */
    public Kind kind() {
      return kind;
    }

    /** Returns the constructors that such a result may have. */
    public ImmutableList<Constructor> constructors() {
      return constructors;
    }
  }

  /** What a primitive does besides giving its result, and so what the optimiser must respect. */
  public enum Effect {
    /** Nothing. The result depends on the operands alone. */
    NONE,
    /** It is never dropped, repeated, folded or done on trial, but its time does not matter. */
    UNORDERED,
    /** Likewise, but it may wait for the user, so work that follows it must not come before. */
    WAITS,
    /** It must happen in order with every other ordered effect. */
    ORDERED
  }

  /** What must hold of the last operand. An engine checks it first, and faults if it does not. */
  public enum Guard {
    NONE("", ""),
    NON_ZERO(Faults.DIVISION_BY_ZERO, "EQUAL(%s, INT(0))"),
    NON_NEGATIVE(Faults.NEGATIVE_SHIFT, "LESS(%s, INT(0))");

    private final String fault;
    private final String violation;

    Guard(String fault, String violation) {
      this.fault = fault;
      this.violation = violation;
    }

    /** Takes the operands, or only the last of them. */
    public boolean admits(long... operands) {
      return switch (this) {
        case NONE -> true;
        case NON_ZERO -> operands[operands.length - 1] != 0;
        case NON_NEGATIVE -> operands[operands.length - 1] >= 0;
      };
    }

    public String fault() {
      return fault;
    }

    /** Returns the C condition under which the fault is raised, given the operands in C. */
    public String violationInC(List<String> operands) {
      return violation.formatted(Trees.last(operands));
    }
  }

  /** Returns the signature of a pure and total function from integers to an integer. */
  static Signature arithmetic(int arity) {
    return pure(
        Representation.INTEGER,
        Collections.nCopies(arity, Representation.INTEGER).toArray(Representation[]::new));
  }

  /** Returns the signature of a pure and total function. */
  static Signature pure(Representation result, Representation... operands) {
    return new Signature(ImmutableList.copyOf(operands), result, Effect.NONE, Guard.NONE);
  }

  static Signature real(int arity) {
    return pure(
        Representation.REAL,
        Collections.nCopies(arity, Representation.REAL).toArray(Representation[]::new));
  }

  /** The last operand is 1 if a float's precision will do, and else 0. */
  static Signature mathematics(int arity) {
    return new Signature(
        Trees.concat(real(arity).operands, List.of(Representation.INTEGER)),
        Representation.REAL,
        Effect.NONE,
        Guard.NONE);
  }

  /** Returns the signature of what reads or writes memory. */
  static Signature memory(Representation result, Representation... operands) {
    return pure(result, operands).with(Effect.UNORDERED);
  }

  static Signature system(int arity) {
    return arithmetic(arity).with(Effect.ORDERED);
  }

  static Signature comparison() {
    return new Signature(arithmetic(2).operands, Representation.TRUTH, Effect.NONE, Guard.NONE);
  }

  Signature with(Effect other) {
    return new Signature(operands, result, other, guard);
  }

  Signature with(Guard other) {
    return new Signature(operands, result, effect, other);
  }

  public boolean isPure() {
    return effect == Effect.NONE;
  }

  /** Whether the result is a truth value. */
  public boolean isTest() {
    return result == Representation.TRUTH;
  }

  /** Whether it makes an object, of a size that its first operand gives. */
  public boolean allocates() {
    return result == Representation.CELLS || result == Representation.BYTES;
  }

  public boolean callsMachine() {
    return result == Representation.RETURNED;
  }

  /** Whether it is valid only as the scrutinee of a case of its own. */
  public boolean needsCase() {
    return allocates() || callsMachine() || result == Representation.CELL;
  }

  public boolean usesMemory() {
    return allocates()
        || (!operands.isEmpty()
            && (operands.get(0) == Representation.CELLS
                || operands.get(0) == Representation.BYTES));
  }

  public boolean takesOnlyIntegers() {
    return Collections.frequency(operands, Representation.INTEGER) == operands.size();
  }
}
