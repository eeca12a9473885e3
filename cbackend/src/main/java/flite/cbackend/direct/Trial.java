package flite.cbackend.direct;

import flite.core.Expr.Apply;
import flite.core.Expr.Case;

/**
 * Compiles code that runs before its value is known to be needed. It makes no call, and goes to a
 * label instead of evaluating a thunk or faulting.
 */
abstract class Trial extends Block {
  final String stop;

  Trial(Block host, CVariables locals, String stop) {
    super(host.linker, host.owner, locals);
    this.stop = stop;
  }

  final void stop() {
    out.line("goto %s;", stop);
  }

  @Override
  final String fault(String report) {
    return "goto " + stop;
  }

  @Override
  final Path call(Case match, Apply call, Path path) {
    throw new IllegalStateException("a trial stops before a call");
  }

  @Override
  final Path enter(Case match, Path path) {
    stop();
    return path;
  }
}
