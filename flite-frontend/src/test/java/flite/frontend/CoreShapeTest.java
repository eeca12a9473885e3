package flite.frontend;

import static flite.frontend.Sources.program;
import static flite.frontend.Sources.repeat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.core.Constructor;
import flite.core.DeepStack;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Case;
import flite.core.Expr.Fail;
import flite.core.Expr.Form;
import flite.core.Expr.Global;
import flite.core.Expr.LetRec;
import flite.core.Expr.Literal;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Program;
import flite.core.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What the later phases rely on, or gain by, in the Core that the front end gives them. */
class CoreShapeTest {

  @Test
  void testsOfOneColumnAreOneCase() {
    Definition f = function("f A [] = 1; f B ys = 2; f A (y:_) = 3; f C _ = 4");
    assertEquals(3, ((Case) f.body()).alternatives().size());
    assertEquals(2, count(f, Form.CASE));
    assertEquals(0, count(f, Form.JOIN));
    assertEquals("ys", f.parameters().get(1).name());
  }

  @Test
  void integerPatternsAreOneSwitch() {
    Case match =
        (Case) function(repeat(3000, "\n", i -> "f (-" + i + ") = 1") + "\nf n = n").body();
    assertEquals(Kind.INTEGER, match.expected());
    assertEquals(3000, match.alternatives().size());
    assertInstanceOf(Var.class, match.fallback());
  }

  @Test
  void guardsAreNestedCasesWithoutOtherwise() {
    Definition f = function("f x | x < 0 = -1 | x > 0, True = 1 | otherwise = 0");
    assertEquals(2, count(f, Form.CASE));
    assertEquals(0, count(f, Form.JOIN) + count(f, Form.GLOBAL));
    assertEquals(new Literal(-1), ((Case) f.body()).alternatives().get(0).body());
    assertEquals(new Fail("t.hs:1: no match in 'f'"), ((Case) f.body()).fallback());
  }

  @Test
  void aBodyThatIsReachedTwiceIsAJoinPoint() {
    Definition f = function("f (Just 1) = 0; f x = Just x");
    assertEquals(1, count(f, Form.JOIN));
    assertEquals(1, count(f, Form.CONSTRUCT));
  }

  @Test
  void aRowThatDoesNotCareCostsNoSecondTest() {
    Definition f = function("f [] _ = 0; f _ [] = 1; f (x:xs) (y:ys) = 2");
    assertEquals(2, longestRunOfTests(f.body()));
  }

  @Test
  void overlappingPatternsGrowLinearly() {
    Random random = new Random(1);
    List<String> cells = List.of("A", "B", "_");
    String equations =
        repeat(
            200,
            "\n",
            row -> "f " + repeat(30, " ", column -> cells.get(random.nextInt(3))) + " = " + row);
    long tests = equations.chars().filter(Character::isUpperCase).count();
    long cases = count(function(equations), Form.CASE);
    assertTrue(cases <= 2 * tests, cases + " cases for " + tests + " tests");
  }

  @Test
  void eachVariableOfALazyPatternSelectsOneField() {
    List<Expr.Binding> bindings =
        ((LetRec) function("f e = a where [a, Just b] = reverse e").body()).bindings();
    assertEquals(3, bindings.size());
    for (int i = 0; i < 2; i++) {
      Case selector = (Case) bindings.get(i + 1).value();
      assertEquals(bindings.get(0).variable(), selector.scrutinee());
      assertEquals(
          selector.alternatives().get(0).fields().get(i), selector.alternatives().get(0).body());
    }
  }

  @Test
  void onlyWhatIsReachedIsKept() {
    Program program = program("unused = Unused (sort []); main = Used (id 1)");
    assertTrue(program.definitions().containsKey(new Global("Prelude.id")));
    assertFalse(program.definitions().containsKey(new Global("Prelude.sort")));
    assertFalse(program.definitions().containsKey(new Global("unused")));
    assertEquals(
        List.of("False", "True", "Nil", "Cons", "Used"),
        program.constructors().stream().map(Constructor::name).toList());
  }

  @Test
  void onlyAConstantThatReachesAnEffectBecomesAFunction() {
    Program program = program("say c = emit c 0; loud = say 1; quiet = 2; main = loud + quiet");
    assertEquals(1, program.definition(new Global("loud")).arity());
    assertEquals(0, program.definition(new Global("quiet")).arity());
    assertEquals(0, program.definition(program.entry()).arity());
  }

  @Test
  void anErrorWithALiteralMessageIsAPlainFault() {
    assertEquals(new Fail("t.hs:2: oops"), function("f x =\n  error $ \"oops\"").body());
  }

  private static Definition function(String equations) {
    return program(equations + "\nmain = f").definition(new Global("f"));
  }

  private static long count(Definition definition, Form form) {
    return DeepStack.call(
        () -> {
          List<Form> forms = new ArrayList<>();
          Trees.forEach(definition.body(), node -> forms.add(node.form()));
          return forms.stream().filter(form::equals).count();
        });
  }

  /** Counts the tests before a jump and those after it, whichever join point it goes to. */
  private static int longestRunOfTests(Expr expr) {
    List<Integer> runs = Trees.map(Trees.children(expr), CoreShapeTest::longestRunOfTests);
    if (expr.form() == Form.JOIN) {
      return runs.get(0) + runs.get(1);
    }
    return runs.stream().reduce(0, Math::max) + (expr.form() == Form.CASE ? 1 : 0);
  }
}
