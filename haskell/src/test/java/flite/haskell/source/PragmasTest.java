package flite.haskell.source;

import static flite.haskell.source.Prepared.plain;
import static org.junit.jupiter.api.Assertions.assertEquals;

import flite.frontend.tree.Term;
import java.util.List;
import org.junit.jupiter.api.Test;

final class PragmasTest {
  @Test
  void readsTheHeaderOnly() {
    Prepared prepared =
        plain(
            """
            #!/usr/bin/env flite
            -- {-# LANGUAGE No #-}
            {- {-# LANGUAGE No #-} -}
            {-#language A, -- why
                B
            #-}
            {-# OPTIONS_HADDOCK -XNo #-} {-# OPTIONS_GHC -Wall -XC#-}
            module M where
            {-# LANGUAGE No #-}
            """);
    List<Term.Name> names = Pragmas.extensions(prepared.log());
    assertEquals(List.of("A", "B", "C"), names.stream().map(Term.Name::text).toList());
    names.forEach(name -> assertEquals(name.text(), prepared.log().source().text(name.span())));
    assertEquals(List.of(), prepared.problems());
  }

  @Test
  void refusesMalformedList() {
    Prepared prepared = plain("{-# LANGUAGE A B #-}\n{-# LANGUAGE A, #-}");
    assertEquals(2, Pragmas.extensions(prepared.log()).size());
    assertEquals(
        List.of("BAD_LANGUAGE_PRAGMA 1:16", "BAD_LANGUAGE_PRAGMA 2:17"), prepared.problems());
  }

  @Test
  void turnsThePreprocessorOn() {
    for (String pragma : List.of("LANGUAGE CPP", "OPTIONS_GHC -cpp", "OPTIONS_GHC -XCPP")) {
      String header = "{-# " + pragma + " #-}\n";
      assertEquals(header + "1", plain(header + "__FLITE__").text());
    }
    assertEquals("__FLITE__", plain("__FLITE__").text());
    String header = "{-# OPTIONS_GHC -cpp -DA -DB=2 #-}\n";
    assertEquals(header + "1 2", plain(header + "A B").text());
  }
}
