package flite.haskell.check;

import flite.core.Expr;
import flite.core.Expr.Global;
import flite.core.Expr.Literal;
import flite.core.ForeignFunction;
import flite.core.ForeignFunction.Form;
import flite.core.Trees;
import flite.frontend.bound.Bound;
import flite.frontend.diag.Problem;
import flite.frontend.tree.Names;
import flite.haskell.check.Marshalling.Shape;
import flite.haskell.resolved.ResolvedModule.ForeignDeclaration;
import flite.haskell.solve.Evidence;
import flite.haskell.types.Outside;
import flite.haskell.types.Outside.Declared;
import flite.haskell.types.Type;
import flite.haskell.types.Types;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks a program's foreign declaration, and defines its code. */
final class ForeignChecker {
  private static final String C_NAME = "[A-Za-z_][A-Za-z0-9_]*";

  /** As in GHC, the header is not read: the Haskell type alone says how to make the call. */
  private static final Pattern ENTITY =
      Pattern.compile(
          "(?:static(?: +|$|(?=&)))?(?:[^ &]+\\.h(?: +|$|(?=&)))?(&)? *(" + C_NAME + ")?");

  /** What no export can be called: C's keywords, and the names that the C file keeps for itself. */
  private static final Pattern RESERVED =
      Pattern.compile(
          """
          (?x) auto|break|case|char|const|continue|default|do|double|else|enum|extern|float|for|goto
          |if|inline|int|long|register|restrict|return|short|signed|sizeof|static|struct|switch
          |typedef|union|unsigned|void|volatile|while|main|flite_.*""");

  private final Typing typing;
  private final Definer definer;
  private final ForeignDeclaration foreign;
  private final Marshalling marshalling;
  private final Outside outside;
  private final Type type;
  private final String entity;

  ForeignChecker(Typing typing, Definer definer, ForeignDeclaration foreign) {
    this.typing = typing;
    this.definer = definer;
    this.foreign = foreign;
    this.marshalling = new Marshalling(typing, foreign.type().span());
    this.outside = typing.catalogue.outside;
    this.type = typing.types.ofValue(foreign.type());
    this.entity = foreign.entity().strip();
  }

  void checkImport() {
    typing.declare(new Global(foreign.key()), type);
    Optional<Type> body = body();
    Matcher parts = ENTITY.matcher(entity);
    if (body.isEmpty()) {
      return;
    } else if (entity.equals("dynamic")) {
      dynamic(body.get());
    } else if (entity.equals("wrapper")) {
      wrapper(body.get());
    } else if (!parts.matches()) {
      typing.log().report(foreign.span(), Problem.BAD_ENTITY, entity);
    } else if (parts.group(1) != null && !isPointer(body.get())) {
      misshapen("the address of a symbol", "Ptr a or FunPtr a");
    } else {
      String symbol = symbol(parts.group(2) == null ? "" : parts.group(2));
      Form form = parts.group(1) == null ? Form.CALL : Form.ADDRESS;
      marshalling.shape(body.get()).ifPresent(shape -> defineCall(form, symbol, shape));
    }
  }

  private void dynamic(Type body) {
    Types.Mapping call = Types.asFunction(marshalling.bare(body));
    if (call == null || !pointsTo(call.from(), call.to())) {
      misshapen("a dynamic import", "FunPtr f -> f");
    } else {
      marshalling.shape(body).ifPresent(shape -> defineCall(Form.DYNAMIC, "", shape));
    }
  }

  private void wrapper(Type body) {
    Types.Mapping maker = Types.asFunction(marshalling.bare(body));
    if (maker == null
        || !Types.key(marshalling.bare(maker.to())).equals(Types.IO.key())
        || !pointsTo(Types.arguments(marshalling.bare(maker.to())).get(0), maker.from())) {
      misshapen("a wrapper", "f -> IO (FunPtr f)");
    } else {
      marshalling
          .shape(maker.from())
          .ifPresent(shape -> define(code(Form.WRAPPER, "", foreign.key(), shape)::wrapper));
    }
  }

  private void defineCall(Form form, String symbol, Shape shape) {
    ForeignCode code = code(form, symbol, foreign.key(), shape);
    definer.neverInline(foreign.key());
    define(() -> code.call(foreign.isSafe() && form != Form.ADDRESS));
  }

  private void define(Supplier<Expr> code) {
    definer.define(foreign.key(), () -> new Bound.Leaf(code.get()));
  }

  /** Defines a function from the rest of the program to one that can be called by this export. */
  void checkExport() {
    Supplier<Bound> exported =
        typing.generically(
            type,
            Typing.variablesOf(foreign.type()),
            "its export",
            body ->
                typing.expressions.check(
                    foreign.exported().orElseThrow(),
                    Expectation.of(
                        body, Typing.quote(new Global(foreign.key())) + ", by its export,")));
    String symbol = symbol(entity);
    if (RESERVED.matcher(symbol).matches()) {
      typing.log().report(foreign.span(), Problem.NO_C_NAME, symbol);
    } else if (outside.exports().stream()
        .anyMatch(each -> each.function().symbol().equals(symbol))) {
      typing.log().report(foreign.span(), Problem.EXPORTED_TWICE, symbol);
    }
    String key = foreign.key() + "@export" + outside.nextNumber();
    Optional<Shape> shape = body().flatMap(marshalling::shape);
    if (shape.isPresent()) {
      ForeignCode code = code(Form.EXPORT, symbol, key, shape.get());
      definer.define(
          key,
          () ->
              typing.call(
                  "exporting",
                  new Bound.Leaf(new Literal(code.function().firstCallback())),
                  Evidence.call(new Bound.Leaf(code.callback()), List.of(exported.get()))));
    }
  }

  /** Returns the type without its quantifier, unless the declaration is beyond us. */
  private Optional<Type> body() {
    Type.Forall whole = Types.asForall(type.plain());
    if (!Set.of("ccall", "stdcall").contains(foreign.convention())) {
      typing.log().report(foreign.span(), Problem.NO_SUCH_CONVENTION, foreign.convention());
    } else if (!whole.context().isEmpty()) {
      misshapen("a foreign declaration", "with no constraint");
    } else {
      return Optional.of(whole.body());
    }
    return Optional.empty();
  }

  /** C's name is Haskell's, unless another is given. */
  private String symbol(String given) {
    String symbol = given.isEmpty() ? Names.base(foreign.key()) : given;
    if (!symbol.matches(C_NAME)) {
      typing.log().report(foreign.span(), Problem.NO_C_NAME, symbol);
    }
    return symbol;
  }

  private boolean isPointer(Type candidate) {
    return Set.of(Marshalling.POINTER, Marshalling.FUNCTION)
        .contains(Types.key(marshalling.bare(candidate)));
  }

  private boolean pointsTo(Type pointer, Type function) {
    if (!isPointer(pointer)) {
      return false;
    }
    Type target = Trees.last(Types.arguments(marshalling.bare(pointer)));
    return typing.unifier.unify(marshalling.bare(target), marshalling.bare(function)) == null;
  }

  private void misshapen(String what, String wanted) {
    if (!Types.hasBrokenPart(type)) {
      typing.log().report(foreign.type().span(), Problem.FOREIGN_SHAPE, what, wanted);
    }
  }

  private ForeignCode code(Form form, String symbol, String key, Shape shape) {
    ForeignFunction function =
        new ForeignFunction(
            outside.nextNumber(), form, symbol, shape.types(), shape.result().type());
    outside.add(new Declared(function, key, typing.log().source(), foreign.span()));
    return new ForeignCode(typing.catalogue, definer, function, shape);
  }
}
