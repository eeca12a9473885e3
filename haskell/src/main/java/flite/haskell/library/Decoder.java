package flite.haskell.library;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Lambda;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Pattern;
import flite.core.Primitive;
import flite.frontend.tree.Fixity;
import flite.haskell.types.Compiled;
import flite.haskell.types.ConstructorInfo;
import flite.haskell.types.Entity;
import flite.haskell.types.Instance;
import flite.haskell.types.Overlap;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Aliased;
import flite.haskell.types.Type.Applied;
import flite.haskell.types.Type.Forall;
import flite.haskell.types.Type.Named;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.TypeInfo;
import flite.haskell.types.TypeInfo.DataType;
import flite.haskell.types.TypeInfo.Dependency;
import flite.haskell.types.TypeInfo.Synonym;
import flite.haskell.types.TypeInfo.TypeClass;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Reads one entry of the {@link Archive}, as {@link Encoder} wrote it. */
final class Decoder {
  private final byte[] bytes;
  private final IntFunction<String> strings;
  private final List<Object> variables = new ArrayList<>();
  private int position;

  Decoder(byte[] bytes, int position, IntFunction<String> strings) {
    this.bytes = bytes;
    this.position = position;
    this.strings = strings;
  }

  private long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  private int count() {
    return (int) number();
  }

  String string() {
    return strings.apply(count());
  }

  private boolean truth() {
    return number() != 0;
  }

  <T> ImmutableList<T> list(Supplier<T> each) {
    ImmutableList.Builder<T> items = ImmutableList.builder();
    for (int left = count(); left > 0; left--) {
      items.add(each.get());
    }
    return items.build();
  }

  private Object variable(Supplier<Object> description) {
    int number = count();
    if (number == variables.size()) {
      variables.add(description.get());
    }
    return variables.get(number);
  }

  Entity entity() {
    return new Entity(
        string(),
        truth(),
        new Fixity(Fixity.Associativity.valueOf(string()), count()),
        string(),
        list(this::string),
        string());
  }

  private Rigid rigid() {
    return (Rigid) variable(() -> new Rigid(string(), 0));
  }

  private ImmutableList<Type> types() {
    return list(this::type);
  }

  Type type() {
    return switch (count()) {
      case 0 -> new Named(string());
      case 1 -> new Applied(type(), type());
      case 2 -> new Aliased(type(), type());
      case 3 -> new Forall(list(this::rigid), types(), type());
      default -> rigid();
    };
  }

  ConstructorInfo constructor() {
    return new ConstructorInfo(
        string(),
        list(this::rigid),
        types(),
        types(),
        type(),
        list(this::truth),
        list(this::string),
        truth(),
        count());
  }

  TypeInfo info() {
    Type kind = type();
    return switch (count()) {
      case 0 -> new DataType(kind, list(this::string));
      case 1 -> new Synonym(kind, list(this::rigid), type());
      default ->
          new TypeClass(
              kind,
              list(this::rigid),
              types(),
              list(this::string),
              list(this::string),
              list(() -> new Dependency(list(this::count), list(this::count))));
    };
  }

  Instance instance() {
    return new Instance(string(), list(this::rigid), types(), type(), Overlap.valueOf(string()));
  }

  Compiled compiled() {
    return new Compiled(Compiled.Role.valueOf(string()), expr(), string());
  }

  private Var local() {
    return (Var)
        variable(
            () -> {
              String name = string();
              return truth() ? Var.oneShot(name) : new Var(name);
            });
  }

  private ImmutableList<Var> locals() {
    return list(this::local);
  }

  private ImmutableList<Expr> exprs() {
    return list(this::expr);
  }

  private Pattern pattern() {
    return truth() ? new Constructor(string(), count(), -1) : new Pattern.Equals(number());
  }

  private Expr expr() {
    return switch (Expr.Form.valueOf(string())) {
      case VAR -> local();
      case GLOBAL -> new Global(string());
      case LITERAL -> new Literal(number());
      case TABLE -> new Table(ImmutableLongArray.copyOf(list(this::number)));
      case CONSTRUCT -> new Construct((Constructor) pattern(), exprs());
      case OPERATION -> new Operation(Primitive.valueOf(string()), exprs());
      case APPLY -> new Apply(expr(), exprs());
      case LAMBDA -> new Lambda(locals(), expr());
      case LET -> new Let(local(), expr(), expr());
      case LET_REC -> new LetRec(list(() -> new Expr.Binding(local(), expr())), expr());
      case CASE ->
          new Case(
              expr(),
              local(),
              Kind.valueOf(string()),
              list(() -> new Alternative(pattern(), locals(), expr())),
              expr());
      case JOIN -> new Join(local(), locals(), expr(), expr());
      case JUMP -> new Jump(local(), exprs());
      case FAIL -> new Fail(string());
      case REAL, FROZEN -> throw new IllegalStateException("the library is damaged");
    };
  }
}
