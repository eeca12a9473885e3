package flite.cbackend.foreign;

import com.google.common.base.Splitter;
import flite.cbackend.writer.CWriter;
import flite.core.ForeignFunction;
import flite.core.Trees;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps the C file's own symbols apart from those of others' C, which may well have a {@code
 * collect} or an {@code input}. One of ours is renamed if a foreign declaration names it too, or if
 * units would show it to the linker.
 */
public final class OwnNames {
  /** How a definition at the top level starts, or that of a variable with a structure ends. */
  private static final Pattern DEFINITION =
      Pattern.compile("(?m)^(static|SHARED|CENTRAL|\\}) (?:[^(\\n]*\\(\\*const )?([^(={;\\n]*)");

  private static final Pattern LAST_NAME = Pattern.compile("(\\w+) *(?:\\[.*)?$");

  private OwnNames() {}

  /** Writes the macros that must come before the rest of the file. */
  public static void protect(String rest, List<ForeignFunction> functions, CWriter out) {
    Set<String> foreign = Set.copyOf(Trees.map(functions, ForeignFunction::symbol));
    Set<String> named = new TreeSet<>();
    Set<String> shown = new TreeSet<>();
    for (Matcher definition = DEFINITION.matcher(rest); definition.find(); ) {
      for (String declarator : Splitter.on(',').split(definition.group(2))) {
        Matcher name = LAST_NAME.matcher(declarator);
        if (!name.find() || name.group(1).matches("struct|union|enum|[A-Z].*")) {
          continue;
        }
        if (foreign.contains(name.group(1))) {
          named.add(name.group(1));
        } else if (!definition.group(1).equals("static")) {
          shown.add(name.group(1));
        }
      }
    }
    named.forEach(name -> rename(name, out));
    out.line("#ifdef FLITE_UNITS");
    shown.forEach(name -> rename(name, out));
    out.line("#endif");
    out.blankLine();
  }

  private static void rename(String name, CWriter out) {
    out.line("#define %1$s flite_own_%1$s", name);
  }
}
