package flite.programs;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.api.Flite;
import flite.core.DeepStack;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Global;
import flite.core.Printer;
import flite.core.Program;
import flite.core.Provenance.Author;
import flite.core.Provenance.Origin;
import flite.core.Trees;
import flite.core.WordSize;
import flite.frontend.Ending;
import flite.frontend.Frontend;
import flite.haskell.HaskellFrontend;
import flite.haskell.HaskellOptions;
import flite.supercombinator.Pipeline;
import flite.supercombinator.Pipeline.Goal;
import flite.supercombinator.Pipeline.Heap;
import flite.supercombinator.analysis.Homes;
import flite.testing.Core;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What NATIVE pragmas mark, and which home each definition gets. A piece of work is traced through
 * the optimiser by a literal that only it has.
 */
final class NativePragmaTest {
  private static final long TRACER = 7919;

  @Test
  void fliteMarksFunctionsAndOperators() {
    Program program =
        flite(
            """
            {-# NATIVE f, (<+>) #-}
            {-# native g #-}
            -- {-# NATIVE h #-}
            {- {-# NATIVE h #-} -}
            f x = x; g x = x; h x = x; a <+> b = a
            main = f (g (h "{-# NATIVE h #-}")) <+> 0
            """);
    assertEquals(Set.of("f", "g", "<+>"), marked(program));
  }

