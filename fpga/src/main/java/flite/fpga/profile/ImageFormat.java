package flite.fpga.profile;

import com.google.common.base.Ascii;
import java.util.stream.Stream;

/** The kinds of file in which an image can come. In lower case, these are the endings of names. */
public enum ImageFormat {
  ELF,
  /** The bytes alone, from the first address of the code. */
  BIN,
  /** Intel's records, which have addresses. */
  HEX,
  /** A word a line, for Verilog's {@code $readmemh}. */
  MEM;

  /** Returns the format that a file's name asks for. */
  public static ImageFormat ofFile(String name) {
    return Stream.of(values())
        .filter(format -> Ascii.toLowerCase(name).endsWith("." + format.ending()))
        .findFirst()
        .orElse(ELF);
  }

  public String ending() {
    return Ascii.toLowerCase(name());
  }

  /** Returns what stands for such a file in a loader's command. */
  public String placeholder() {
    return "{" + ending() + "}";
  }
}
