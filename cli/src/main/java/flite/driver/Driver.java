package flite.driver;

import flite.cbackend.CBackend;
import flite.cbackend.COptions;
import flite.core.DeepStack;
import flite.core.Program;
import flite.core.WordSize;
import flite.frontend.Compilation;
import flite.frontend.Ending;
import flite.frontend.Frontend;
import flite.supercombinator.Pipeline;

/** The compiler with all its settings. Two equal drivers turn one source into the same bytes. */
public record Driver(WordSize wordSize, Ending ending, Pipeline.Goal goal, COptions options) {

  /** Source to Core, or to diagnostics. */
  public Compilation analyse(String fileName, byte[] source) {
    return DeepStack.call(() -> Frontend.compile(fileName, source, wordSize, ending));
  }

  /** Core to the text of one C file. */
  public String emit(Program program) {
    return DeepStack.call(() -> CBackend.emit(Pipeline.run(program, goal), options));
  }
}
