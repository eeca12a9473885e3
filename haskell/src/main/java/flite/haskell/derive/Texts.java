package flite.haskell.derive;

import flite.core.Trees;
import flite.frontend.bound.DataConstructor;
import flite.frontend.tree.Names;
import flite.haskell.derive.Sketch.Opened;
import flite.haskell.resolved.Expression;
import flite.haskell.resolved.Rule;
import flite.haskell.types.ConstructorInfo;
import java.util.ArrayList;
import java.util.List;

/** Derives {@code Show} and {@code Read}, both from one account of how a constructor is written. */
final class Texts {
  private static final int APPLICATION = 10;

  /**
   * How a constructor is written.
   *
   * @param texts what stands before each field, and then what stands after the last
   * @param outer the precedence above which it needs parentheses
   * @param inner the precedence at which its fields are written
   */
  private record Notation(List<String> texts, int outer, int inner) {

    static Notation of(ConstructorInfo constructor) {
      String name = Names.base(constructor.key());
      int arity = constructor.fields().size();
      if (constructor.precedence() != DataConstructor.PREFIX) {
        String operator = Names.isOperator(name) ? name : "`" + name + "`";
        return new Notation(
            List.of("", " " + operator + " ", ""),
            constructor.precedence(),
            constructor.precedence() + 1);
      }
      List<String> texts = new ArrayList<>();
      boolean isRecord = !constructor.labels().isEmpty();
      for (int i = 0; i < arity; i++) {
        texts.add(
            isRecord
                ? (i == 0 ? " {" : ", ")
                    + Names.asPrefix(Names.base(constructor.labels().get(i)))
                    + " = "
                : " ");
      }
      texts.add(isRecord ? "}" : "");
      texts.set(0, Names.asPrefix(name) + texts.get(0));
      return new Notation(
          texts, arity == 0 ? APPLICATION + 1 : APPLICATION, isRecord ? 0 : APPLICATION + 1);
    }
  }

  private Texts() {}

  /**
   * Derives {@code Show}.
   *
   * <pre>showsPrec d (C a) s = opening (d > 10) ("C " ++ showsPrec 11 a (closing (d > 10) s))</pre>
   */
  static final class Showing implements Deriver {
    @Override
    public boolean lendsToNewtypes() {
      return false;
    }

    @Override
    public void write(DataShape data, Sketch sketch) {
      if (data.constructors().isEmpty()) {
        sketch.define("showsPrec", sketch.lambda(unused -> sketch.function(List.of())));
        return;
      }
      sketch.define(
          "showsPrec",
          Trees.map(
              data.constructors(),
              each -> {
                Notation notation = Notation.of(each);
                Opened precedence = sketch.variable();
                Opened value = sketch.open(each);
                Opened after = sketch.variable();
                Expression rest = after.fields().get(0);
                Expression needsParentheses =
                    sketch.call(">", precedence.fields().get(0), sketch.number(notation.outer()));
                boolean isAtom = each.fields().isEmpty();
                rest =
                    text(
                        sketch,
                        Trees.last(notation.texts()),
                        isAtom ? rest : sketch.call("closing", needsParentheses, rest));
                for (int i = each.fields().size() - 1; i >= 0; i--) {
                  rest =
                      text(
                          sketch,
                          notation.texts().get(i),
                          sketch.call(
                              "showsPrec",
                              sketch.number(notation.inner()),
                              value.fields().get(i),
                              rest));
                }
                return Rule.of(
                    List.of(precedence.pattern(), value.pattern(), after.pattern()),
                    isAtom ? rest : sketch.call("opening", needsParentheses, rest));
              }));
    }

    private static Expression text(Sketch sketch, String text, Expression rest) {
      return text.isEmpty() ? rest : sketch.call("++", sketch.text(text), rest);
    }
  }

  /**
   * Derives {@code Read}.
   *
   * <pre>readsPrec = oneOf [within 10 (yielding C `thenText` "C" `thenField` 11), ...]</pre>
   */
  static final class Reading implements Deriver {
    @Override
    public boolean lendsToNewtypes() {
      return false;
    }

    @Override
    public void write(DataShape data, Sketch sketch) {
      sketch.define(
          "readsPrec",
          sketch.call(
              "oneOf",
              sketch.list(
                  Trees.map(
                      data.constructors(),
                      each -> {
                        Notation notation = Notation.of(each);
                        Expression reader = sketch.call("yielding", sketch.build(each));
                        for (int i = 0; i < notation.texts().size(); i++) {
                          reader =
                              i == 0
                                  ? reader
                                  : sketch.call(
                                      "thenField", reader, sketch.number(notation.inner()));
                          reader =
                              sketch.call("thenText", reader, sketch.text(notation.texts().get(i)));
                        }
                        // GHC shows a record in parentheses as an argument, but does not insist on
                        // them.
                        return sketch.call(
                            "within",
                            sketch.number(
                                each.labels().isEmpty() ? notation.outer() : APPLICATION + 1),
                            reader);
                      }))));
    }
  }
}
