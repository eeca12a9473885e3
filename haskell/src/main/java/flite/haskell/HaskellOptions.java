package flite.haskell;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import flite.haskell.syntax.Extension;
import flite.haskell.types.Wiring;
import java.util.Optional;

/**
 * What a command line can say about a Haskell program.
 *
 * @param folders where modules are looked for, after the main file's own folder
 * @param macros for the preprocessor, the text of each by its name
 * @param mainIs what {@code -main-is} names: {@code f}, {@code M} or {@code M.f}
 * @param wiring that of the board, against which the names of ports and interrupts are checked
 */
public record HaskellOptions(
    ImmutableList<String> folders,
    ImmutableSet<Extension> extensions,
    ImmutableMap<String, String> macros,
    String mainIs,
    Optional<Wiring> wiring) {

  public static final HaskellOptions DEFAULT =
      new HaskellOptions(ImmutableList.of(), ImmutableSet.of(), ImmutableMap.of(), "main");

  /** Makes the options for no board in particular. */
  public HaskellOptions(
      ImmutableList<String> folders,
      ImmutableSet<Extension> extensions,
      ImmutableMap<String, String> macros,
      String mainIs) {
    this(folders, extensions, macros, mainIs, Optional.empty());
  }

  public HaskellOptions withWiring(Wiring other) {
    return new HaskellOptions(folders, extensions, macros, mainIs, Optional.of(other));
  }

  public static boolean isValidForMain(String mainIs) {
    return mainIs.matches("(\\p{Lu}[\\p{L}\\p{N}_']*\\.)*[\\p{L}_][\\p{L}\\p{N}_']*");
  }
}
