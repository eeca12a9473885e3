package flite.cbackend.foreign;

import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import flite.cbackend.writer.CWriter;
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
  private static final String PREFIX = "flite_own_";

  /** How a definition at the top level starts, or that of a variable with a structure ends. */
  private static final Pattern DEFINITION =
      Pattern.compile("(?m)^(static|SHARED|CENTRAL|\\}) (?:[^(\\n]*\\(\\*const )?([^(={;\\n]*)");

  /** No type or keyword is such a name, at the end of a declarator. */
  private static final Pattern LAST_NAME =
      Pattern.compile("\\b(?!(?:struct|union|enum)\\b)([a-z]\\w*) *(?:\\[.*)?$");

  private static final String COMMENT_OR_LITERAL =
      "(?s:/\\*.*?\\*/)|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'";

  private final String c;
  private final Set<String> all = new TreeSet<>();
  private final Set<String> shown = new TreeSet<>();

  public OwnNames(String c) {
    this.c = c;
    for (Matcher definition = DEFINITION.matcher(c); definition.find(); ) {
      for (String declarator : Splitter.on(',').split(definition.group(2))) {
        Matcher name = LAST_NAME.matcher(declarator);
        if (name.find()) {
          all.add(name.group(1));
          if (!definition.group(1).equals("static")) {
            shown.add(name.group(1));
          }
        }
      }
    }
  }

  /** Returns the functions and variables that the file defines at its top level. */
  public Set<String> all() {
    return all;
  }

  /** Returns the file, with its names changed. */
  public String avoiding(Set<String> foreign) {
    CWriter out = new CWriter();
    out.line("#ifdef FLITE_UNITS");
    Sets.difference(shown, foreign)
        .forEach(name -> out.line("#define %1$s %2$s%1$s", name, PREFIX));
    out.line("#endif");
    out.blankLine();
    Set<String> clashing = Sets.intersection(all, foreign);
    return out + (clashing.isEmpty() ? c : renaming(clashing));
  }

  /** A macro would not do: where one platform has a function, another may have a macro. */
  private String renaming(Set<String> names) {
    return Pattern.compile(COMMENT_OR_LITERAL + "|\\b(" + String.join("|", names) + ")\\b")
        .matcher(c)
        .replaceAll(found -> found.group(1) == null ? "$0" : PREFIX + "$0");
  }
}
