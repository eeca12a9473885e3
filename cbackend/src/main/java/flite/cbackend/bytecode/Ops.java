package flite.cbackend.bytecode;

import static flite.cbackend.bytecode.Op.Format.COUNT;
import static flite.cbackend.bytecode.Op.Format.FAR_LABEL;
import static flite.cbackend.bytecode.Op.Format.MASK;
import static flite.cbackend.bytecode.Op.Format.NUMBER;
import static flite.cbackend.bytecode.Op.Format.RESULT;
import static flite.cbackend.bytecode.Op.Format.TARGET;
import static flite.cbackend.bytecode.Op.Format.TARGETS;
import static flite.cbackend.bytecode.Op.Format.WORD;
import static flite.cbackend.bytecode.Op.Format.WORDS;

import com.google.common.collect.ImmutableList;
import flite.cbackend.bytecode.Op.Control;
import flite.cbackend.bytecode.Op.Format;
import flite.core.Trees;
import java.util.List;

/**
 * The instructions. The compiler, the listing and the interpreter are all made from this table, and
 * from that of the primitives: see {@link PrimitiveOps}. The C uses the steps in {@code steps.h}
 * and the labels of {@code interpreter.inc}.
 */
final class Ops {
  /** Only marks the place of a label, and takes no room. */
  static final Op PLACE = step("place", "");

  static final Op MOVE = step("move", "*b = a;", WORD, TARGET);
  static final Op LITERAL = step("literal", "*b = literals[a];", NUMBER, TARGET);
  static final Op SHARED = step("shared", "*b = constant[a];", NUMBER, TARGET);

  static final Op CONS =
      step("cons", "hp[0] = a, hp[1] = b, *c = TAGGED(hp, TAG_CONS), hp += 2;", WORD, WORD, TARGET);
  static final Op DATA = step("data", "BUILD(b, CON(a), TAG_BOXED);", NUMBER, TARGET, WORDS);
  static final Op CLOSURE =
      step("closure", "BUILD(b, CLOSURE(a, ARITY(a)), TAG_BOXED);", NUMBER, TARGET, WORDS);
  static final Op THUNK = step("thunk", "BUILD(b, CODE(a), TAG_THUNK);", NUMBER, TARGET, WORDS);

  // These point to an object that is to be built so many words further on.
  static final Op CONS_AHEAD = step("cons_ahead", "*b = TAGGED(hp + a, TAG_CONS);", NUMBER, TARGET);
  static final Op BOX_AHEAD = step("box_ahead", "*b = TAGGED(hp + a, TAG_BOXED);", NUMBER, TARGET);
  static final Op THUNK_AHEAD =
      step("thunk_ahead", "*b = TAGGED(hp + a, TAG_THUNK);", NUMBER, TARGET);

  // The subject is what a case takes apart. It is the result of an evaluation or a call, or else
  // an operand that Op.withSubject adds.
  static final Op EVALUATE = step("evaluate", "(void)a; goto evaluate_slot;", TARGET, MASK);
  static final Op HEAD = step("head", "*a = CONS(node)[0];", TARGET);
  static final Op TAIL = step("tail", "*a = CONS(node)[1];", TARGET);
  static final Op UNCONS =
      step("uncons", "*a = CONS(node)[0], *b = CONS(node)[1];", TARGET, TARGET);
  static final Op FIELD = step("field", "*b = BOXED(node)[1 + a];", COUNT, TARGET);
  static final Op PAIR = step("pair", "*a = BOXED(node)[1], *b = BOXED(node)[2];", TARGET, TARGET);
  static final Op FIELDS =
      step(
          "fields",
          "const Word *field = BOXED(node);\ndo arg[*ip++] = *++field; while (--a != 0);",
          COUNT,
          TARGETS);

