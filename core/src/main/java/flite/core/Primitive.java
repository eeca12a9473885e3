package flite.core;

import static flite.core.Signature.arithmetic;
import static flite.core.Signature.comparison;
import static flite.core.Signature.taking;

import flite.core.Signature.Effect;
import flite.core.Signature.Guard;
import flite.core.Signature.Representation;
import java.util.List;

/**
 * The primitives: each one's name, {@link Signature}, C form and meaning. The front end, the
 * analyses and every engine read this table, and know no primitive by name.
 *
 * <p>All are strict in every operand. Those whose names start with {@code prim} are visible to the
 * prelude alone, which wraps them: {@code emit c k = primEmit c `seq` k}.
 */
public enum Primitive {
  ADD("+", arithmetic(2), "%s + %s"),
  SUBTRACT("-", arithmetic(2), "%s - %s"),
  MULTIPLY("*", arithmetic(2), "MULTIPLY(%s, %s)"),
  DIV("div", arithmetic(2).with(Guard.NON_ZERO), "DIV(%s, %s)"),
  MOD("mod", arithmetic(2).with(Guard.NON_ZERO), "MOD(%s, %s)"),
  QUOT("quot", arithmetic(2).with(Guard.NON_ZERO), "QUOT(%s, %s)"),
  REM("rem", arithmetic(2).with(Guard.NON_ZERO), "REM(%s, %s)"),
  AND(".&.", arithmetic(2), "%s & %s"),
  OR(".|.", arithmetic(2), "%s | %s"),
  XOR("xor", arithmetic(2), "%s ^ %s"),
  COMPLEMENT("complement", arithmetic(1), "%s ^ INT(-1)"),
  SHIFT_LEFT("shiftL", arithmetic(2).with(Guard.NON_NEGATIVE), "SHIFT_LEFT(%s, %s)"),
  SHIFT_RIGHT("shiftR", arithmetic(2).with(Guard.NON_NEGATIVE), "SHIFT_RIGHT(%s, %s)"),
  INTEGER_BITS("primIntegerBits", arithmetic(0), "INT(INT_BITS)"),
  LEAST_INTEGER("primLeastInteger", arithmetic(0), "(Word)1 << (HOST_BITS - 1)"),
  TAG_OF("primTagOf", taking(List.of(Representation.TAG)), "%s"),

  EQUAL("==", comparison(), "EQUAL(%s, %s)"),
  NOT_EQUAL("/=", comparison(), "!EQUAL(%s, %s)"),
  LESS("<", comparison(), "LESS(%s, %s)"),
  AT_MOST("<=", comparison(), "!LESS(%2$s, %1$s)"),
  GREATER(">", comparison(), "LESS(%2$s, %1$s)"),
  AT_LEAST(">=", comparison(), "!LESS(%s, %s)"),

  EMIT("primEmit", arithmetic(1).with(Effect.ORDERED), "prim_emit(%s)"),
  EMIT_INT("primEmitInt", arithmetic(1).with(Effect.ORDERED), "prim_emit_int(%s)"),
  STORE("primStore", arithmetic(2).with(Effect.ORDERED), "prim_store(%s, %s)"),
  LOAD("primLoad", arithmetic(1).with(Effect.ORDERED), "prim_load(%s)"),
  /** 1 if anything has been written to the console, else 0. */
  HAS_WRITTEN("primHasWritten", arithmetic(0).with(Effect.ORDERED), "prim_has_written()"),

  /** The next byte of the console, or -1. For {@code interact}, whose input is a plain value. */
  READ_BYTE("primReadByte", arithmetic(0).with(Effect.WAITS), "prim_load(INT(0))"),
  /** Adds a character to the message of the {@link Expr.Fail} that must follow. */
  COMPLAIN("primComplain", arithmetic(1).with(Effect.UNORDERED), "prim_complain(%s)"),
  /** 1 if the C file was built with {@code -DPRINT_RESULT}, else 0. */
  PRINTS_RESULT("primPrintsResult", arithmetic(0).with(Effect.UNORDERED), "INT(PRINTS_RESULT)"),
  /**
   * An element of the {@linkplain Program#pool pool}. No one checks the position, so no trial may.
   */
  POOLED("primPooled", arithmetic(1).with(Effect.UNORDERED), "INT(pool[INT_VALUE(%s)])");

  private final String sourceName;

  @SuppressWarnings("ImmutableEnumChecker") // A record of enums and an immutable list.
  private final Signature signature;

  private final String cForm;

  Primitive(String sourceName, Signature signature, String cForm) {
    this.sourceName = sourceName;
    this.signature = signature;
    this.cForm = cForm;
  }

  public String sourceName() {
    return sourceName;
  }

  public Signature signature() {
    return signature;
  }

  public int arity() {
    return signature.operands().size();
  }

  /** Returns the C expression, given each operand as a C primary expression. */
  public String inC(List<String> operands) {
    return cForm.formatted(operands.toArray());
  }

  /** Returns the result of a pure primitive whose guard holds. */
  public long compute(WordSize size, long... operands) {
    long a = operands.length > 0 ? operands[0] : 0;
    long b = operands.length > 1 ? operands[1] : 0;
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
          case EMIT,
              EMIT_INT,
              STORE,
              LOAD,
              HAS_WRITTEN,
              READ_BYTE,
              COMPLAIN,
              PRINTS_RESULT,
              POOLED ->
              throw new IllegalStateException(this + " is not pure");
        });
  }

  /** Performs any primitive whose guard holds. One that only writes gives 0. */
  public long perform(World world, WordSize size, long... operands) {
    long result = 0;
    switch (this) {
      case EMIT -> world.putChar(operands[0]);
      case EMIT_INT -> world.putInt(operands[0]);
      case STORE -> world.writePort(operands[0], operands[1]);
      case COMPLAIN -> world.complain(operands[0]);
      case LOAD -> result = size.wrap(world.readPort(operands[0]));
      case READ_BYTE -> result = world.readPort(0);
      case HAS_WRITTEN -> result = world.hasWritten() ? 1 : 0;
      case PRINTS_RESULT -> result = 0;
      case POOLED -> result = world.pooled(operands[0]);
      default -> result = compute(size, operands);
    }
    return result;
  }
}
