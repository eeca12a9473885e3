package flite.core;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Expr.Alternative;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Lambda;
import flite.core.Expr.Let;
import flite.core.Expr.Literal;
import flite.core.Expr.Var;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

final class CoreCheckerTest {
  private static final Global ENTRY = new Global("entry");
  private static final Var X = new Var("x");
  private static final Var LABEL = new Var("j");
  private static final Expr ONE = new Literal(1);
  private static final Expr JUMP = new Jump(LABEL, ImmutableList.of());
  private static final Alternative NIL = new Alternative(Constructor.NIL, ImmutableList.of(), ONE);

  static Stream<Arguments> invalid() {
    return Stream.of(
        arguments("not in scope: x", new Let(X, X, ONE)),
        arguments("bound twice: x", new Let(X, new Let(X, ONE, X), X)),
        arguments("not defined: f", new Global("f")),
        arguments("mentions the entry", ENTRY),
        arguments("too wide", new Literal(1L << 28)),
        arguments("not a constructor", Construct.of(new Constructor("Other", 0, 4))),
        arguments("not in the tail", join(new Let(X, JUMP, X))),
        arguments("not in the tail", join(Case.strict(JUMP, X, Kind.ANY, X))),
        arguments("not in the tail", join(new Lambda(ImmutableList.of(X), JUMP))),
        arguments("not in the tail", new Join(LABEL, ImmutableList.of(), JUMP, ONE)),
        arguments("number of arguments", join(new Jump(LABEL, ImmutableList.of(ONE)))),
        arguments("matched twice", match(Kind.CONSTRUCTOR, NIL, NIL)),
        arguments("not of the kind", match(Kind.INTEGER, NIL)),
        arguments(
            "number of fields",
            match(Kind.CONSTRUCTOR, new Alternative(Constructor.CONS, ImmutableList.of(), ONE))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("invalid")
  void namesTheBrokenRule(String problem, Expr body) {
    String message =
        assertThrows(IllegalStateException.class, () -> CoreChecker.check(program(body)))
            .getMessage();
    assertTrue(message.contains(problem), message);
  }

  @Test
  void refusesAVariableThatTwoDefinitionsBind() {
    Program one = program(new Let(X, ONE, X));
    Definition other = new Definition(new Global("f"), ImmutableList.of(X), X);
    Program two = one.withDefinitions(ImmutableList.of(one.definition(ENTRY), other));
    assertDoesNotThrow(() -> CoreChecker.checkSupercombinators(one));
    assertThrows(IllegalStateException.class, () -> CoreChecker.checkSupercombinators(two));
  }

  @Test
  void acceptsAJumpUnderALet() {
    assertDoesNotThrow(
        () -> CoreChecker.checkSupercombinators(program(join(new Let(X, ONE, JUMP)))));
  }

  @Test
  void supercombinatorsHaveNoLambdasAndOnlyAtomsAsFields() {
    Expr lambda = new Lambda(ImmutableList.of(X), X);
    Expr nested = Construct.of(Constructor.CONS, ONE, new Let(X, ONE, X));
    for (Expr body : ImmutableList.of(lambda, nested)) {
      CoreChecker.check(program(body));
      assertThrows(
          IllegalStateException.class, () -> CoreChecker.checkSupercombinators(program(body)));
    }
  }

  private static Expr join(Expr body) {
    return new Join(LABEL, ImmutableList.of(), ONE, body);
  }

  private static Expr match(Kind expected, Alternative... alternatives) {
    return new Case(ONE, X, expected, ImmutableList.copyOf(alternatives), ONE);
  }

  private static Program program(Expr body) {
    Definition entry = new Definition(ENTRY, ImmutableList.of(), body);
    return new Program(
        ImmutableMap.of(ENTRY, entry),
        ENTRY,
        Constructor.BUILT_IN,
        ImmutableLongArray.of(),
        WordSize.EITHER);
  }
}
