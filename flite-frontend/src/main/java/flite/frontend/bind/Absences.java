package flite.frontend.bind;

import java.util.Optional;

/** Says why a name that Haskell has is not defined here. */
final class Absences {
  private Absences() {}

  static Optional<String> explain(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "/", "**", "recip", "fromRational", "toRational", "realToFrac" ->
              "F-lite has no floating point; divide integers with 'div'";
          case "sqrt", "exp", "log", "logBase", "pi", "sin", "cos", "tan", "atan", "atan2" ->
              "F-lite has no floating point";
          case "floor", "ceiling", "round", "truncate" ->
              "F-lite has no floating point, so there is nothing to round";
          case "return", "pure" ->
              "without types, there is no telling what to build; write 'Just', 'Right' or a list";
          case "printf" -> "F-lite has no formats; use 'putStr', 'show' and '++'";
          case "*>", "<*", "<|>", "<>", "mempty", "mappend", "mconcat" ->
              "F-lite has no type classes; use the type's own constructor or function";
          case "mapM", "forM", "forM_", "sequence", "sequence_", "when", "unless" ->
              "F-lite has no monads in general; for output, use 'mapM_' and '>>'";
          case "getLine", "getChar", "getContents", "readLn" ->
              "F-lite reads its input with 'interact'";
          case "readFile", "writeFile", "appendFile" -> "F-lite has no files; use 'interact'";
          default -> null;
        });
  }
}
