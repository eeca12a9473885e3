package flite.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The runtime's files. They include none of each other: the back end pastes them in order. */
public enum RuntimeFile {
  COMPILER("compiler.h"),
  WORD("word.h"),
  PLATFORM("platform.h"),
  CONSOLE("console.c"),
  FAULTS("faults.c"),
  RUN("run.c"),
  CONSTANTS("constants.c"),

  PROFILE_ROWS("profile/rows.c"),
  PROFILE_SAMPLING("profile/sampling.c"),
  PROFILE_TIMING("profile/timing.c"),
  PROFILE_ROOM("profile/room.c"),

  TYPED_NUMBERS("typed/numbers.h"),
  TYPED_MATHEMATICS("typed/mathematics.h"),
  TYPED_PAIRS("typed/pairs.c"),
  TYPED_EXPONENTIAL("typed/exponential.c"),
  TYPED_CIRCULAR("typed/circular.c"),
  TYPED_LIMBS("typed/limbs.c"),
  TYPED_HALVING("typed/halving.c"),
  TYPED_GMP("typed/gmp.c"),
  TYPED_NATURAL_HEADER("typed/natural.h"),
  TYPED_NATURAL("typed/natural.c"),
  TYPED_NO_FILES("typed/nofiles.c"),
  TYPED_ADDRESSES("typed/addresses.h"),
  TYPED_ALLOCATION("typed/allocation.c"),
  TYPED_EXCHANGE("typed/exchange.h"),
  TYPED_PORTS("typed/ports.c"),
  TYPED_TIME("typed/time.c"),

  FREESTANDING_HEADER("freestanding/flite.h"),
  FREESTANDING_ENTRY("freestanding/entry.c"),
  FREESTANDING_DEVICES("freestanding/devices.c"),
  FREESTANDING_NO_ENVIRONMENT("freestanding/noenvironment.c"),

  TEMPLATE_NODE("template/node.h"),

  TEMPLATE_COLLECTOR("template/collector.c"),
  TEMPLATE_MEMORY("template/memory.c"),
  TEMPLATE_INSTANTIATE("template/instantiate.h"),
  TEMPLATE_EVALUATOR("template/evaluator.c"),

  DIRECT_LAYOUT("direct/layout.h"),
  DIRECT_BOXES("direct/boxes.h"),
  DIRECT_STATE("direct/state.c"),
  DIRECT_REMEMBERED("direct/remembered.c"),
  DIRECT_LARGE("direct/large.c"),
  DIRECT_CELLS("direct/cells.c"),
  DIRECT_BYTES("direct/bytes.c"),
  DIRECT_WEAK("direct/weak.c"),
  DIRECT_PINNED("direct/pinned.c"),
  DIRECT_TRACING("direct/tracing.c"),
  DIRECT_SHORTCUTS("direct/shortcuts.c"),
  DIRECT_FRAMES("direct/frames.c"),
  DIRECT_GROWTH("direct/growth.c"),
  DIRECT_COPYING("direct/copying.c"),
  DIRECT_GENERATIONS("direct/generations.c"),
  DIRECT_SPACES("direct/spaces.c"),
  DIRECT_MARKING("direct/marking.c"),
  DIRECT_COMPACTING("direct/compacting.c"),
  DIRECT_REGION("direct/region.c"),
  DIRECT_MEMORY("direct/memory.c"),
  DIRECT_TASKS("direct/tasks.c"),
  DIRECT_EXCEPTIONS("direct/exceptions.c"),
  DIRECT_NATIVE("direct/native.h"),
  DIRECT_CONTROL("direct/control.h"),
  DIRECT_DISPATCH("direct/dispatch.inc"),
  DIRECT_GROUP("direct/group.inc"),
  DIRECT_MACHINE("direct/machine.c"),
  DIRECT_CALLBACKS("direct/callbacks.c"),

  BYTECODE_RESUMPTIONS("bytecode/resumptions.c"),
  BYTECODE_STEPS("bytecode/steps.h"),
  BYTECODE_INTERPRETER("bytecode/interpreter.inc"),

  HOSTED_STREAMS("hosted/streams.c"),
  HOSTED_FILES("hosted/files.c"),
  HOSTED_CENSUS("hosted/census.c"),
  HOSTED_CLOCK("hosted/clock.c"),
  HOSTED_DEVICES("hosted/devices.c"),
  HOSTED_BOARD("hosted/board.c"),
  HOSTED_MAIN("hosted/main.c"),
  HOSTED_ENVIRONMENT("hosted/environment.c");

  private final String path;

  RuntimeFile(String path) {
    this.path = path;
  }

  /** Returns the text of several files, with a blank line after each. */
  public static String join(RuntimeFile... files) {
    StringBuilder all = new StringBuilder();
    for (RuntimeFile file : files) {
      all.append(file.text()).append('\n');
    }
    return all.toString();
  }

  public String text() {
    try (InputStream stream = requireNonNull(RuntimeFile.class.getResourceAsStream(path), path)) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
