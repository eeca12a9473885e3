package flite.core;

import java.util.List;

/**
 * The primitives: each one's name, arity, sort, C form and meaning. Every engine reads this table.
 *
 * <p>All are strict in every operand. Those whose names start with {@code prim} are visible to the
 * prelude alone, which wraps them: {@code emit c k = primEmit c `seq` k}.
 *
 * <p>A C form takes and gives <em>scaled</em> integers, as {@code word.h} defines them, except that
 * a test gives a C truth value.
 */
public enum Primitive {
  ADD("+", 2, Sort.ARITHMETIC, "%s + %s"),
  SUBTRACT("-", 2, Sort.ARITHMETIC, "%s - %s"),
  MULTIPLY("*", 2, Sort.ARITHMETIC, "MULTIPLY(%s, %s)"),
  DIV("div", 2, Sort.ARITHMETIC, "DIV(%s, %s)", Guard.NON_ZERO),
  MOD("mod", 2, Sort.ARITHMETIC, "MOD(%s, %s)", Guard.NON_ZERO),
  QUOT("quot", 2, Sort.ARITHMETIC, "QUOT(%s, %s)", Guard.NON_ZERO),
  REM("rem", 2, Sort.ARITHMETIC, "REM(%s, %s)", Guard.NON_ZERO),
  AND(".&.", 2, Sort.ARITHMETIC, "%s & %s"),
  OR(".|.", 2, Sort.ARITHMETIC, "%s | %s"),
  XOR("xor", 2, Sort.ARITHMETIC, "%s ^ %s"),
  COMPLEMENT("complement", 1, Sort.ARITHMETIC, "%s ^ INT(-1)"),
  SHIFT_LEFT("shiftL", 2, Sort.ARITHMETIC, "SHIFT_LEFT(%s, %s)", Guard.NON_NEGATIVE),
  SHIFT_RIGHT("shiftR", 2, Sort.ARITHMETIC, "SHIFT_RIGHT(%s, %s)", Guard.NON_NEGATIVE),
  INTEGER_BITS("primIntegerBits", 0, Sort.ARITHMETIC, "INT(INT_BITS)"),
  LEAST_INTEGER("primLeastInteger", 0, Sort.ARITHMETIC, "(Word)1 << (HOST_BITS - 1)"),
  /**
   * A constructor's number, {@link #INTEGER_TAG} or {@link #FUNCTION_TAG}. This alone takes a value
   * of any kind; the engine finds the tag, and hands that on as the operand.
   */
  TAG_OF("primTagOf", 1, Sort.ARITHMETIC, "%s"),

  EQUAL("==", 2, Sort.TEST, "EQUAL(%s, %s)"),
  NOT_EQUAL("/=", 2, Sort.TEST, "!EQUAL(%s, %s)"),
  LESS("<", 2, Sort.TEST, "LESS(%s, %s)"),
  AT_MOST("<=", 2, Sort.TEST, "!LESS(%2$s, %1$s)"),
  GREATER(">", 2, Sort.TEST, "LESS(%2$s, %1$s)"),
  AT_LEAST(">=", 2, Sort.TEST, "!LESS(%s, %s)"),

  EMIT("primEmit", 1, Sort.EFFECT, "prim_emit(%s)"),
  EMIT_INT("primEmitInt", 1, Sort.EFFECT, "prim_emit_int(%s)"),
  STORE("primStore", 2, Sort.EFFECT, "prim_store(%s, %s)"),
  LOAD("primLoad", 1, Sort.EFFECT, "prim_load(%s)"),
  /** 1 if anything has been written to the console, else 0. */
  HAS_WRITTEN("primHasWritten", 0, Sort.EFFECT, "prim_has_written()"),

  /** The next byte of the console, or -1. For {@code interact}, whose input is a plain value. */
  READ_BYTE("primReadByte", 0, Sort.IMPURE, "prim_load(INT(0))"),
  /** Adds a character to the message of the {@link Expr.Fail} that must follow. */
  COMPLAIN("primComplain", 1, Sort.IMPURE, "prim_complain(%s)"),
  /** 1 if the C file was built with {@code -DPRINT_RESULT}, else 0. */
  PRINTS_RESULT("primPrintsResult", 0, Sort.IMPURE, "INT(PRINTS_RESULT)");

  public static final int INTEGER_TAG = -1;
  public static final int FUNCTION_TAG = -2;

