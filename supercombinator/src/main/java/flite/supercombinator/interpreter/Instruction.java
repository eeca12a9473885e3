package flite.supercombinator.interpreter;

import com.google.common.primitives.ImmutableLongArray;
import flite.core.Constructor;
import flite.core.Primitive;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Core with each variable replaced by a slot of the current frame. Arguments, fields and bound
 * values take no evaluation: each is a {@link Slot}, a {@link Constant}, a {@link Procedure} or a
 * {@link Construct} of those.
 *
 * <p>Code points straight at the top-level definitions that it mentions, and there is no table of
 * them. So a constant dies with the last code that could use it.
 */
abstract class Instruction extends Traced {
  enum Form {
    SLOT,
    CONSTANT,
    BLOCK,
    TABLE,
    CONSTRUCT,
    OPERATE,
    APPLY,
    BIND,
    BIND_RECURSIVELY,
    MATCH,
    FAIL
  }

  final Form form;

  Instruction(Form form) {
    this.form = form;
  }

  @Override
  void parts(Consumer<@Nullable Object> visit) {}

  /** A variable. */
  static final class Slot extends Instruction {
    final int index;

    Slot(int index) {
      super(Form.SLOT);
      this.index = index;
    }
  }

  /** An integer, a constructor without fields, or the closure of a top-level definition. */
  static final class Constant extends Instruction {
    final Object value;

    Constant(Object value) {
      super(Form.CONSTANT);
      this.value = value;
    }

    @Override
    void parts(Consumer<@Nullable Object> visit) {
      visit.accept(value);
    }
  }

  /** A list of literals, possibly empty, whose cells are made as they are needed. */
  static final class Table extends Instruction {
    final ImmutableLongArray values;

    Table(ImmutableLongArray values) {
      super(Form.TABLE);
      this.values = values;
    }
  }

  static final class Construct extends Instruction {
    final Constructor constructor;
    final Instruction[] fields;

    Construct(Constructor constructor, Instruction[] fields) {
      super(Form.CONSTRUCT);
      this.constructor = constructor;
      this.fields = fields;
    }

    @Override
    void parts(Consumer<@Nullable Object> visit) {
      visit.accept(fields);
    }
  }

  /** A primitive whose operands, slots or literals, are already evaluated and checked. */
  static final class Operate extends Instruction {
    final Primitive primitive;
    final Instruction[] operands;

    Operate(Primitive primitive, Instruction[] operands) {
      super(Form.OPERATE);
      this.primitive = primitive;
      this.operands = operands;
    }
  }

  static final class Apply extends Instruction {
    final Instruction function;
    final Instruction[] arguments;

    Apply(Instruction function, Instruction[] arguments) {
      super(Form.APPLY);
      this.function = function;
      this.arguments = arguments;
    }

    @Override
    void parts(Consumer<@Nullable Object> visit) {
      visit.accept(function);
      visit.accept(arguments);
    }
  }

  /**
   * Fills slots and goes on: a let, or a jump, whose body is the join point's. If it is recursive,
   * every value is a {@link Procedure}.
   */
  static final class Bind extends Instruction {
    final int[] slots;
    final Instruction[] values;
    final Instruction body;

    Bind(Form form, int[] slots, Instruction[] values, Instruction body) {
      super(form);
      this.slots = slots;
      this.values = values;
      this.body = body;
    }

    @Override
    void parts(Consumer<@Nullable Object> visit) {
      visit.accept(values);
      visit.accept(body);
    }
  }

  /** A case. */
  static final class Match extends Instruction {
    final Instruction scrutinee;
    final Choice branches;

    Match(Instruction scrutinee, Choice branches) {
      super(Form.MATCH);
      this.scrutinee = scrutinee;
      this.branches = branches;
    }

    @Override
    void parts(Consumer<@Nullable Object> visit) {
      visit.accept(scrutinee);
      visit.accept(branches);
    }
  }

  static final class Fail extends Instruction {
    final String message;

    Fail(String message) {
      super(Form.FAIL);
      this.message = message;
    }
  }
}
