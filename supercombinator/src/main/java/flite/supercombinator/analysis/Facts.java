package flite.supercombinator.analysis;

import flite.core.Constructor;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Pattern;
import flite.core.Program;
import flite.core.Signature.Representation;
import java.util.BitSet;
import java.util.List;

/** What a variable, field or result may hold. It starts empty, and {@link Flow} adds to it. */
public final class Facts {
  static final int INTEGER = 1;
  static final int FUNCTION = 2;
  static final int THUNK = 4;
  static final int EFFECT = 8;
  static final int SELECTOR = 16;

  /** In a mask, stands for all the constructors. */
  static final int CONSTRUCTORS = 32;

  /** An integer that may not fit in a tagged word. */
  static final int WIDE = 64;

  static final int REAL = 128;

  /** Cells or bytes. */
  static final int MEMORY = 256;

  /** The lowest of four flags: a function that lacks one argument, two, three, or more. */
  private static final int LACKS_ONE = 512;

  private static final int MOST_LACKED = 4;
  private static final int LACKS = ((1 << MOST_LACKED) - 1) * LACKS_ONE;

  static final int SHAPE = INTEGER | WIDE | REAL | MEMORY | FUNCTION | LACKS | CONSTRUCTORS;
  static final int ALL = SHAPE | THUNK | EFFECT | SELECTOR;

  private int flags;
  private final BitSet constructors = new BitSet(0);

  /** Whether its value may be an integer. */
  public boolean mayBeInteger() {
    return has(INTEGER);
  }

  /** Whether its value may be an integer that needs a box, as only Haskell's can. */
  public boolean mayBeWide() {
    return has(WIDE);
  }

  public boolean mayBeReal() {
    return has(REAL);
  }

  /** Whether its value may be an object with a header, and yet no constructor. */
  public boolean mayBeOtherObject() {
    return has(FUNCTION | WIDE | REAL | MEMORY);
  }

  /** Whether it can have a value at all. */
  public boolean mayBeAnything() {
    return has(SHAPE) || !constructors.isEmpty();
  }

  public boolean isSurelyFunction() {
    return !has(SHAPE & ~(FUNCTION | LACKS)) && constructors.isEmpty();
  }

  /** Whether it is sure to be an evaluated function that lacks just so many arguments. */
  public boolean lacksExactly(int count) {
    return count < MOST_LACKED && isSurelyFunction() && !has(THUNK | (LACKS & ~lacking(count)));
  }

  /** Returns the flags of a function that lacks so many arguments. */
  static int lacking(int count) {
    return FUNCTION | LACKS_ONE << (Math.min(count, MOST_LACKED) - 1);
  }

  public boolean mayBeFunction() {
    return has(FUNCTION);
  }

  public boolean mayBe(Pattern pattern) {
    return pattern instanceof Constructor constructor
        ? constructors.get(constructor.number())
        : mayBeInteger();
  }

  /** Returns the constructors that its value may have. */
  public List<Constructor> constructors(Program program) {
    return constructors.stream().mapToObj(program.constructors()::get).toList();
  }

  /** Whether its value, if it has one, is sure to be of this kind. */
  public boolean isSurely(Kind kind) {
    return switch (kind) {
      case ANY -> true;
      case INTEGER -> !has(FUNCTION | REAL | MEMORY) && constructors.isEmpty();
      case REAL -> !has(FUNCTION | INTEGER | MEMORY) && constructors.isEmpty();
      case CONSTRUCTOR -> !has(FUNCTION | INTEGER | REAL | MEMORY);
    };
  }

  /** Whether it may not have been evaluated yet. */
  public boolean mayBeThunk() {
    return has(THUNK);
  }

  /** Whether evaluating it may read or write a port. */
  public boolean mayHaveEffect() {
    return has(EFFECT);
  }

  /** Whether it may be a {@linkplain Var#isPinned pinned} selector thunk. */
  public boolean mayBeSelector() {
    return has(SELECTOR);
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** Returns whether that was news. */
  boolean add(int more) {
    int before = flags;
    flags |= more;
    return flags != before;
  }

  /** Adds the values that a primitive may give. */
  void add(Representation result) {
    add(
        switch (result) {
          case INTEGER, RETURNED -> INTEGER;
          case REAL -> REAL;
          case CELLS, BYTES -> MEMORY;
          case TRUTH, CELL, TAG, LAZY, VALUE -> 0;
        });
    result.constructors().forEach(this::add);
  }

  void add(Constructor constructor) {
    constructors.set(constructor.number());
  }

  /**
   * Adds the part of {@code other} that the mask lets through, and returns whether any was news.
   */
  boolean add(Facts other, int mask) {
    boolean changed = add(other.flags & mask);
    if ((mask & CONSTRUCTORS) != 0 && !other.constructors.isEmpty()) {
      int before = constructors.cardinality();
      constructors.or(other.constructors);
      changed |= constructors.cardinality() != before;
    }
    return changed;
  }
}
