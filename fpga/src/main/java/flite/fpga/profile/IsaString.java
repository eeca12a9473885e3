package flite.fpga.profile;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import flite.fpga.profile.Core.RiscV;
import flite.fpga.profile.Core.RiscV.Base;
import flite.fpga.profile.Core.RiscV.Extension;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the name of a RISC-V instruction set, as a core's manual or a tool gives it.
 *
 * <pre>rv32imc   RV32IMCZicsr_Zifencei   rv32e_zmmul   rv32i2p1_m2p0   RV32GC</pre>
 *
 * Code that ignores an extension still runs on a core that has it. So we keep only those that we
 * use, and a name with several letters need not be one that we know.
 */
final class IsaString {
  private static final String VERSION = "(?:\\d+(?:p\\d+)?)?";
  private static final Pattern START = Pattern.compile("rv32([ieg])" + VERSION);

  /** A name that starts with z, x or s runs to the next separator. Any other is one letter. */
  private static final Pattern NAME = Pattern.compile("([zxs][a-z0-9]*|[a-z])" + VERSION);

  private static final Splitter PARTS = Splitter.onPattern("[_+,\\h]").omitEmptyStrings();

  /**
   * The standard letters. Manuals add u and s for the privilege modes, as the misa register does.
   */
  private static final String LETTERS = "mafdqcbkpvhnusx";

  private IsaString() {}

  static RiscV parse(String text) {
    String isa = Ascii.toLowerCase(text);
    Matcher start = START.matcher(isa);
    if (isa.startsWith("rv64")) {
      throw new IllegalArgumentException("flite makes images for 32-bit cores only");
    }
    if (!start.lookingAt()) {
      throw Values.expected("rv32i, rv32e or rv32g, then extensions as in rv32imc_zicsr", text);
    }
    Set<Extension> extensions = EnumSet.noneOf(Extension.class);
    if (start.group(1).equals("g")) {
      extensions.addAll(List.of(Extension.M, Extension.A));
    }
    for (String name : names(isa.substring(start.end()))) {
      switch (name) {
        case "m" -> extensions.add(Extension.M);
        case "a" -> extensions.add(Extension.A);
        // These two have all of c but its floating-point loads and stores.
        case "c", "zca", "zce" -> extensions.add(Extension.C);
        case "zmmul" -> extensions.add(Extension.ZMMUL);
        default -> {}
      }
    }
    if (extensions.contains(Extension.M)) {
      extensions.remove(Extension.ZMMUL);
    }
    return new RiscV(
        start.group(1).equals("e") ? Base.E : Base.I, Sets.immutableEnumSet(extensions));
  }

  /** Is strict about letters, so that a stray word such as mmu cannot promise a multiplier. */
  private static Set<String> names(String extensions) {
    Set<String> names = new HashSet<>();
    for (String part : PARTS.split(extensions)) {
      Matcher next = NAME.matcher(part);
      for (int at = 0; at < part.length(); at = next.end()) {
        if (!next.region(at, part.length()).lookingAt()) {
          throw unknown(part.substring(at));
        }
        String name = next.group(1).replaceFirst("(?<=[a-z])" + VERSION + "$", "");
        if (name.length() == 1 && !LETTERS.contains(name)) {
          throw unknown(name);
        }
        if (!names.add(name) && name.length() == 1) {
          throw new IllegalArgumentException("'%s' is named twice".formatted(name));
        }
      }
    }
    return names;
  }

  private static IllegalArgumentException unknown(String rest) {
    return new IllegalArgumentException(
        rest.startsWith("[") || rest.startsWith("(")
            ? "brackets mark what is optional; name only the extensions that your core has"
            : "'%s' is no extension of RISC-V".formatted(Settings.quotable(rest)));
  }
}
