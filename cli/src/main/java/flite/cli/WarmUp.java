package flite.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;

/**
 * Loads the classes that the commands use. The launcher runs this once, and has the JVM archive
 * them, which makes every later start quicker.
 */
public final class WarmUp {
  private static final String PROGRAM =
      """
      data Tree = Leaf | Node Tree Int Tree

      add x Leaf = Node Leaf x Leaf
      add x t@(Node l y r)
        | x < y = Node (add x l) y r
        | x > y = Node l y (add x r)
        | otherwise = t

      flatten t = case t of
        Leaf -> []
        Node l x r -> flatten l ++ x : flatten r

      main = putStrLn (if null low then "none" else show (map (* 2) low, sum high))
        where
          (low, high) = let tree = foldr add Leaf squares in span (\\x -> x < 5) (flatten tree)
          squares = [n * n `mod` 11 | n <- [1 .. 9], odd n]
      """;

  private static final String HASKELL =
      """
      import Data.List (sort)

      data Reading = Reading {place :: String, level :: Int} deriving (Eq, Ord)

      class Named a where
        name :: a -> String

      instance Named Reading where
        name = place

      main :: IO ()
      main = do
        line <- getLine
        let readings = [Reading word (length word) | word <- words line]
        mapM_ (\\each -> putStrLn (name each ++ show (level each))) (sort readings)
      """;

  private WarmUp() {}

  public static void main(String[] unused) {
    rehearse("check -", "main = lenght []");
    rehearse("eval -", PROGRAM);
    rehearse("c - --machine template", PROGRAM);
    // This goes as far as starting a C compiler, without waiting for a real one.
    rehearse("run - --cc false", PROGRAM);
    rehearse("c -", HASKELL);
  }

  private static void rehearse(String call, String source) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Main.run(
        Splitter.on(' ').splitToList(call),
        new Console(
            new ByteArrayInputStream(source.getBytes(UTF_8)),
            nowhere,
            new PrintStream(nowhere, true, UTF_8),
            /* outIsTerminal= */ false,
            /* errIsTerminal= */ false,
            Map.of()));
  }
}
