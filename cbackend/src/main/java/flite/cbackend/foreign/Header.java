package flite.cbackend.foreign;

import flite.cbackend.writer.CWriter;
import flite.core.Boundary;
import flite.core.ForeignFunction;
import flite.core.ForeignFunction.Form;
import flite.runtime.RuntimeFile;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Writes {@code flite.h} for one program: the part that all share, and then its own names. */
public final class Header {
  private Header() {}

  /** Its own part has no guard, since it may be repeated, and may follow another program's. */
  public static String of(Boundary boundary) {
    CWriter out = new CWriter();
    out.verbatim(RuntimeFile.FREESTANDING_HEADER.text());
    writeNumbers("PORT", boundary.ports(), out);
    writeNumbers("INTERRUPT", boundary.interrupts(), out);
    if (boundary.has(Form.EXPORT)) {
      out.blankLine();
      out.verbatim("#ifdef __cplusplus\nextern \"C\" {\n#endif\n");
      for (ForeignFunction each : boundary.functions()) {
        if (each.form() == Form.EXPORT) {
          out.line("%s;", Prototypes.unnamed(each.result(), each.symbol(), each.parameters()));
        }
      }
      out.verbatim("#ifdef __cplusplus\n}\n#endif\n");
    }
    return out.toString();
  }

  private static void writeNumbers(String kind, Map<String, Integer> numbers, CWriter out) {
    Set<String> taken = new HashSet<>();
    numbers.forEach(
        (name, number) -> {
          String macro = CWriter.identifierPart(name).toUpperCase(Locale.ROOT);
          if (taken.isEmpty()) {
            out.blankLine();
          }
          out.define(
              "FLITE_" + kind + "_" + macro + (taken.add(macro) ? "" : "_" + number), number);
        });
  }
}
