package flite.haskell.library;

import flite.core.Constructor;
import flite.core.Expr;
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
import flite.core.Pattern;
import flite.haskell.types.Compiled;
import flite.haskell.types.ConstructorInfo;
import flite.haskell.types.Entity;
import flite.haskell.types.Instance;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Aliased;
import flite.haskell.types.Type.Applied;
import flite.haskell.types.Type.Forall;
import flite.haskell.types.Type.Named;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.TypeInfo;
import flite.haskell.types.TypeInfo.DataType;
import flite.haskell.types.TypeInfo.Synonym;
import flite.haskell.types.TypeInfo.TypeClass;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** Writes one entry of the {@link Archive}. {@link Decoder} has the twin of each method. */
final class Encoder {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ToIntFunction<String> strings;
  private final Map<Object, Integer> variables = new HashMap<>();

  /** Takes what gives each string its number. */
  Encoder(ToIntFunction<String> strings) {
    this.strings = strings;
  }

  byte[] bytes() {
    return out.toByteArray();
  }

  /** Seven bits to a byte, the lowest first. */
  Encoder number(long value) {
    long rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      out.write((int) (rest | 0x80));
    }
    out.write((int) rest);
    return this;
  }

  Encoder string(String text) {
    return number(strings.applyAsInt(text));
  }

  private Encoder truth(boolean value) {
    return number(value ? 1 : 0);
  }

  private Encoder constant(Enum<?> value) {
    return string(value.name());
  }

  <T> Encoder list(List<T> items, Consumer<T> each) {
    number(items.size());
    items.forEach(each);
    return this;
  }

  /** A variable is its number, and the first time also what describes it. */
  private Encoder variable(Object variable, Runnable description) {
    Integer known = variables.putIfAbsent(variable, variables.size());
    number(known == null ? variables.size() - 1 : known);
    if (known == null) {
      description.run();
    }
    return this;
  }

  Encoder entity(Entity entity) {
    return string(entity.key())
        .truth(entity.isType())
        .constant(entity.fixity().associativity())
        .number(entity.fixity().precedence())
        .string(entity.parent())
        .list(entity.labels(), this::string)
        .string(entity.matcher());
  }

  private Encoder rigid(Rigid variable) {
    return variable(variable, () -> string(variable.name()));
  }

  private Encoder types(List<Type> types) {
    return list(types, this::type);
  }

  Encoder type(Type type) {
    Type solved = type.solved();
    if (solved instanceof Named it) {
      return number(0).string(it.key());
    } else if (solved instanceof Applied it) {
      return number(1).type(it.function()).type(it.argument());
    } else if (solved instanceof Aliased it) {
      return number(2).type(it.shown()).type(it.meaning());
    } else if (solved instanceof Forall it) {
      return number(3).list(it.variables(), this::rigid).types(it.context()).type(it.body());
    }
    return number(4).rigid((Rigid) solved);
  }

  Encoder constructor(ConstructorInfo it) {
    return string(it.key())
        .list(it.variables(), this::rigid)
        .types(it.context())
        .types(it.fields())
        .type(it.result())
        .list(it.strictness(), this::truth)
        .list(it.labels(), this::string)
        .truth(it.isTransparent())
        .number(it.precedence());
  }

  Encoder info(TypeInfo info) {
    type(info.kind());
    if (info instanceof DataType it) {
      return number(0).list(it.constructors(), this::string);
    } else if (info instanceof Synonym it) {
      return number(1).list(it.parameters(), this::rigid).type(it.meaning());
    }
    TypeClass it = (TypeClass) info;
    return number(2)
        .list(it.parameters(), this::rigid)
        .types(it.superclasses())
        .list(it.methods(), this::string)
        .list(it.defaults(), this::string)
        .list(
            it.dependencies(),
            each ->
                list(each.from(), index -> number(index)).list(each.to(), index -> number(index)));
  }

  Encoder instance(Instance it) {
    return string(it.key())
        .list(it.variables(), this::rigid)
        .types(it.context())
        .type(it.head())
        .constant(it.overlap());
  }

  Encoder compiled(Compiled it) {
    return constant(it.role()).expr(it.body()).string(it.subject());
  }

  private Encoder local(Var variable) {
    return variable(variable, () -> string(variable.name()).truth(variable.isOneShot()));
  }

  private Encoder locals(List<Var> all) {
    return list(all, this::local);
  }

  private Encoder exprs(List<Expr> all) {
    return list(all, this::expr);
  }

  private Encoder pattern(Pattern pattern) {
    return pattern instanceof Constructor it
        ? truth(true).string(it.name()).number(it.arity())
        : truth(false).number(((Pattern.Equals) pattern).value());
  }

  private Encoder expr(Expr expr) {
    constant(expr.form());
    return switch (expr.form()) {
      case VAR -> local((Var) expr);
      case GLOBAL -> string(((Global) expr).name());
      case LITERAL -> number(((Literal) expr).value());
      case TABLE -> list(((Table) expr).values().asList(), this::number);
      case CONSTRUCT ->
          pattern(((Construct) expr).constructor()).exprs(((Construct) expr).fields());
      case OPERATION ->
          constant(((Operation) expr).primitive()).exprs(((Operation) expr).operands());
      case APPLY -> expr(((Apply) expr).function()).exprs(((Apply) expr).arguments());
      case LAMBDA -> locals(((Lambda) expr).parameters()).expr(((Lambda) expr).body());
      case LET ->
          local(((Let) expr).variable()).expr(((Let) expr).value()).expr(((Let) expr).body());
      case LET_REC ->
          list(((LetRec) expr).bindings(), each -> local(each.variable()).expr(each.value()))
              .expr(((LetRec) expr).body());
      case CASE -> {
        Case it = (Case) expr;
        yield expr(it.scrutinee())
            .local(it.binder())
            .constant(it.expected())
            .list(
                it.alternatives(),
                each -> pattern(each.pattern()).locals(each.fields()).expr(each.body()))
            .expr(it.fallback());
      }
      case JOIN ->
          local(((Join) expr).label())
              .locals(((Join) expr).parameters())
              .expr(((Join) expr).target())
              .expr(((Join) expr).body());
      case JUMP -> local(((Jump) expr).label()).exprs(((Jump) expr).arguments());
      case FAIL -> string(((Fail) expr).message());
      case REAL, FROZEN ->
          throw new IllegalArgumentException(expr.form() + " comes only after linking");
    };
  }
}
