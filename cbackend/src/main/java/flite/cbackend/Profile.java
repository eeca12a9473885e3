package flite.cbackend;

import static java.util.Objects.requireNonNull;

import flite.cbackend.writer.CWriter;
import flite.core.Expr.Global;
import flite.core.Primitive;
import flite.core.Program;
import flite.core.Provenance.Origin;
import flite.core.Trees;
import flite.runtime.RuntimeFile;
import flite.supercombinator.analysis.Homes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The rows of a time profile: one for each {@linkplain Homes home}, and some for the runtime.
 *
 * <p>A machine calls {@link #writeHooks} between its runtime and its code. That code must say
 * {@code PROFILE_AT(row)} wherever it may take over from other code: where it starts, and where a
 * call returns. It also passes each primitive through {@link #around}.
 *
 * <p>{@link #NONE} writes nothing, so the C file is then as if there were no such thing.
 */
public final class Profile {
  public static final Profile NONE = new Profile();

  /** The first rows. The runtime knows each as {@code ROW_} and its name. */
  private enum Service {
    WAITING("(waiting)"),
    COLLECTOR("(collector)"),
    TASKS("(switching tasks)"),
    NATURALS("(large Integers)"),
    OUTPUT("(output and files)"),
    FOREIGN("(C)");

    private final String title;

    Service(String title) {
      this.title = title;
    }
  }

  private final Map<String, Integer> rowsByTitle = new LinkedHashMap<>();
  private final Map<Global, Integer> rows = new HashMap<>();

  private Profile() {}

  static Profile of(Program program) {
    Profile profile = new Profile();
    for (Service each : Service.values()) {
      profile.rowFor(each.title);
    }
    Homes homes = new Homes(program);
    for (Global each : program.definitions().keySet()) {
      profile.rows.put(each, profile.rowFor(titleOf(homes.of(each))));
    }
    return profile;
  }

  private int rowFor(String title) {
    return rowsByTitle.computeIfAbsent(title, unused -> rowsByTitle.size());
  }

  /** A remark sets apart what the user has not written. */
  private static String titleOf(Origin home) {
    String remark =
        switch (home.author()) {
          case USER -> "";
          case COMPILER -> " (generated)";
          case LIBRARY -> " (library)";
        };
    return home.name() + "\t" + (home.module() + remark).strip();
  }

  public boolean isTaken() {
    return !rows.isEmpty();
  }

  /** Expects {@link #isTaken}. */
  public int rowOf(Global definition) {
    return requireNonNull(rows.get(definition), definition.name());
  }

  /** Writes the statement which says that a definition's code is running now. */
  public void mark(Global definition, CWriter out) {
    if (isTaken()) {
      out.line("PROFILE_AT(%d);", rowOf(definition));
    }
  }

  /** Takes a primitive's C expression, and has it count for its own row if it has one. */
  public String around(Primitive primitive, String c) {
    return serviceOf(primitive)
        .filter(unused -> isTaken())
        .map(service -> "PROFILE_IN(ROW_%s, %s)".formatted(service.name(), c))
        .orElse(c);
  }

  private static Optional<Service> serviceOf(Primitive primitive) {
    return switch (primitive) {
      case LOAD, READ_BYTE, GET_BYTE, HAS_INPUT, SLEEP -> Optional.of(Service.WAITING);
      case EMIT, EMIT_INT, STORE, END_TEXT, PUT_BYTE, OPEN, CLOSE, FLUSH, SEEK, RESIZE ->
          Optional.of(Service.OUTPUT);
      case CALL, CALL_PURE -> Optional.of(Service.FOREIGN);
      default -> primitive.needsNaturals() ? Optional.of(Service.NATURALS) : Optional.empty();
    };
  }

  /** Writes the table and the means of measuring, which go before the platform. */
  void writeRuntime(CWriter out) {
    if (!isTaken()) {
      return;
    }
    for (Service each : Service.values()) {
      out.define("ROW_" + each.name(), rowFor(each.title));
    }
    out.define("PROFILE_ROWS", rowsByTitle.size());
    out.table(
        "static const char *const profile_titles[]",
        Trees.map(List.copyOf(rowsByTitle.keySet()), CWriter::stringLiteral));
    out.blankLine();
    out.verbatim(RuntimeFile.join(RuntimeFile.PROFILE_ROWS));
    out.line("#ifdef FLITE_NO_MAIN");
    out.verbatim(RuntimeFile.join(RuntimeFile.PROFILE_TIMING));
    out.line("#else");
    out.verbatim(RuntimeFile.join(RuntimeFile.PROFILE_SAMPLING));
    out.line("#endif");
    out.blankLine();
  }

  /** From here on in the file, {@code make_room} counts for the collector. */
  public void writeHooks(CWriter out) {
    if (isTaken()) {
      out.verbatim(RuntimeFile.join(RuntimeFile.PROFILE_ROOM));
    }
  }
}
