package flite.cbackend.host;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableSet;
import java.util.regex.Pattern;

/** The C compiler has failed to make an executable, which may be for want of some symbols. */
public final class LinkException extends ToolException {
  /** What comes before the name of a missing symbol. Mach-O starts each with an underscore. */
  private static final String LEAD_IN =
      String.join(
          "|",
          "undefined reference to (?:symbol )?[`']", // GNU ld, gold
          "ld64\\.lld: error: undefined symbol: _", // lld for Mach-O
          "(?:undefined symbol|unresolved reference to):? '?", // lld, tcc
          "^ +\"?_(?=\\S+, referenced from)"); // Apple's ld

  private static final Pattern MISSING =
      Pattern.compile("(?:" + LEAD_IN + ")([\\w$.]+)", Pattern.MULTILINE);

  private final String said;

  LinkException(String message, String said) {
    super(message);
    this.said = said;
  }

  /** Returns the linker's own words. */
  public String said() {
    return said;
  }

  /** Returns the symbols that nothing defines, by their names in C. */
  public ImmutableSet<String> missing() {
    return MISSING.matcher(said).results().map(each -> each.group(1)).collect(toImmutableSet());
  }
}
