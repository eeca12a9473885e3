package flite.cbackend.bytecode;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;

/**
 * A kind of instruction: one row of the table in {@link Ops}.
 *
 * @param c what it does or, if it is a test, its condition. Its operands are {@code a}, {@code b}
 *     and so on, as far as they have a fixed place; {@code ip} points to the rest
 */
record Op(String name, Control control, String c, ImmutableList<Format> formats) {
  /** Where it goes on. */
  enum Control {
    /** With the next instruction. */
    ON,
    /** At its label if the condition holds. */
    IF,
    UNLESS,
    /** Elsewhere. If it comes back, the heap has been checked for room. */
    AWAY
  }

  /** How an operand is written in the bytecode, and what the instruction's C gets for it. */
  enum Format {
    /** A number of any size. It can only be the first. */
    NUMBER("size_t %s = %s"),
    /** A number in a byte, as all the rest are. */
    COUNT("size_t %s = %s"),
    /** The word in a slot. Any constant will do, too. */
    WORD("Word %s = arg[%s]"),
    /** Likewise, as a primitive of Haskell takes it. */
    INTEGER("Word %s = raw_integer(arg[%s])"),
    /** Likewise, with the test for a box in line. */
    QUICK_INTEGER("Word %s = INTEGER_OF(arg[%s])"),
    REAL("double %s = REAL_OF(arg[%s])"),
    CONTENTS("Word *%s = CONTENTS(arg[%s])"),
    TAG("Word %s = TAG_OF(arg[%s])"),
    /** A slot to write. It may be one of those that are read. */
    TARGET("Word *%s = &arg[%s]"),
    /** How many bytes to skip. */
    LABEL("size_t %s = %s"),
    /** The same in three bytes. */
    FAR_LABEL,
    /** As many as the number or the count before them calls for. */
    WORDS,
    TARGETS,
    /** The slot that takes the value which is returned to a frame. */
    RESULT,
    /** The slots that wait in that frame. */
    MASK;

    private final String declaration;

    Format() {
      this("");
    }

    Format(String declaration) {
      this.declaration = declaration;
    }

    /** Whether the interpreter reads it before the instruction's own C runs. */
    boolean isDecoded() {
      return !declaration.isEmpty();
    }

    String declare(String variable, String value) {
      return declaration.formatted(variable, value);
    }
  }

  /**
   * Returns how many operands are in its <em>head</em>, which an opcode can stand for: a number, or
   * up to two bytes. A label cannot be, as its distance depends on the opcodes.
   */
  int operandsInHead() {
    return Math.min(plainOperands(), formats.contains(Format.NUMBER) ? 1 : 2);
  }

  /** Returns how many operands come before any label, list or frame. */
  int plainOperands() {
    return (int)
        formats.stream().takeWhile(each -> each.isDecoded() && each != Format.LABEL).count();
  }

  /** Returns the same with one more plain operand, which it first makes the subject. */
  Op withSubject() {
    List<Format> more = new ArrayList<>(formats);
    more.add(plainOperands(), Format.WORD);
    String taking = "node = " + Handlers.variable(plainOperands());
    return new Op(
        name + "_of", control, taking + (isTest() ? ", " : ";\n") + c, ImmutableList.copyOf(more));
  }

  boolean isTest() {
    return control == Control.IF || control == Control.UNLESS;
  }

  /** Returns the same test, jumping if its condition has this truth. */
  Op jumpingIf(boolean truth) {
    return new Op(name, truth ? Control.IF : Control.UNLESS, c, formats);
  }

  String mnemonic() {
    return isTest() ? Ascii.toLowerCase(control.name()) + "_" + name : name;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Op op && name.equals(op.name) && control == op.control;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
