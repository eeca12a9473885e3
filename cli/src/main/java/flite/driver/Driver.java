package flite.driver;

import com.google.common.collect.ImmutableList;
import flite.cbackend.CBackend;
import flite.cbackend.COptions;
import flite.cbackend.Machine;
import flite.cbackend.template.TemplateMachine;
import flite.core.DeepStack;
import flite.core.Program;
import flite.core.WordSize;
import flite.frontend.Compilation;
import flite.frontend.Ending;
import flite.frontend.Frontend;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.source.SourceFile;
import flite.supercombinator.Pipeline;
import flite.supercombinator.Pipeline.Heap;
import java.util.Optional;

/** The compiler with all its settings. Two equal drivers turn one source into the same bytes. */
public record Driver(WordSize wordSize, Ending ending, Pipeline.Goal goal, COptions options) {
  private static final long AMPLE_HEAP = 64L << 20;

  /** A program for 32 bits is taken to be for a board. */
  public Heap heap() {
    boolean isSmall = options.heapBytes().orElse(AMPLE_HEAP) < AMPLE_HEAP;
    return isSmall || wordSize == WordSize.BITS_32 ? Heap.SCARCE : Heap.AMPLE;
  }

  /** Source to Core, or to diagnostics. */
  public Compilation analyse(String fileName, byte[] source) {
    return DeepStack.call(
        () -> {
          Compilation compilation = Frontend.compile(fileName, source, wordSize, ending);
          return compilation
              .program()
              .filter(unused -> options.machine() == Machine.TEMPLATE)
              .flatMap(TemplateMachine::refusal)
              .map(reason -> refused(SourceFile.decode(fileName, source), reason))
              .orElse(compilation);
        });
  }

  private static Compilation refused(SourceFile source, String reason) {
    Diagnostic error =
        Diagnostic.of(source, Diagnostic.WHOLE_FILE, Problem.REFUSED_BY_MACHINE, reason);
    return new Compilation(Optional.empty(), ImmutableList.of(error));
  }

  /** Core to the text of one C file. */
  public String emit(Program program) {
    return DeepStack.call(() -> CBackend.emit(Pipeline.run(program, goal, heap()), options));
  }
}
