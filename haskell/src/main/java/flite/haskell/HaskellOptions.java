package flite.haskell;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import flite.haskell.syntax.Extension;

/**
 * What a command line can say about a Haskell program.
 *
 * @param folders where modules are looked for, after the main file's own folder
 * @param macros for the preprocessor, the text of each by its name
 * @param mainIs what {@code -main-is} names: {@code f}, {@code M} or {@code M.f}
 */
public record HaskellOptions(
    ImmutableList<String> folders,
    ImmutableSet<Extension> extensions,
    ImmutableMap<String, String> macros,
    String mainIs) {

  public static final HaskellOptions DEFAULT =
      new HaskellOptions(ImmutableList.of(), ImmutableSet.of(), ImmutableMap.of(), "main");

  public static boolean isValidForMain(String mainIs) {
    return mainIs.matches("(\\p{Lu}[\\p{L}\\p{N}_']*\\.)*[\\p{L}_][\\p{L}\\p{N}_']*");
  }
}
