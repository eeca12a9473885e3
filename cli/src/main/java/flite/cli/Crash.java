package flite.cli;

import flite.core.Primitive;
import flite.core.Program;

/** A signal such as SIGSEGV has ended the program. Only C or a pointer excuses flite for that. */
final class Crash extends IllegalStateException {
  Crash(int signal) {
    super("the program crashed with signal " + signal);
  }

  /** Returns what to report for this program. */
  RuntimeException of(Program program, boolean hasUserCode) {
    boolean isUnsafe =
        hasUserCode
            || !program.boundary().functions().isEmpty()
            || program.primitives().stream().anyMatch(Primitive::usesPointers);
    return isUnsafe
        ? new Failure(
            ExitCode.FAULT,
            getMessage()
                + "\nLook at its C, its pointers and the types of its foreign declarations.")
        : this;
  }
}
