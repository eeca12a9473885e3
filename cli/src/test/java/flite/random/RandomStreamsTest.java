package flite.random;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import flite.cbackend.host.Scratch;
import flite.supercombinator.interpreter.Interpreter;
import flite.supercombinator.interpreter.Limits;
import flite.testing.Core;
import flite.testing.Target;
import flite.testing.TestProgram;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

/**
 * A pipeline that plain lazy evaluation runs in constant space must run so when it is optimised.
 * Its list is far longer than the heap, or the stack, could hold.
 */
final class RandomStreamsTest {
  private static final Limits PLAIN = new Limits(64 << 10, 16 << 10);
  private static final String FLAGS = "-- flags: --heap 64K --stack 16K\n";

  private static final List<String> PRODUCERS =
      List.of(
          "[1 .. n]",
          "[1 .. 20000]",
          "take n [7 ..]",
          "take n (cycle [3, 1, 4])",
          "replicate n 5",
          "takeWhile (< n) (iterate (+ 1) 0)",
          "unfoldr (\\i -> if i > n then Nothing else Just (i, i + 1)) 0",
          "[i * j | i <- [1 .. 2], j <- [1 .. n]]",
          "let { from i | i > n = [] | otherwise = i : from (i + 1) } in from 1");

  private static final List<String> STAGES =
      List.of(
          "map (* 3)",
          "map (\\x -> st32 2 x x)",
          "filter odd",
          "filter (> n - 9)",
          "drop (n `div` 2)",
          "dropWhile (< 9000)",
          "take (n - 1)",
          "(++ [1 .. n])",
          "([1 .. n] ++)",
          "concatMap (\\x -> [x, 1])",
          "zipWith (+) [1 ..]",
          "map snd . zip (repeat n)",
          "\\xs -> zipWith (-) xs (drop 1 xs)",
          "\\xs -> [y | x <- xs, let y = x + 1, y `mod` 3 > 0]",
          "scanl' (+) 0",
          "intersperse 0",
          "mapMaybe (\\x -> if even x then Just x else Nothing)",
          "foldr (\\x rest -> if x > 5 then x : rest else rest) []",
          "concatMap (take 1) . tails",
          "takeWhile (> -99999999) . map negate",
          "let { go (a : b : t) = a + b : go t; go t = t } in go");

  private static final List<String> CONSUMERS =
      List.of(
          "sum",
          "length",
          "last . (0 :)",
          "maximum . (0 :)",
          "foldl' (\\h x -> h * 31 + x) 7",
          "fst . foldl' (\\(!a, !b) x -> (b, a + x)) (0, 0)",
          "\\xs -> if all (/= 987654321 `div` 7) xs then 1 else 0",
          "\\xs -> foldr (\\x rest !a -> rest (a + x)) id xs 0",
          "\\xs -> foldr (st32 2) 0 xs",
          "\\xs -> mapM_ (\\x -> x `seq` ()) xs `seq` 0",
          "let { go !a [] = a; go a (x : t) = go (a - x) t } in go 0");

  /** A list that moved out of a function, or was shared between two uses, would stay alive. */
  private static final List<String> USES =
      List.of(
          "run 20000",
          "run 20000 + run 20001",
          "sum (map run [20000, 20002])",
          "let f _ = run 20000 in f 1 - f 2",
          "case run 20000 of { -1 -> 0; r -> r + run 3 }");

  @Property(tries = 3, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void aFewStayInConstantSpace(@ForAll("pipelines") String source) throws Exception {
    staysInConstantSpace(source);
  }

  @Tag("slow")
  @Property(tries = 60, seed = "2", edgeCases = EdgeCasesMode.NONE)
  void staysInConstantSpace(@ForAll("pipelines") String source) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TestProgram plain = new TestProgram("random/stream.hs", source);
    int status = Interpreter.run(Core.of(plain), InputStream.nullInputStream(), out, out, PLAIN);
    assertEquals(0, status, () -> out.toString(UTF_8));

    TestProgram test =
        new TestProgram(plain.name(), source + FLAGS + "-- out: " + out.toString(UTF_8));
    for (Target target : Target.all()) {
      try (Scratch scratch = Scratch.create()) {
        target.check(test, Target.QUICK_CC, scratch.folder());
      }
    }
  }

  @Provide
  Arbitrary<String> pipelines() {
    return Combinators.combine(
            Arbitraries.of(CONSUMERS),
            Arbitraries.of(STAGES).list().ofMaxSize(4),
            Arbitraries.of(PRODUCERS),
            Arbitraries.of(USES))
        .as(
            (consumer, stages, producer, use) ->
                "run n = (%s) $ %s%s\nmain = print (%s)\n"
                    .formatted(
                        consumer,
                        stages.stream().map(stage -> "(" + stage + ") $ ").collect(joining()),
                        producer,
                        use));
  }
}
