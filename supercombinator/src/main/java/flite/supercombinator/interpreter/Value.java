package flite.supercombinator.interpreter;

import flite.core.Constructor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a slot or a field holds, unless that is an integer, which is a {@link Long}. */
abstract sealed class Value extends Traced {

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

    @Override
    void parts(Consumer<@Nullable Object> visit) {
      visit.accept(block);
      visit.accept(frame);
      visit.accept(result);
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
