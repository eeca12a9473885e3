package flite.cbackend.bytecode;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import flite.cbackend.direct.Code;
import flite.cbackend.direct.Words;
import flite.core.Constructor;
import flite.core.Expr.Global;
import java.util.BitSet;

/** What an instruction works on. Its string is how a listing shows it. */
sealed interface Operand {
  /** One of the array of words in which a routine keeps its variables. */
  record Slot(int index) implements Operand {
    @Override
    public String toString() {
      return "s" + index;
    }
  }

  /** A word that is known when the C is compiled. */
  record Constant(String c, String shown) implements Operand {
    @Override
    public String toString() {
      return shown;
    }
  }

  /** A shared constant, which is on the heap. */
  record Shared(int index, String name) implements Operand {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A number that stands in the bytecode itself: a count, or an index into a table. */
  record Immediate(int value, String shown) implements Operand {
    Immediate(int value) {
      this(value, Integer.toString(value));
    }

    @Override
    public String toString() {
      return shown;
    }
  }

  /** A constructor or a code, by the name in C of its number. */
  record Numbered(String name, String shown) implements Operand {
    static Numbered of(Constructor constructor) {
      return new Numbered(Words.number(constructor), constructor.name());
    }

    static Numbered of(Code code) {
      return new Numbered(code.label(), code.label());
    }

    @Override
    public String toString() {
      return shown;
    }
  }

  /** A place further on in the same routine. */
  record Label(int id) implements Operand {
    @Override
    public String toString() {
      return "L" + id;
    }
  }

  /**
   * What waits in a frame.
   *
   * @param mentions the globals, of those that lead to shared constants, that the rest may use
   */
  record Mask(BitSet slots, ImmutableSet<Global> mentions) implements Operand {
    @Override
    public String toString() {
      return slots.stream().mapToObj(each -> "s" + each).collect(joining(" ", "{", "}"));
    }
  }
}
