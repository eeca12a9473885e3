package flite.haskell.link;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import flite.haskell.types.Catalogue;
import java.util.Set;

/**
 * Gives each module of the library a name that users know. A hidden one goes by the module that
 * offers its work, which is mostly its namesake: {@code Base.Map.Tree} is {@code Data.Map}.
 */
final class PublicModules {
  private static final String PRELUDE = "Prelude";
  private static final ImmutableList<String> FAMILIES =
      ImmutableList.of("", "Data.", "Control.", "Control.Monad.", "Text.", "System.");

  /** Those that have no namesake, by the word after {@code Base}. The rest are the Prelude's. */
  private static final ImmutableMap<String, String> OTHERS =
      ImmutableMap.<String, String>builder()
          .put("Ascii", "Data.Char")
          .put("Unicode", "Data.Char")
          .put("ListInstances", "Data.List")
          .put("Zip", "Data.List")
          .put("NonEmpty", "Data.List.NonEmpty")
          .put("Sized", "Data.Int, Data.Word")
          .put("Word", "Data.Int, Data.Word")
          .put("Int", PRELUDE)
          .put("Integer", "Prelude: Integer")
          .put("Double", "Prelude: Double, Float")
          .put("Float", "Prelude: Double, Float")
          .put("Floating", "Prelude: Double, Float")
          .put("Lex", "Text.Read")
          .put("Handle", "System.IO")
          .put("Utf8", "System.IO")
          .put("IOError", "System.IO.Error")
          .put("Ending", "Control.Exception")
          .put("Transformer", "Control.Monad.Trans")
          .put("Task", "Control.Concurrent")
          .put("Waiting", "Control.Concurrent")
          .put("Time", "Flite.Board")
          .put("Allocation", "Foreign")
          .put("Errno", "Foreign")
          .put("ForeignPtr", "Foreign")
          .put("Pointer", "Foreign")
          .put("Finalisers", "Foreign")
          .buildOrThrow();

  private PublicModules() {}

  static String nameOf(String module, Set<String> library) {
    if (!Catalogue.isHidden(module)) {
      // The id of a user's module that has the name of one of the library ends in a quote.
      return module.replaceFirst("'$", "");
    }
    String topic = Splitter.on('.').splitToList(module).get(1);
    return OTHERS.getOrDefault(
        topic,
        FAMILIES.stream()
            .map(family -> family + topic)
            .filter(library::contains)
            .findFirst()
            .orElse(PRELUDE));
  }
}
