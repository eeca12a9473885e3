package flite.core;

import static flite.core.Signature.Representation.BYTES;
import static flite.core.Signature.Representation.CELL;
import static flite.core.Signature.Representation.CELLS;
import static flite.core.Signature.Representation.INTEGER;
import static flite.core.Signature.Representation.LAZY;
import static flite.core.Signature.Representation.REAL;
import static flite.core.Signature.Representation.RETURNED;
import static flite.core.Signature.Representation.TRUTH;
import static flite.core.Signature.Representation.VALUE;
import static flite.core.Signature.arithmetic;
import static flite.core.Signature.comparison;
import static flite.core.Signature.mathematics;
import static flite.core.Signature.memory;
import static flite.core.Signature.pure;
import static flite.core.Signature.real;
import static flite.core.Signature.system;

import flite.core.Signature.Effect;
import flite.core.Signature.Guard;
import flite.core.Signature.Representation;
import java.util.List;

/**
 * The primitives: each one's name, {@link Signature} and C form. {@link Arithmetic} has the
 * meanings of the pure ones. The front end, the analyses and every engine read this table, and know
 * no primitive by name.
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
  TAG_OF("primTagOf", pure(INTEGER, Representation.TAG), "%s"),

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
  POOLED("primPooled", arithmetic(1).with(Effect.UNORDERED), "INT(pool[INT_VALUE(%s)])"),

  // Only Haskell's library has the rest. Its module Base.Prim says what each does.

  ADD_OVERFLOWS("primAddOverflows", comparison(), "add_overflows(%s, %s)"),
  SUBTRACT_OVERFLOWS("primSubtractOverflows", comparison(), "subtract_overflows(%s, %s)"),
  MULTIPLY_OVERFLOWS("primMultiplyOverflows", comparison(), "multiply_overflows(%s, %s)"),
  BELOW("primBelow", comparison(), "is_below(%s, %s)"),
  QUOT_UNSIGNED("primQuotUnsigned", arithmetic(2).with(Guard.NON_ZERO), "INT(%s / %s)"),
  REM_UNSIGNED("primRemUnsigned", arithmetic(2).with(Guard.NON_ZERO), "%s %% %s"),
  SHIFT_UNSIGNED(
      "primShiftUnsigned", arithmetic(2).with(Guard.NON_NEGATIVE), "shift_unsigned(%s, %s)"),
  /** Its operand, which is known to be small. */
  CODE_POINT("primCodePoint", arithmetic(1), "%s"),

  ADD_REAL("primAddReal", real(2), "%s + %s"),
  SUBTRACT_REAL("primSubtractReal", real(2), "%s - %s"),
  MULTIPLY_REAL("primMultiplyReal", real(2), "%s * %s"),
  DIVIDE_REAL("primDivideReal", real(2), "divide_real(%s, %s)"),
  NEGATE_REAL("primNegateReal", real(1), "-%s"),
  ROUND_TO_FLOAT("primRoundToFloat", real(1), "(double)(float)%s"),
  EQUAL_REAL("primEqualReal", pure(TRUTH, REAL, REAL), "%s == %s"),
  LESS_REAL("primLessReal", pure(TRUTH, REAL, REAL), "%s < %s"),
  AT_MOST_REAL("primAtMostReal", pure(TRUTH, REAL, REAL), "%s <= %s"),
  TO_REAL("primToReal", pure(REAL, INTEGER), "(double)INT_VALUE(%s)"),
  TRUNCATE("primTruncate", pure(INTEGER, REAL), "truncate_real(%s)"),
  HIGH_BITS("primHighBits", pure(INTEGER, REAL), "INT((int32_t)(bits_of_real(%s) >> 32))"),
  LOW_BITS("primLowBits", pure(INTEGER, REAL), "INT((int32_t)bits_of_real(%s))"),
  FROM_BITS(
      "primFromBits",
      pure(REAL, INTEGER, INTEGER),
      "real_of_halves((Word)INT_VALUE(%s), (Word)INT_VALUE(%s))"),

  // The C library's mathematics, from the first of these to the last.
  SQRT("primSqrt", mathematics(1), "MATH(sqrt, %2$s, %1$s)"),
  EXP("primExp", mathematics(1), "MATH(exp, %2$s, %1$s)"),
  EXPM1("primExpm1", mathematics(1), "MATH(expm1, %2$s, %1$s)"),
  LOG("primLog", mathematics(1), "MATH(log, %2$s, %1$s)"),
  LOG1P("primLog1p", mathematics(1), "MATH(log1p, %2$s, %1$s)"),
  SIN("primSin", mathematics(1), "MATH(sin, %2$s, %1$s)"),
  COS("primCos", mathematics(1), "MATH(cos, %2$s, %1$s)"),
  TAN("primTan", mathematics(1), "MATH(tan, %2$s, %1$s)"),
  ASIN("primAsin", mathematics(1), "MATH(asin, %2$s, %1$s)"),
  ACOS("primAcos", mathematics(1), "MATH(acos, %2$s, %1$s)"),
  ATAN("primAtan", mathematics(1), "MATH(atan, %2$s, %1$s)"),
  SINH("primSinh", mathematics(1), "MATH(sinh, %2$s, %1$s)"),
  COSH("primCosh", mathematics(1), "MATH(cosh, %2$s, %1$s)"),
  TANH("primTanh", mathematics(1), "MATH(tanh, %2$s, %1$s)"),
  ASINH("primAsinh", mathematics(1), "MATH(asinh, %2$s, %1$s)"),
  ACOSH("primAcosh", mathematics(1), "MATH(acosh, %2$s, %1$s)"),
  ATANH("primAtanh", mathematics(1), "MATH(atanh, %2$s, %1$s)"),
  POW("primPow", mathematics(2), "MATH(pow, %3$s, %1$s, %2$s)"),

  NEW_CELLS("primNewCells", memory(CELLS, INTEGER, LAZY), "NEW_CELLS(%s, %s)"),
  READ_CELL("primReadCell", memory(CELL, CELLS, INTEGER), "%s[INT_VALUE(%s)]"),
  WRITE_CELL(
      "primWriteCell", memory(INTEGER, CELLS, INTEGER, LAZY), "write_cell(%s + INT_VALUE(%s), %s)"),
  IS_SAME("primIsSame", memory(INTEGER, CELLS, CELLS), "INT(%s == %s)"),
  NEW_BYTES("primNewBytes", memory(BYTES, INTEGER), "NEW_BYTES(%s)"),
  READ_INTEGER(
      "primReadInteger", memory(INTEGER, BYTES, INTEGER, INTEGER), "read_integer(%s, %s, %s)"),
  WRITE_INTEGER(
      "primWriteInteger",
      memory(INTEGER, BYTES, INTEGER, INTEGER, INTEGER),
      "write_integer(%s, %s, %s, %s)"),
  READ_REAL("primReadReal", memory(REAL, BYTES, INTEGER, INTEGER), "read_real(%s, %s, %s)"),
  WRITE_REAL(
      "primWriteReal",
      memory(INTEGER, BYTES, INTEGER, INTEGER, REAL),
      "write_real(%s, %s, %s, %s)"),
  COLLECT("primCollect", pure(RETURNED, INTEGER).with(Effect.ORDERED), "COLLECT(%s)"),

  ATTEMPT("primAttempt", pure(RETURNED, LAZY).with(Effect.ORDERED), "ATTEMPT(%s)"),
  THROW("primThrow", memory(INTEGER, VALUE), "prim_throw(%s)"),
  FAULT_BYTE("primFaultByte", memory(INTEGER, INTEGER), "prim_fault_byte(%s)"),
  CHECKPOINT("primCheckpoint", system(0), "INT(0)"),
  REPORT_FAULT("primReportFault", system(1), "prim_report_fault(%s)"),

  // Tasks, from the first of these to the last.
  SUSPEND("primSuspend", pure(RETURNED).with(Effect.ORDERED), "SUSPEND()"),
  RESUME("primResume", pure(RETURNED, CELLS).with(Effect.ORDERED), "RESUME(%s)"),
  IS_STUCK("primIsStuck", memory(INTEGER, CELLS), "prim_is_stuck(%s)"),

  WATCH("primWatch", memory(INTEGER, CELLS, CELLS), "prim_watch(%s, %s)"),
  IS_ALIVE("primIsAlive", memory(INTEGER, CELLS), "prim_is_alive(%s)"),

  // Addresses, likewise.
  OFFSET("primOffset", arithmetic(2), "%s + (Word)INT_VALUE(%s)"),
  DISTANCE("primDistance", arithmetic(2), "INT(%s - %s)"),
  ADDRESS_BYTES("primAddressBytes", arithmetic(0), "INT(sizeof(void *))"),
  IS_BIG_ENDIAN("primIsBigEndian", arithmetic(0), "is_big_endian()"),
  PEEK("primPeek", memory(INTEGER, INTEGER, INTEGER), "peek_integer(%s, %s)"),
  POKE("primPoke", memory(INTEGER, INTEGER, INTEGER, INTEGER), "poke_integer(%s, %s, %s)"),
  PEEK_REAL("primPeekReal", memory(REAL, INTEGER, INTEGER), "peek_real(%s, %s)"),
  POKE_REAL("primPokeReal", memory(INTEGER, INTEGER, INTEGER, REAL), "poke_real(%s, %s, %s)"),
  MOVE_BYTES("primMoveBytes", arithmetic(3).with(Effect.UNORDERED), "prim_move_bytes(%s, %s, %s)"),
  SET_BYTES("primSetBytes", arithmetic(3).with(Effect.UNORDERED), "prim_set_bytes(%s, %s, %s)"),
  ALLOCATE("primAllocate", memory(INTEGER, INTEGER, INTEGER), "prim_allocate(%s, %s)"),
  RELEASE("primRelease", memory(INTEGER, INTEGER), "prim_release(%s)"),
  RELEASE_FUNCTION("primReleaseFunction", memory(INTEGER), "(Word)release_pinned"),
  FINALISE("primFinalise", system(4), "prim_finalise(%s, %s, %s, %s)"),
  READ_ERRNO("primReadErrno", system(0), "INT(ERRNO)"),
  WRITE_ERRNO("primWriteErrno", system(1), "prim_write_errno(%s)"),

  // Calls to and from C, likewise. See ForeignFunction.
  PUT_WORD("primPutWord", memory(INTEGER, INTEGER, INTEGER), "put_word(%s, %s)"),
  PUT_REAL("primPutReal", memory(INTEGER, INTEGER, REAL), "put_real(%s, %s)"),
  GET_WORD("primGetWord", memory(INTEGER, INTEGER), "exchange[INT_VALUE(%s)].word"),
  GET_REAL("primGetReal", memory(REAL, INTEGER), "exchange[INT_VALUE(%s)].real"),
  CALL("primCall", system(1), "CALL_C(%s)"),
  CALL_PURE("primCallPure", memory(INTEGER, INTEGER), "CALL_C(%s)"),
  LEAVE("primLeave", pure(RETURNED, INTEGER).with(Effect.ORDERED), "LEAVE(%s)"),
  ONLY_SERVES("primOnlyServes", system(0), "INT(only_serves)"),

  // Ports and registers, likewise.
  READ_PORT("primReadPort", system(1), "prim_read_port(%s)"),
  WRITE_PORT("primWritePort", system(2), "prim_write_port(%s, %s)"),
  READ_REGISTER("primReadRegister", system(2), "prim_read_register(%s, %s)"),
  WRITE_REGISTER("primWriteRegister", system(3), "prim_write_register(%s, %s, %s)"),

  // Time, and what can be waited for, likewise.
  HAS_CLOCK("primHasClock", system(0), "INT(HAS_CLOCK)"),
  CLOCK("primClock", system(0), "prim_clock()"),
  CLOCK_HIGH("primClockHigh", system(0), "prim_clock_high()"),
  SLEEP("primSleep", system(2), "prim_sleep(%s, %s)"),
  HAS_INTERRUPTS("primHasInterrupts", system(0), "INT(HAS_INTERRUPTS)"),
  TAKE_INTERRUPT("primTakeInterrupt", system(1), "INT(interrupt_has_come((int)INT_VALUE(%s)))"),
  HAS_INPUT("primHasInput", system(0), "prim_has_input()"),

  // Natural numbers, from the first of these to the last.
  NATURAL_FROM_WORD(
      "primNaturalFromWord", memory(INTEGER, BYTES, INTEGER), "natural_from_word(%s, %s)"),
  NATURAL_LOW_WORD("primNaturalLowWord", memory(INTEGER, BYTES), "natural_low_word(%s)"),
  NATURAL_BITS("primNaturalBits", memory(INTEGER, BYTES), "natural_bits(%s)"),
  NATURAL_WIDTH("primNaturalWidth", memory(INTEGER, BYTES), "NATURAL_WIDTH(%s)"),
  NATURAL_COMPARE("primNaturalCompare", memory(INTEGER, BYTES, BYTES), "natural_compare(%s, %s)"),
  NATURAL_ADD("primNaturalAdd", memory(INTEGER, BYTES, BYTES, BYTES), "natural_add(%s, %s, %s)"),
  NATURAL_SUBTRACT(
      "primNaturalSubtract", memory(INTEGER, BYTES, BYTES, BYTES), "natural_subtract(%s, %s, %s)"),
  NATURAL_MULTIPLY(
      "primNaturalMultiply",
      memory(INTEGER, BYTES, BYTES, BYTES, BYTES),
      "natural_multiply(%s, %s, %s, %s)"),
  NATURAL_MULTIPLY_SCRATCH(
      "primNaturalMultiplyScratch",
      memory(INTEGER, BYTES, BYTES),
      "natural_multiply_scratch(%s, %s)"),
  NATURAL_DIVIDE(
      "primNaturalDivide",
      memory(INTEGER, BYTES, BYTES, BYTES, BYTES, BYTES),
      "natural_divide(%s, %s, %s, %s, %s)"),
  NATURAL_DIVIDE_SCRATCH(
      "primNaturalDivideScratch", memory(INTEGER, BYTES, BYTES), "natural_divide_scratch(%s, %s)"),
  NATURAL_SHIFT(
      "primNaturalShift", memory(INTEGER, BYTES, BYTES, INTEGER), "natural_shift(%s, %s, %s)"),
  NATURAL_GCD("primNaturalGcd", memory(INTEGER, BYTES, BYTES, BYTES), "natural_gcd(%s, %s, %s)"),
  NATURAL_AND("primNaturalAnd", memory(INTEGER, BYTES, BYTES, BYTES), "natural_and(%s, %s, %s)"),

  SET_EXIT_CODE("primSetExitCode", system(1), "prim_set_exit_code(%s)"),
  END_TEXT("primEndText", system(0), "prim_end_text()"),
  SETTINGS("primSettings", system(1), "console_settings[INT_VALUE(%s)]"),
  SET_SETTINGS("primSetSettings", system(2), "prim_set_settings(%s, %s)"),

  // Files, from the first of these to the last.
  GIVE_BYTE("primGiveByte", system(1), "prim_give_byte(%s)"),
  OPEN("primOpen", system(1), "prim_open(%s)"),
  CLOSE("primClose", system(1), "prim_close(%s)"),
  FLUSH("primFlush", system(1), "prim_flush(%s)"),
  GET_BYTE("primGetByte", system(1), "prim_get_byte(%s)"),
  PUT_BYTE("primPutByte", system(2), "prim_put_byte(%s, %s)"),
  SEEK("primSeek", system(3), "prim_seek(%s, %s, %s)"),
  RESIZE("primResize", system(2), "prim_resize(%s, %s)"),
  IS_TERMINAL("primIsTerminal", system(1), "prim_is_terminal(%s)"),

  // What the program was started with, and how long it has run, likewise.
  FIND_ARGUMENT("primFindArgument", system(1), "prim_find_argument(%s)"),
  FIND_VARIABLE("primFindVariable", system(1), "prim_find_variable(%s)"),
  FIND_EXECUTABLE("primFindExecutable", system(0), "prim_find_executable()"),
  CPU_TIME("primCpuTime", real(0).with(Effect.ORDERED), "prim_cpu_time()"),
  TAKE_BYTE("primTakeByte", system(0), "prim_take_byte()");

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

  /** Whether the C library computes it, to a last digit that is its own affair. */
  public boolean needsMathLibrary() {
    return isAmong(SQRT, POW);
  }

  public boolean needsNaturals() {
    return isAmong(NATURAL_FROM_WORD, NATURAL_AND);
  }

  /** Whether it works on a file, which may be one of the standard streams. */
  public boolean needsFiles() {
    return isAmong(GIVE_BYTE, IS_TERMINAL) || this == HAS_INPUT;
  }

  public boolean needsTasks() {
    return isAmong(SUSPEND, IS_STUCK);
  }

  public boolean needsAddresses() {
    return isAmong(OFFSET, WRITE_ERRNO);
  }

  /** Whether it works on raw memory. Errno is only a variable, which every task saves. */
  public boolean usesPointers() {
    return isAmong(OFFSET, FINALISE);
  }

  public boolean needsPorts() {
    return isAmong(READ_PORT, WRITE_REGISTER);
  }

  public boolean needsDevices() {
    return isAmong(HAS_CLOCK, HAS_INPUT);
  }

  /** Whether it is pure, and gives the same on every target that has words of one size. */
  public boolean isFoldable() {
    return signature.isPure() && !needsMathLibrary() && !needsAddresses();
  }

  /** Whether it asks for the program's arguments, variables, path or time. */
  public boolean needsEnvironment() {
    return isAmong(FIND_ARGUMENT, TAKE_BYTE);
  }

  private boolean isAmong(Primitive first, Primitive last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }

  /** Whether its result is a small integer, whatever its operands are. */
  public boolean givesSmall() {
    return switch (this) {
      case TAG_OF, CODE_POINT, INTEGER_BITS, READ_BYTE, GET_BYTE, TAKE_BYTE, NATURAL_COMPARE ->
          true;
      default -> false;
    };
  }

  public int arity() {
    return signature.operands().size();
  }

  /** Returns the C expression, given each operand as a C primary expression. */
  public String inC(List<String> operands) {
    return cForm.formatted(operands.toArray());
  }
}
