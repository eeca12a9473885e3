package flite.supercombinator.interpreter;

import static com.google.common.base.Preconditions.checkState;

import flite.core.Constructor;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a slot or a field holds, unless that is a number: a {@link Long}, which for a real is its
 * bits.
 */
abstract sealed class Value extends Traced {

  /** Returns what it counts for against the heap's limit. */
  long bytes() {
    return HeapGauge.VALUE_BYTES;
  }

  /** Values that can be read and written. */
  static final class Cells extends Value {
    static final int BYTES_EACH = 8;

    final Object[] values;

    Cells(Object[] values) {
      this.values = values;
    }

    @Override
    long bytes() {
      return super.bytes() + (long) BYTES_EACH * values.length;
    }

    @Override
    void parts(Consumer<@Nullable Object> visit) {
      visit.accept(values);
    }
  }

  /** Memory that holds either a natural number or the elements of an array. */
  static final class Bytes extends Value {
    private final int size;
    BigInteger value = BigInteger.ZERO;

    private @Nullable ByteBuffer elements;

    Bytes(int size) {
      this.size = size;
    }

    ByteBuffer elements() {
      if (elements == null) {
        elements = ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
      }
      return elements;
    }

    /**
     * Returns 0. The C runtime checks no room, so here a library that leaves too little is caught.
     */
    long store(BigInteger other) {
      checkState(other.bitLength() / Byte.SIZE < size, "no room for a natural number");
      value = other;
      return 0;
    }

    @Override
    long bytes() {
      return super.bytes() + size;
    }

    @Override
    void parts(Consumer<@Nullable Object> visit) {}
  }

  /** A constructor and its fields. */
  static final class Data extends Value {
    final Constructor constructor;
    final Object[] fields;

    Data(Constructor constructor, Object... fields) {
      this.constructor = constructor;
      this.fields = fields;
    }

    @Override
    void parts(Consumer<@Nullable Object> visit) {
      visit.accept(fields);
    }
  }

  /**
   * Code with its free variables, each already in its slot of {@code frame}: a function if the code
   * has parameters, and otherwise a thunk.
   *
   * <p>A thunk gives up its code and frame when it is entered, and is a black hole until it has a
   * result. That result may be another thunk, which was being evaluated to the same value.
   */
  static final class Closure extends Value {
    static final Object[] NO_FRAME = {};

    @Nullable Procedure block;
    Object[] frame = NO_FRAME;
    @Nullable Object result;

    /** What a handler was given when its evaluation failed. */
    @Nullable Object failure;

    @Override
    void parts(Consumer<@Nullable Object> visit) {
      visit.accept(block);
      visit.accept(frame);
      visit.accept(result);
      visit.accept(failure);
    }
  }

  /** A function with fewer arguments than it takes. */
  static final class Partial extends Value {
    final Closure function;
    final Object[] arguments;

    Partial(Closure function, Object[] arguments) {
      this.function = function;
      this.arguments = arguments;
    }

    @Override
    void parts(Consumer<@Nullable Object> visit) {
      visit.accept(function);
      visit.accept(arguments);
    }
  }
}