  static final Op IS = test("is", "node == CON(a)", NUMBER);
  static final Op IS_CONS = test("cons", "IS_CONS(node)");
  static final Op IS_DATA =
      test("data", "VALUE_IS_BOXED(node) && BOXED(node)[0] == CON(a)", NUMBER);
  static final Op BEFORE = test("before", "HEADER_OF(node) < CON(a)", NUMBER);
  static final Op SAME = test("same", "a == b", WORD, WORD);
  static final Op SMALL = test("small", "IS_INT(a)", WORD);

  static final Op INTEGRAL = test("integral", "TAG_OF(a) == INT(INTEGER_TAG)", WORD);

  // Only F-lite needs these two.
  static final Op NEED_INTEGER = step("need_integer", "if (!IS_INT(a)) NOT_AN_INTEGER(a);", WORD);
  static final Op NEED_CONSTRUCTOR =
      step("need_constructor", "if (!IS_CONSTRUCTOR(node)) goto not_a_constructor;");

  static final Op GOTO = leave("goto", "ip += a; goto next_instruction;", Format.LABEL);
  static final Op FAR =
      leave(
          "far",
          "ip += 3 + ((size_t)ip[0] << 16) + ((size_t)ip[1] << 8) + ip[2]; goto next_instruction;",
          FAR_LABEL);

  static final Op CALL =
      leave("call", "count = ARITY(a), PUSH_FRAME(count); goto call;", NUMBER, WORDS, RESULT, MASK);
  static final Op TAIL_CALL = leave("tail_call", "count = ARITY(a); goto call;", NUMBER, WORDS);

  /** A tail call whose arguments are in their slots already. */
  static final Op GO = leave("go", "(void)a; goto go;", NUMBER);

  static final Op APPLY =
      leave(
          "apply",
          "PUSH_FRAME(a), count = a, node = b; goto apply;",
          COUNT,
          WORD,
          WORDS,
          RESULT,
          MASK);
  static final Op TAIL_APPLY =
      leave("tail_apply", "count = a, node = b; goto apply;", COUNT, WORD, WORDS);

  static final Op RETURN = leave("return", "node = a; goto return_node;", WORD);
  static final Op RETURN_CONS =
      leave(
          "return_cons",
          "hp[0] = a, hp[1] = b, node = TAGGED(hp, TAG_CONS), hp += 2; goto return_node;",
          WORD,
          WORD);
  static final Op RETURN_DATA =
      leave("return_data", "hp[0] = CON(a); goto fill_and_return;", NUMBER, WORDS);

  /** Returns a word's value, which may have to be computed first. */
  static final Op ENTER =
      leave("enter", "node = a; if (HEAP_FULL) goto room_then_evaluate;\nEVALUATE();", WORD);

  static final Op FAIL = leave("fail", "FAIL(messages[a]);", NUMBER);

  static final Op ROOM = leave("room", "MAKE_ROOM_IF(HEAP_FULL);", RESULT, MASK);
  static final Op ROOM_FOR_CELLS =
      leave("room_for_cells", "MAKE_ROOM_FOR(WORDS_FOR_CELLS(a));", Format.INTEGER, RESULT, MASK);
  static final Op ROOM_FOR_BYTES =
      leave("room_for_bytes", "MAKE_ROOM_FOR(WORDS_FOR_BYTES(a));", Format.INTEGER, RESULT, MASK);

  /** Stands wherever a routine takes over from other code, if a profile is being taken. */
  static final Op PROFILE = step("profile", "PROFILE_AT((int)a);", NUMBER);

  private Ops() {}

  static Op step(String name, String c, Format... formats) {
    return new Op(name, Control.ON, c, ImmutableList.copyOf(formats));
  }

  static Op leave(String name, String c, Format... formats) {
    return new Op(name, Control.AWAY, c, ImmutableList.copyOf(formats));
  }

  /** Returns the form that jumps if the condition holds. Its label follows the given operands. */
  static Op test(String name, String condition, Format... formats) {
    return new Op(
        name, Control.IF, condition, Trees.concat(List.of(formats), List.of(Format.LABEL)));
  }
}