  @Test
  void haskellMarksEachCopyInAnyModule() {
    Program program =
        haskell(
            """
            import Shapes
            {-# NATIVE double, Shapes.area, (Shapes.<@>) #-}
            double x = x + x
            main = print (double (1 :: Int), double 1.5, area 1 <@> side 2, rim 1, Dot)
            """,
            """
            module Shapes where
            {-# NATIVE side show #-}
            data Dot = Dot
            instance Show Dot where show _ = "."
            area, side, rim :: Int -> Int
            area x = x * x; side x = x + 1; rim x = 4 * x
            (<@>) :: Int -> Int -> Int
            a <@> b = a - b
            """);
    assertEquals(
        Set.of(
            "double@Int",
            "double@Double",
            "Shapes.area",
            "Shapes.<@>",
            "Shapes.side",
            "Shapes.show@Show@Dot"),
        marked(program));
    assertEquals(
        Set.of("double", "Shapes.area", "(Shapes.<@>)", "Shapes.side", "Shapes.show"),
        program.provenance().natives().stream()
            .map(each -> program.provenance().originOf(each).orElseThrow().name())
            .collect(toImmutableSet()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "main :: IO ()\n"})
  void theDirectMachineIgnoresThePragma(String signature) {
    String source = "f x = x + 1\n" + signature + "main = print (f 2)\n";
    assertEquals(c(source), c(source + "{-# NATIVE f, main, unknown #-}\n"));
  }

  private static String c(String source) {
    return new Flite().compile("t.hs", source.getBytes(UTF_8)).c().orElseThrow();
  }

  /** In each of these, the optimiser would move the work of f into other code. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "f n = n * 7919; use n = f n",
        "f n = [i * 7919 | i <- [1 .. n]]; use n = sum (f n)",
        "f = foldl' (\\a x -> a * 7919 + x) 0; use n = f [1 .. n]",
        "f g 0 = 0; f g n = g n * 7919 + f g (n - 1); use n = f (+ 1) n",
        "f n = times n (* 7919) 1; times 0 g x = x; times n g x = times (n - 1) g (g x); use = f",
        "f n = total (go n) where { go 0 = []; go i = i * 7919 : go (i - 1) };"
            + " total [] = 0; total (x : xs) = x + total xs; use n = f n + total [n]",
        "f = length (filter (> 7919) (take 9 (iterate (* 9) 1))); g = f + 1; use n = n + g + g"
      })
  void theWorkOfAMarkedFunctionStaysMarked(String definitions) {
    String source = "import Data.List\n{-# NATIVE f #-}\n" + definitions + "\n";
    String typed = "use :: Int -> Int\nmain = getLine >>= print . use . length";
    String untyped = "main = interact (\\s -> show (use (length s)))";
    for (Program program : List.of(haskell(source + typed, ""), flite(source + untyped))) {
      for (Goal goal : Goal.values()) {
        Program kept = optimised(program.keepingNatives(), goal);
        Set<Global> natives = Homes.natives(kept);
        assertTrue(natives.containsAll(traced(kept)), () -> Printer.print(kept));
        assertFalse(natives.contains(kept.entry()));
        assertEquals(Core.interpret(program, "abc\n"), Core.interpret(kept, "abc\n"));
      }
    }
  }

  @Test
  void aMarkedFunctionIsNotMergedWithItsLikes() {
    Program program =
        flite(
            """
            {-# NATIVE f #-}
            a x = if x > 90 then x else f (x + 1)
            f x = if x > 91 then x else b (x + 7919)
            b x = if x > 92 then x else c (x + 3)
            c x = if x > 93 then x else a (x + 4)
            main = a 0
            """);
    assertFalse(Core.rerolled(program, 2).definitions().containsKey(new Global("f")));
    Program kept = Core.rerolled(program.keepingNatives(), 2);
    assertTrue(Homes.natives(kept).contains(new Global("f")), () -> Printer.print(kept));
  }

  @Test
  void aMarkedActionStillTakesTheWorldAsAParameter() {
    Program program = haskell("{-# NATIVE main #-}\nmain = mapM_ print [1 :: Int ..]", "");
    assertTrue(optimised(program.keepingNatives(), Goal.SPEED).isFunction(new Global("main")));
  }

  @ParameterizedTest
  @EnumSource(Goal.class)
  void aLocalLoopCountsForItsFunction(Goal goal) {
    Program program =
        optimised(
            flite(
                """
                f n = go n where { go 0 = 0; go i = i * 7919 + go (i - 1) }
                main = interact (\\s -> show (f (length s)))
                """),
            goal);
    Homes homes = new Homes(program);
    traced(program).forEach(each -> assertEquals("f", homes.of(each).name()));
  }

  @Test
  void aLibraryFunctionCountsForTheOnlyHomeThatReachesIt() {
    Program program =
        optimised(
            flite(
                """
                {-# NATIVE f g #-}
                f xs = length (reverse xs) + last xs
                g xs = length xs
                h xs = last xs
                main = f [1] + g [2] + h [3]
                """),
            Goal.NONE);
    Homes homes = new Homes(program);
    Set<Global> natives = Homes.natives(program);
    assertEquals(new Origin(Author.USER, "program", "f"), homes.of(prelude("reverse")));
    assertEquals(new Origin(Author.LIBRARY, "prelude", "length"), homes.of(prelude("length")));
    assertEquals(new Origin(Author.LIBRARY, "prelude", "last"), homes.of(prelude("last")));
    assertEquals("main", homes.of(program.entry()).name());
    assertEquals(
        List.of(true, true, true, false, false),
        Stream.of(
                new Global("g"),
                prelude("reverse"),
                prelude("length"),
                prelude("last"),
                new Global("h"))
            .map(natives::contains)
            .toList());
  }

  @Test
  void aLibraryFunctionCanBeMarkedThoughUnmarkedCodeSharesIt() {
    String source =
        """
        {-# NATIVE reverse #-}
        f xs = reverse xs ++ xs
        main = interact (\\s -> f s ++ reverse (f (take 3 s)))
        """;
    for (Program program : List.of(flite(source), haskell(source, ""))) {
      Program kept = optimised(program.keepingNatives(), Goal.SIZE);
      Set<Global> natives = Homes.natives(kept);
      assertTrue(
          natives.stream().anyMatch(each -> each.name().contains("reverse")), natives::toString);
      assertFalse(natives.contains(kept.entry()));
      assertEquals(Printer.print(optimised(program, Goal.SIZE)), Printer.print(kept));
    }
  }

  private static Global prelude(String name) {
    return new Global("Prelude." + name);
  }

  /** Returns the code that has the tracer, of which there must be some. */
  private static List<Global> traced(Program program) {
    List<Global> found =
        program.definitions().values().stream()
            .filter(
                each ->
                    Trees.all(each.body(), Expr.Literal.class).contains(new Expr.Literal(TRACER)))
            .map(Definition::name)
            .toList();
    assertFalse(found.isEmpty(), () -> Printer.print(program));
    return found;
  }

  private static Set<String> marked(Program program) {
    return program.provenance().natives().stream().map(Global::name).collect(toImmutableSet());
  }

  private static Program optimised(Program program, Goal goal) {
    return DeepStack.call(() -> Pipeline.run(program, goal, Heap.AMPLE));
  }

  private static Program flite(String source) {
    var compilation =
        DeepStack.call(
            () -> Frontend.compile("t.hs", source.getBytes(UTF_8), WordSize.BITS_64, Ending.AUTO));
    assertEquals(List.of(), compilation.diagnostics());
    return compilation.program().orElseThrow();
  }

  private static Program haskell(String main, String shapes) {
    Map<String, byte[]> files = Map.of("Shapes.hs", shapes.getBytes(UTF_8));
    return DeepStack.call(
        () -> {
          HaskellFrontend checked =
              HaskellFrontend.check(
                  "t.hs",
                  main.getBytes(UTF_8),
                  HaskellOptions.DEFAULT,
                  path -> Optional.ofNullable(files.get(path)),
                  /* needsMain= */ true);
          assertEquals(List.of(), checked.diagnostics());
          return checked.link(WordSize.BITS_64).program();
        });
  }
}
