package flite.frontend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flite.core.WordSize;
import flite.frontend.bind.Binder;
import flite.frontend.bound.Globals;
import flite.frontend.diag.Log;
import flite.frontend.parse.Parser;
import flite.frontend.source.SourceFile;
import flite.frontend.tree.Declaration;
import flite.frontend.tree.Unit;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A compilation binds only part of the prelude, so it cannot find the mistakes in the rest. */
class PreludeBindingTest {

  @Test
  void everyDefinitionBindsOnTheNarrowerTarget() {
    Log preludeLog = new Log(Prelude.source());
    Unit prelude = Parser.parse(preludeLog);
    Log log = new Log(new SourceFile("t.hs", "main = 0"));
    Binder binder = new Binder(preludeLog, prelude, log, Parser.parse(log), WordSize.BITS_32);
    for (Declaration declaration : prelude.declarations()) {
      if (declaration instanceof Declaration.FunctionEquation equation) {
        binder.definition(Globals.prelude(equation.name().text()));
      }
    }
    assertEquals(List.of(), preludeLog.diagnostics());
  }
}
