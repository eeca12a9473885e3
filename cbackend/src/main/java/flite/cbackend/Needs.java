package flite.cbackend;

import flite.cbackend.writer.CWriter;
import flite.core.Boundary;
import flite.core.ForeignFunction.Form;
import flite.core.Primitive;
import flite.core.Program;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which parts of the runtime a program needs, as its primitives and its boundary show. */
public final class Needs {
  private final boolean isTyped;
  private final Boundary boundary;
  private final Set<Primitive> used;

  public Needs(Program program) {
    this.isTyped = program.isTyped();
    this.boundary = program.boundary();
    this.used = program.primitives();
  }

  public boolean any(Primitive... primitives) {
    return Stream.of(primitives).anyMatch(used::contains);
  }

  boolean any(Predicate<Primitive> kind) {
    return used.stream().anyMatch(kind);
  }

  public boolean tasks() {
    return any(Primitive::needsTasks);
  }

  public boolean watchers() {
    return any(Primitive.WATCH, Primitive.IS_ALIVE);
  }

  public boolean allocator() {
    return any(Primitive.ALLOCATE, Primitive.RELEASE, Primitive.RELEASE_FUNCTION);
  }

  /** Writes what the runtime, and a board's own code, ask with {@code #if}. */
  void write(CWriter out) {
    out.define("HAS_MAIN", boundary.hasMain());
    out.define("HAS_TASKS", tasks());
    out.define(
        "USES_INPUT",
        any(Primitive.LOAD, Primitive.READ_BYTE, Primitive.GET_BYTE, Primitive.HAS_INPUT));
    out.define("USES_CLOCK", any(Primitive.CLOCK));
    out.define("USES_INTERRUPTS", any(Primitive.TAKE_INTERRUPT));
    if (isTyped) {
      out.define("TYPED", true);
      out.define("OPENS_FILES", any(Primitive.OPEN));
      out.define("CATCHES", any(Primitive.ATTEMPT) || tasks());
      out.define("WATCHES", watchers());
      out.define("CALLS_C", !boundary.functions().isEmpty());
      out.define("HAS_CALLBACKS", boundary.hasCallbacks());
      out.define("HAS_EXPORTS", boundary.has(Form.EXPORT));
    }
    out.blankLine();
  }
}