  /** What a primitive gives, and what the optimiser may do with it. */
  public enum Sort {
    /** Gives an integer that depends on the operands alone. */
    ARITHMETIC,
    /** Gives {@code True} or {@code False}, depending on the operands alone. */
    TEST,
    /** Gives an integer, and must happen in order with every other effect. */
    EFFECT,
    /** Gives an integer. It is never dropped, repeated or folded, but its time does not matter. */
    IMPURE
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

    public boolean admits(long operand) {
      return switch (this) {
        case NONE -> true;
        case NON_ZERO -> operand != 0;
        case NON_NEGATIVE -> operand >= 0;
      };
    }

    public String fault() {
      return fault;
    }

    /** Returns the C condition under which the fault is raised. */
    public String violationInC(String operand) {
      return violation.formatted(operand);
    }
  }

  private final String sourceName;
  private final int arity;
  private final Sort sort;
  private final String cForm;
  private final Guard guard;

  Primitive(String sourceName, int arity, Sort sort, String cForm) {
    this(sourceName, arity, sort, cForm, Guard.NONE);
  }

  Primitive(String sourceName, int arity, Sort sort, String cForm, Guard guard) {
    this.sourceName = sourceName;
    this.arity = arity;
    this.sort = sort;
    this.cForm = cForm;
    this.guard = guard;
  }

  public String sourceName() {
    return sourceName;
  }

  public boolean isPreludeOnly() {
    return sourceName.startsWith("prim");
  }

  public int arity() {
    return arity;
  }

  public Sort sort() {
    return sort;
  }

  public Guard guard() {
    return guard;
  }

  public Kind operandKind() {
    return this == TAG_OF ? Kind.ANY : Kind.INTEGER;
  }

  public Kind resultKind() {
    return sort == Sort.TEST ? Kind.CONSTRUCTOR : Kind.INTEGER;
  }

  public boolean isPure() {
    return sort == Sort.ARITHMETIC || sort == Sort.TEST;
  }

  /** Returns the C expression, given each operand as a C primary expression. */
  public String inC(List<String> operands) {
    return cForm.formatted(operands.toArray());
  }

  /**
   * Returns the result of a pure primitive whose guard holds: 0 or 1 for a test. Operands that it
   * does not take are ignored.
   */
  public long compute(WordSize size, long a, long b) {
    return size.wrap(
        switch (this) {
          case ADD -> a + b;
          case SUBTRACT -> a - b;
          case MULTIPLY -> a * b;
          case DIV -> Math.floorDiv(a, b);
          case MOD -> Math.floorMod(a, b);
          case QUOT -> a / b;
          case REM -> a % b;
          case AND -> a & b;
          case OR -> a | b;
          case XOR -> a ^ b;
          case COMPLEMENT -> ~a;
          case SHIFT_LEFT -> b < Long.SIZE ? a << b : 0;
          case SHIFT_RIGHT -> a >> Math.min(b, Long.SIZE - 1);
          case INTEGER_BITS -> size.integerBits();
          case LEAST_INTEGER -> 1L << (size.integerBits() - 1);
          case TAG_OF -> a;
          case EQUAL -> a == b ? 1 : 0;
          case NOT_EQUAL -> a != b ? 1 : 0;
          case LESS -> a < b ? 1 : 0;
          case AT_MOST -> a <= b ? 1 : 0;
          case GREATER -> a > b ? 1 : 0;
          case AT_LEAST -> a >= b ? 1 : 0;
          case EMIT, EMIT_INT, STORE, LOAD, HAS_WRITTEN, READ_BYTE, COMPLAIN, PRINTS_RESULT ->
              throw new IllegalStateException(this + " is not pure");
        });
  }

  /** Performs any primitive whose guard holds. One that only writes gives 0. */
  public long perform(World world, WordSize size, long a, long b) {
    long result = 0;
    switch (this) {
      case EMIT -> world.putChar(a);
      case EMIT_INT -> world.putInt(a);
      case STORE -> world.writePort(a, b);
      case COMPLAIN -> world.complain(a);
      case LOAD -> result = size.wrap(world.readPort(a));
      case READ_BYTE -> result = world.readPort(0);
      case HAS_WRITTEN -> result = world.hasWritten() ? 1 : 0;
      case PRINTS_RESULT -> result = 0;
      default -> result = compute(size, a, b);
    }
    return result;
  }
}
